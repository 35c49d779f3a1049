import { checkNumber, isNumber, isObject } from '../check.js';
import { fail } from '../errors.js';
import { clamp } from '../numbers.js';
import { isInSpace, refuseSpace } from '../pose-kind.js';
import type { Point, Pose } from '../types.js';
import { copyOfSample, sampleBetween, withSample, type Carried, type Sample } from './sample.js';
import { printAt, type Footprint, type Span } from './track.js';
import { wrapOnto, type Wrap } from './wrap.js';

/**
 * Where a head has been, at one moment.
 *
 * It is a fresh wrapper over history that it shares with the trails before and after it, so it is
 * cheap to emit, and is not plain data. Its poses have the further fields of the head's course.
 */
export interface Trail<P extends Pose = Pose> {
  /** Exactly where the head is. Without a heading of its own, it faces the way it last moved. */
  readonly head: P;
  /** How far back the trail reaches. */
  readonly length: number;
  /** The pose at a distance behind the head, clamped to the trail. With `out`, it fills that. */
  at(distance: number, out?: Pose): P;
  /**
   * The trail from its tail to its head, as polylines. A jump or a wrap starts a new one. The points
   * have a `z` if the head's course does.
   */
  lines(): (P extends { z: number } ? Point & { z: number } : Point)[][];
  /** The same lines as SVG path data, for a `d` attribute or a `Path2D`. A trail in space has none. */
  toSvg(): string;
}

/**
 * The pose of a follower behind `T`, which is a trail, a point or a pose.
 *
 * Behind a pace, or a pose in space, it has the further fields of the course, such as `z` and
 * `quaternion`, as they were where the follower is. It has none of the pace's own, such as `speed`.
 */
export type Follower<T> = T extends Trail<infer P> ? P : Carried<T>;

/** What the trails of one head share. */
export interface History {
  wrap: Wrap | undefined;
  /** How far back each follower that is listening needs the trail to reach. */
  claims: Map<object, number>;
}

/** Unlike a class, this is the same in every copy of the library. */
const BRAND = Symbol.for('wayline.trail');

export function isTrail(value: unknown): value is RecordedTrail {
  return isObject(value) && BRAND in value;
}

export class RecordedTrail implements Trail {
  readonly head: Pose;
  readonly length: number;
  readonly history: History;
  private readonly span: Span;

  constructor(history: History, span: Span, heading: number, reach: number) {
    const { x, y, sample } = span.tip;
    this.head = withSample({ x, y, heading }, sample && copyOfSample(sample));
    this.history = history;
    this.span = span;
    this.length = Math.min(reach, this.behind(span.first));
  }

  get [BRAND](): true {
    return true;
  }

  /** What the head's course says at the head. */
  get sample(): Sample | undefined {
    return this.span.tip.sample;
  }

  at(distance: number, out: Pose = { x: 0, y: 0, heading: 0 }): Pose {
    if (!isObject(out)) fail('out', 'an object', out);
    const behind = clamp(checkNumber('distance', distance), 0, this.length);
    return this.poseOn(this.stretchAt(behind), behind, out);
  }

  /** The poses at ascending distances, clamped to the trail, in one pass from the head. */
  atEach(distances: readonly number[]): Pose[] {
    const { length } = this;
    const { first, last, track, tip } = this.span;
    const { prints, odometers } = track;
    const { wrap } = this.history;
    const head = tip.odometer;
    const poses: Pose[] = [];
    let stretch = last;
    for (let index = 0; index < distances.length; index++) {
      const behind = Math.min(distances[index], length);
      while (stretch > first + 1 && head - odometers[stretch - 1] < behind) stretch--;
      const isPlain = stretch > 1 && stretch < last && prints[stretch].sample === undefined;
      if (isPlain) {
        // What `poseOn` comes to between the two ends of a flat trail, at less cost.
        const { x, y, heading, odometer, cos, sin } = prints[stretch];
        const back = behind - (head - odometer);
        poses.push(wrapOnto({ x: x - back * cos, y: y - back * sin, heading }, wrap));
      } else {
        poses.push(this.poseOn(stretch, behind, { x: 0, y: 0, heading: 0 }));
      }
    }
    return poses;
  }

  lines(): Point[][] {
    const { length, span } = this;
    const { wrap } = this.history;
    const { width = Infinity, height = Infinity } = wrap ?? {};
    let pen = this.pointOf(this.at(length));
    let line = [pen];
    const lines = [line];
    if (length === 0) return lines;

    for (let index = this.stretchAt(length); index <= span.last; index++) {
      const print = printAt(span, index);
      const drawn = Math.min(length, this.behind(index - 1)) - this.behind(index);
      const end = wrapOnto(this.pointOf(print), wrap);
      const reached = { ...end, x: pen.x + drawn * print.cos, y: pen.y + drawn * print.sin };
      const wraps =
        Math.abs(reached.x - end.x) > width / 2 || Math.abs(reached.y - end.y) > height / 2;
      if (drawn === 0) {
        line = [];
        lines.push(line);
      } else if (wraps) {
        // The stretch is drawn twice, running off one edge and in from the other.
        line.push(reached);
        line = [{ ...pen, x: end.x - drawn * print.cos, y: end.y - drawn * print.sin }];
        lines.push(line);
      }
      line.push(end);
      pen = end;
    }
    return lines;
  }

  toSvg(): string {
    if (isInSpace(this.head)) refuseSpace('toSvg', 'Draw the points of lines() instead.');
    const join = (line: Point[]): string => `M${line.map(({ x, y }) => `${x} ${y}`).join('L')}`;
    return this.lines().map(join).join('');
  }

  private pointOf({ x, y, z }: Point & { z?: number }): Point & { z?: number } {
    return isNumber(this.sample?.z) ? { x, y, z } : { x, y };
  }

  private behind(index: number): number {
    const { last, tip, track } = this.span;
    return index < last ? tip.odometer - track.odometers[index] : 0;
  }

  /** The footprint at the front of the stretch that holds a distance. */
  private stretchAt(behind: number): number {
    const { first, last } = this.span;
    let low = Math.min(first + 1, last);
    let high = last;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.behind(middle) < behind) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private poseOn(stretch: number, behind: number, out: Pose): Pose {
    const print = printAt(this.span, stretch);
    const back = behind - this.behind(stretch);
    out.x = print.x - back * print.cos;
    out.y = print.y - back * print.sin;
    out.heading = behind === 0 ? this.head.heading : print.heading;
    if (stretch === 1 && behind > 0 && behind >= this.behind(0)) {
      // Those that wait at the start face as the head did there, until they move.
      out.heading = this.span.track.startHeading ?? print.heading;
    }
    if (print.sample) this.addSample(out, print, stretch, back);
    return wrapOnto(out, this.history.wrap);
  }

  private addSample(out: Pose, print: Footprint, stretch: number, back: number): void {
    const before = printAt(this.span, Math.max(0, stretch - 1));
    const length = print.odometer - before.odometer;
    const share = length > 0 ? 1 - back / length : 1;
    withSample(out, sampleBetween(before.sample, print.sample, share));
  }
}
