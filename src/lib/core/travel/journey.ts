import { checkDistance, checkNumber, oneOf } from '../check.js';
import { type Rules } from '../options.js';
import { bisect, clamp, modulo, turnRound } from '../numbers.js';
import type { MeasuredPath } from '../path/measured-path.js';
import type { Distance, Pose } from '../types.js';

/** What a mover does at the end: start again, or turn round and come back. */
export type Repeat = 'loop' | 'pingPong';

/** What a new path does: wait its turn, take over from its start, or take over where the mover is. */
export type Next = 'queue' | 'restart' | 'continue';

/** How paths are to be travelled. */
export interface Plan {
  from?: Distance;
  to?: Distance;
  repeat?: Repeat;
  times?: number;
  next?: Next;
  duration?: number;
  easing?: (t: number) => number;
  wheelbase?: number;
}

/** The options that `arcLength` and the orders of a crowd share. */
export const PLAN_RULES: Rules = {
  from: checkDistance,
  repeat: /* @__PURE__ */ oneOf('loop', 'pingPong'),
  next: /* @__PURE__ */ oneOf('queue', 'restart', 'continue'),
};

export function nextOf({ next, repeat }: Plan): Next {
  return next ?? (repeat ? 'continue' : 'queue');
}

/** Ticks that add up to a lap, but for rounding, complete it. */
export const LAP_SLACK = 1e-12;

/**
 * One path, and how far a mover has come on it.
 *
 * A lap is one pass between `from` and `to`. `offset` runs through it from 0 to `period`, which is
 * a distance, or a time if the plan has a duration. On a closed path, positions are not wrapped.
 */
export class Journey<D = unknown> {
  declare readonly path: MeasuredPath<D>;
  declare readonly plan: Plan;
  declare readonly from: number;
  declare readonly to: number;
  declare readonly period: number;
  declare readonly lastLap: number;

  // `moveTo` sets these.
  declare lap: number;
  declare offset: number;
  /** Where this lap starts, and how far it goes: negative if it runs, and so faces, backward. */
  declare start: number;
  declare span: number;
  declare position: number;
  declare arrived: boolean;

  constructor(path: MeasuredPath<D>, plan: Plan) {
    const { length, closed } = path;
    const { repeat, times = repeat ? Infinity : 1 } = plan;
    let from = checkDistance('from', plan.from ?? 0, length);
    let to = checkDistance('to', plan.to ?? length, length);
    if (!closed || !length || plan.to === undefined) {
      from = path.confine(from);
      // A loop with no `to` laps the whole of a closed path, wherever it starts.
      to = closed && repeat === 'loop' ? from + length : path.confine(to);
    }
    this.path = path;
    this.plan = plan;
    this.from = from;
    this.to = to;
    this.period = to === from ? 0 : (plan.duration ?? Math.abs(to - from));
    this.lastLap = this.period && times - 1;
    this.moveTo(0, 0);
  }

  moveTo(lap: number, offset: number): void {
    this.lap = lap = Math.min(lap, this.lastLap);
    this.offset = offset;
    this.start = this.endOf(lap, false);
    this.span = this.endOf(lap, true) - this.start;
    this.position = this.positionAt(offset);
    this.arrived = offset === this.period && lap === this.lastLap;
  }

  /** Where a lap ends, or if not `far`, where it starts. */
  endOf(lap: number, far: boolean): number {
    return far === (this.plan.repeat === 'pingPong' && lap % 2 === 1) ? this.from : this.to;
  }

  positionAt(offset: number): number {
    const { start, span, period, path } = this;
    const { duration, easing = Number } = this.plan;
    if (offset >= period) return this.endOf(this.lap, true);
    if (!duration || offset <= 0) return span < 0 ? start - offset : start + offset;
    const position = start + span * checkNumber('easing(t)', easing(offset / period));
    return path.closed ? position : path.confine(position);
  }

  /** Whether this speed takes the mover anywhere. Backing up ends at the very start. */
  movesAt(speed: number): boolean {
    return !this.arrived && (speed > 0 || (speed < 0 && this.lap + this.offset > 0));
  }

  /** Moves on, or back, through as many laps as it takes. Returns what is left over at the end. */
  advance(step: number): number {
    const { period, lap } = this;
    const total = this.offset + step;
    // Beyond this, laps could no longer be counted one by one.
    const laps = clamp(
      period && Math.floor(total / period + LAP_SLACK),
      -lap,
      Math.min(this.lastLap, 1e15) - lap,
    );
    const offset = total - laps * period;
    this.moveTo(lap + laps, offset > period * (1 - LAP_SLACK) ? period : Math.max(0, offset));
    return this.arrived ? Math.max(0, offset - period) : 0;
  }

  /** Goes to a distance along the path, or as near as the lap comes to it. */
  seek(lap: number, distance: number): void {
    this.moveTo(lap, 0);
    const { path, start, span, period } = this;
    const way = Math.sign(span);
    let along = way * (distance - start);
    if (path.closed && (along < 0 || along > way * span)) along = modulo(along, path.length);
    // An easing has no inverse to call.
    const offset = this.plan.duration
      ? bisect(0, period, (time) => way * (this.positionAt(time) - start) < along)
      : along;
    this.moveTo(lap, along > 0 ? Math.min(offset, period) : 0);
  }

  /** Writes where the mover stands, and which way it faces, into `pose`. */
  place(pose: Pose): void {
    const { path, position, span, offset, period } = this;
    path.at(position, pose);
    if (!offset || offset === period) {
      // A lap that starts or ends on a corner takes the heading of its own side.
      pose.heading = path.at(
        position + (offset ? -1e-14 : 1e-14) * Math.sign(span) * path.length,
      ).heading;
    }
    if (span < 0) pose.heading = turnRound(pose.heading);
  }
}
