import { checkDistance } from '../check.js';
import { checkPath, type MeasuredPath } from '../path/measured-path.js';
import type { Path } from '../path/types.js';
import type { Distance } from '../types.js';
import { Journey, type Next, type Plan, type Reached } from './journey.js';
import { Logbook, type TravelPose } from './logbook.js';
import type { Stepper } from './stepper.js';

/** Takes one mover along the paths it is given, one after another. */
export class Traveller<D> implements Stepper<Path<D>, TravelPose<D>> {
  speed = 0;
  private readonly plan: Plan;
  private readonly next: Next;
  private readonly log: Logbook<D>;
  /** A seek can go back into a finished path, so then that path must be kept. */
  private readonly seekable: boolean;
  private journey: Journey<D> | undefined;
  private queue: MeasuredPath<D>[] = [];
  private skipping = false;
  /** Where the last journey ended, for a path that continues from there. */
  private reached: Reached | undefined;
  private earlySeek: Distance | undefined;

  constructor(plan: Plan, next: Next, wheelbase: number, seekable: boolean) {
    this.plan = plan;
    this.next = next;
    this.log = new Logbook(wheelbase);
    this.seekable = seekable;
  }

  get finished(): boolean {
    return this.journey?.arrived ?? true;
  }

  get moving(): boolean {
    const speed = this.plan.duration === undefined ? this.speed : 1;
    return !this.skipping && (this.journey?.movesAt(speed) ?? false);
  }

  accept(input: Path<D>): TravelPose<D> | undefined {
    const path = checkPath('The value given to arcLength', input);
    if (this.next === 'queue' && !this.finished) {
      this.queue.push(path);
      return undefined;
    }
    const journey = new Journey(path, this.plan);
    const before = this.next === 'continue' && (this.journey ?? this.reached);
    if (before) {
      journey.resume(before);
    } else if (this.earlySeek !== undefined) {
      journey.seek(checkDistance('seek', this.earlySeek, path.length));
      this.earlySeek = undefined;
    }
    if (before) this.log.placed(journey);
    else this.log.started(journey);
    return this.travel(journey, 0);
  }

  tick(milliseconds: number): TravelPose<D> | undefined {
    const timed = this.plan.duration !== undefined;
    const step = timed ? milliseconds : (this.speed * milliseconds) / 1000;
    return step && this.journey ? this.travel(this.journey, step) : undefined;
  }

  seek(distance: Distance): TravelPose<D> | undefined {
    const { journey } = this;
    const target = checkDistance('seek', distance, journey?.path.length ?? 0);
    if (!journey) {
      this.earlySeek = distance;
      return undefined;
    }
    journey.seek(target);
    this.log.placed(journey);
    return this.travel(journey, 0);
  }

  skip(skipping: boolean): TravelPose<D> | undefined {
    const starts = skipping && !this.skipping && !this.finished;
    this.skipping = skipping;
    return starts && this.journey ? this.travel(this.journey, 0) : undefined;
  }

  /** Goes `step` further, carrying what is left over at one path's end onto the next. */
  private travel(journey: Journey<D>, step: number): TravelPose<D> {
    const { log, queue, skipping } = this;
    for (;;) {
      if (skipping) journey.skip();
      else if (step) step = journey.advance(step);
      log.moved(journey, skipping);
      if (!journey.arrived || !queue.length) break;
      log.left(journey);
      journey = new Journey(queue.shift() as MeasuredPath<D>, this.plan);
      log.started(journey);
    }

    this.journey = journey;
    if (journey.arrived && !this.seekable) {
      this.reached = { lap: journey.lap, position: journey.position };
      this.journey = undefined;
    }
    return log.pose(journey, this.moving ? this.speedOn(journey) : 0);
  }

  private speedOn(journey: Journey<D>): number {
    if (this.plan.duration === undefined) return this.speed;
    // The easing's slope, so that it does not depend on the length of the tick.
    const { offset, period, reversed } = journey;
    const early = Math.max(0, offset - period * 1e-6);
    const late = Math.min(period, offset + period * 1e-6);
    const slope = (journey.positionAt(late) - journey.positionAt(early)) / (late - early);
    return Number.isFinite(1000 * slope) ? slope * (reversed ? -1000 : 1000) + 0 : 0;
  }
}
