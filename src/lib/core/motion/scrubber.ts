import { clamp } from '../numbers.js';
import { checkPath } from '../path/measured-path.js';
import type { Path } from '../path/types.js';
import { Journey, type Plan } from './journey.js';
import { Logbook, type TravelPose } from './logbook.js';

/** Places one mover on the latest path by a share of the way, in place of time. */
export class Scrubber<D> {
  private readonly plan: Plan;
  private readonly log: Logbook<D>;
  private journey: Journey<D> | undefined;
  private progress = 0;

  constructor(plan: Plan, wheelbase: number) {
    this.plan = plan;
    this.log = new Logbook(wheelbase);
  }

  get hasPath(): boolean {
    return this.journey !== undefined;
  }

  accept(path: Path<D>): TravelPose<D> {
    const journey = new Journey(checkPath('The value given to scrub', path), this.plan);
    journey.offset = this.progress * journey.period;
    this.journey = journey;
    this.log.placed(journey);
    return this.log.pose(journey, 0);
  }

  moveTo(progress: number): TravelPose<D> | undefined {
    const { journey } = this;
    this.progress = clamp(progress, 0, 1);
    if (!journey) return undefined;
    journey.offset = this.progress * journey.period;
    this.log.moved(journey);
    return this.log.pose(journey, 0);
  }
}
