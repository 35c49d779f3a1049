import { clamp, lerp } from '../numbers.js';
import { checkPath } from '../path/measured-path.js';
import type { Path } from '../path/types.js';
import { Journey, type Plan } from './journey.js';
import type { TravelPose } from './travel-pose.js';
import { createTraveller, type Traveller } from './traveller.js';
import { collectPassed } from './waypoints.js';

/** Places one mover on the latest path by a share of the way, in place of time. */
export class Scrubber<D> {
  private readonly plan: Plan;
  private readonly traveller: Traveller<D>;
  private journey: Journey<D> | undefined;
  private share = 0;
  private travelled = 0;

  constructor(plan: Plan) {
    this.plan = plan;
    this.traveller = createTraveller({ ...plan, next: 'restart' }, false);
  }

  get hasPath(): boolean {
    return this.journey !== undefined;
  }

  accept(path: Path<D>): TravelPose<D> {
    this.journey = new Journey(checkPath('path', path), this.plan);
    return this.place(this.journey);
  }

  moveTo(progress: number): TravelPose<D> | undefined {
    const { journey, share } = this;
    this.share = clamp(progress, 0, 1);
    if (!journey) return undefined;
    const from = lerp(journey.from, journey.to, share);
    const to = lerp(journey.from, journey.to, this.share);
    this.travelled += Math.abs(to - from);
    const pose = this.place(journey);
    collectPassed(journey.path, from, to, pose.passed);
    pose.jumped = false;
    return pose;
  }

  private place({ path, from, to }: Journey<D>): TravelPose<D> {
    const pose = this.traveller.accept(path, lerp(from, to, this.share)) as TravelPose<D>;
    pose.travelled = this.travelled;
    return pose;
  }
}
