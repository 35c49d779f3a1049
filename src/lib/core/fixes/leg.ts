import { monotoneAt } from '../monotone.js';
import { lerp, wrapAngle } from '../numbers.js';
import type { Pose } from '../types.js';
import type { Ground, Stretch } from './ground.js';

/** The most milliseconds that a marker takes to swing round to its new heading. */
const TURN_TIME = 400;

/** Where the mover was, and when. */
export interface TimedPlace<P> {
  place: P;
  time: number;
}

/** The fixes at the ends of a leg, and their neighbours as far as they are known. */
export interface Span<P> {
  before: TimedPlace<P> | undefined;
  from: TimedPlace<P>;
  to: TimedPlace<P>;
  after: TimedPlace<P> | undefined;
}

/** Headings at the two ends of a leg, as angles from the way that it runs. */
export type Yaw = [start: number, end: number];

/** The motion from one fix to the next. It is fixed as it starts, so no later fix can jolt it. */
export class Leg<P extends Pose> {
  private readonly ground: Ground<P>;
  private readonly span: Span<P>;
  private readonly stretch: Stretch<P>;
  private readonly yaw: Yaw;
  private readonly times: number[];
  private readonly distances: number[];

  constructor(ground: Ground<P>, span: Span<P>, stretch: Stretch<P>, yaw: Yaw) {
    const { before, from, to, after } = span;
    this.ground = ground;
    this.span = span;
    this.stretch = stretch;
    this.yaw = yaw;
    this.times = [from.time, to.time];
    this.distances = [0, stretch.length];
    if (before) {
      this.times.unshift(before.time);
      this.distances.unshift(-ground.join(before.place, from.place).length);
    }
    if (after) {
      this.times.push(after.time);
      this.distances.push(stretch.length + ground.join(to.place, after.place).length);
    }
  }

  /** The pose at a time on the leg, and its speed in units per millisecond. */
  at(time: number): { place: P; speed: number } {
    const { from, to } = this.span;
    if (this.stretch.length === 0) return { place: from.place, speed: 0 };

    const { value, slope } = monotoneAt(this.times, this.distances, time);
    const pose = this.stretch.at(value);
    const turned = (time - from.time) / Math.min(TURN_TIME, to.time - from.time);
    const yaw = this.yawAt(turned);
    const place = yaw === 0 ? pose : this.ground.face(pose, wrapAngle(pose.heading + yaw));
    return { place, speed: slope };
  }

  private yawAt(turned: number): number {
    const [start, end] = this.yaw;
    if (turned >= 1) return end;
    const eased = turned * turned * (3 - 2 * turned);
    return lerp(start, start + wrapAngle(end - start), eased);
  }
}
