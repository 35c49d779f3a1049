import { checkChoice, checkDistance, checkNumber } from '../check.js';
import { clamp, gapBetween, modulo, turnRound } from '../numbers.js';
import type { MeasuredPath } from '../path/measured-path.js';
import type { Distance, Pose } from '../types.js';

/** What a mover does at the end: start again, or turn round and come back. */
export type Repeat = 'loop' | 'pingPong';

/** What a new path does: wait its turn, take over from its start, or take over where the mover is. */
export type Next = 'queue' | 'restart' | 'continue';

/** How a path is to be travelled. */
export interface Plan {
  from?: Distance;
  to?: Distance;
  repeat?: Repeat;
  times?: number;
  duration?: number;
  easing?: (t: number) => number;
}

/** How far a journey had come. */
export interface Reached {
  lap: number;
  position: number;
}

/** Checks the options that `arcLength` and `crowd` share, and gives `next` its default. */
export function checkPlan(prefix: string, plan: Plan & { next?: Next }): Next {
  const { from, to, repeat, next = repeat ? 'continue' : 'queue' } = plan;
  if (from !== undefined) checkDistance(`${prefix}from`, from, 0);
  if (to !== undefined) checkDistance(`${prefix}to`, to, 0);
  if (repeat !== undefined) checkChoice(`${prefix}repeat`, repeat, ['loop', 'pingPong']);
  return checkChoice(`${prefix}next`, next, ['queue', 'restart', 'continue']);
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
  readonly path: MeasuredPath<D>;
  readonly plan: Plan;
  readonly from: number;
  readonly to: number;
  readonly span: number;
  readonly period: number;
  readonly lastLap: number;
  lap = 0;
  offset = 0;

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
    this.span = Math.abs(to - from);
    this.period = this.span && (plan.duration ?? this.span);
    this.lastLap = this.period ? times - 1 : 0;
  }

  get arrived(): boolean {
    return this.offset >= this.period && this.lap >= this.lastLap;
  }

  /** Whether this lap runs, and so faces, toward the path's start. */
  get reversed(): boolean {
    return this.startOf(this.lap + 1, true) < this.startOf(this.lap);
  }

  get position(): number {
    return this.positionAt(this.offset);
  }

  /** Whether this speed takes the mover anywhere. Backing up ends at the very start. */
  movesAt(speed: number): boolean {
    return !this.arrived && (speed > 0 || (speed < 0 && (this.lap > 0 || this.offset > 0)));
  }

  /** Where a lap starts, or with `before`, where the lap before it ends. */
  startOf(lap: number, before = false): number {
    return (this.plan.repeat === 'pingPong' ? lap % 2 === 1 : before) ? this.to : this.from;
  }

  positionAt(offset: number): number {
    const { lap, period, path } = this;
    if (offset >= period) return this.startOf(lap + 1, true);
    const start = this.startOf(lap);
    const { duration, easing } = this.plan;
    if (duration === undefined || offset <= 0) return start + (this.reversed ? -offset : offset);

    const share = easing ? checkNumber('easing(t)', easing(offset / period)) : offset / period;
    const position = start + share * (this.reversed ? -this.span : this.span);
    return path.closed ? position : path.confine(position);
  }

  /** Moves the mover's previous pose, or one with an `x` of NaN, to where it now stands. */
  place(pose: Pose): void {
    const { path, position, reversed, offset, period } = this;
    const { x, y, heading } = pose;
    path.at(position, pose);
    if (!this.span && gapBetween(pose, { x, y }) <= path.tolerance) {
      // A journey of no length gives a parked mover no reason to turn.
      pose.heading = heading;
      return;
    }
    if (period && (!offset || offset >= period)) {
      // A lap that starts or ends on a corner takes the heading of its own side.
      const inward = reversed === !offset ? -1 : 1;
      const sided = path.at(position + inward * 1e-14 * path.length).heading;
      if (Math.abs(sided - pose.heading) > 1e-4) pose.heading = sided;
    }
    if (reversed) pose.heading = turnRound(pose.heading);
  }

  /** Takes over from another journey, at the lap and distance that it had reached. */
  resume({ lap, position }: Reached): void {
    this.lap = Math.min(lap, this.lastLap);
    this.seek(position);
  }

  /** Moves on, or back, through as many laps as it takes. Returns what is left over at the end. */
  advance(step: number): number {
    const { period, lastLap } = this;
    const total = this.offset + step;
    const laps = period ? Math.floor(total / period + LAP_SLACK) : Infinity;
    const lap = this.lap + laps;
    if (lap > lastLap) {
      const left = total - (lastLap + 1 - this.lap) * period;
      this.skip();
      return Math.max(0, left);
    }
    this.lap = clamp(lap, 0, Number.MAX_SAFE_INTEGER - 1);
    this.offset = lap === this.lap ? clamp(total - laps * period, 0, period) : 0;
    return 0;
  }

  /** Goes to the end: of this lap, if there is no last one. */
  skip(): void {
    if (this.lastLap < Infinity) this.lap = this.lastLap;
    this.offset = this.period;
  }

  /** Goes to a distance along the path, or as near as this lap comes to it. */
  seek(distance: number): void {
    const { path, span, period, reversed } = this;
    const start = this.startOf(this.lap);
    let along = reversed ? start - distance : distance - start;
    if (path.closed && span && (along < 0 || along > span)) {
      const wrapped = modulo(along, path.length);
      if (wrapped <= span) along = wrapped;
    }
    this.offset = span && clamp(along, 0, span) * (period / span);
    if (along >= span) this.offset = period;
    else if (this.plan.easing && along > 0) {
      // An easing has no inverse to call.
      this.offset = 0;
      for (let step = period / 2; step > period * 1e-16; step /= 2) {
        const reached = this.positionAt(this.offset + step) - start;
        if ((reversed ? -reached : reached) <= along) this.offset += step;
      }
    }
  }
}
