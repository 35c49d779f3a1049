import { checkNumber, isObject } from '../check.js';
import { fail } from '../errors.js';
import { clamp } from '../numbers.js';
import type { Point, Pose } from '../types.js';
import { wrapOnto, type Wrap } from './wrap.js';

/**
 * Where a head has been, at one moment.
 *
 * It is a fresh wrapper over history that it shares with the trails before and after it, so it is
 * cheap to emit, and is not plain data.
 */
export interface Trail {
  /** Exactly where the head is. Without a heading of its own, it faces the way it last moved. */
  readonly head: Pose;
  /** How far back the trail reaches. */
  readonly length: number;
  /** The pose at a distance behind the head, clamped to the trail. With `out`, it fills that. */
  at(distance: number, out?: Pose): Pose;
  /** The trail from its tail to its head, as polylines. A jump or a wrap starts a new one. */
  lines(): Point[][];
  /** The same lines as SVG path data, for a `d` attribute or a `Path2D`. */
  toSvg(): string;
}

/** A recorded point, and the straight stretch that led to it. A jump is a stretch of no length. */
export interface Footprint extends Pose {
  /** The distance that the head had covered by here. */
  odometer: number;
  /** The stretch's direction, as a unit vector. */
  cos: number;
  sin: number;
}

/** What the trails of one head share. */
export interface History {
  wrap: Wrap | undefined;
  /** How far back each follower that is listening needs the trail to reach. */
  claims: Map<object, number>;
}

/** The recorded points. Their odometers stand again side by side, where they are quick to search. */
export interface Track {
  prints: Footprint[];
  odometers: number[];
}

export class RecordedTrail implements Trail {
  readonly head: Pose;
  readonly length: number;
  readonly history: History;
  /** Later trails only append to this, so from `first` to before `last` it stays as it was. */
  private readonly track: Track;
  private readonly first: number;
  private readonly last: number;
  /** The head's own footprint, which counts as number `last`. */
  private readonly tip: Footprint;

  constructor(
    history: History,
    track: Track,
    first: number,
    tip: Footprint,
    heading: number,
    reach: number,
  ) {
    this.head = { x: tip.x, y: tip.y, heading };
    this.history = history;
    this.track = track;
    this.first = first;
    this.last = track.prints.length;
    this.tip = tip;
    this.length = Math.min(reach, this.behind(first));
  }

  at(distance: number, out: Pose = { x: 0, y: 0, heading: 0 }): Pose {
    if (!isObject(out)) fail('out', 'an object', out);
    const behind = clamp(checkNumber('distance', distance), 0, this.length);
    return this.poseOn(this.stretchAt(behind), behind, out);
  }

  /** The poses at ascending distances, clamped to the trail, in one pass from the head. */
  atEach(distances: readonly number[]): Pose[] {
    const { first, length, track, tip } = this;
    const { odometers } = track;
    const head = tip.odometer;
    const poses: Pose[] = [];
    let stretch = this.last;
    for (let index = 0; index < distances.length; index++) {
      const behind = Math.min(distances[index], length);
      while (stretch > first + 1 && head - odometers[stretch - 1] < behind) stretch--;
      poses.push(this.poseOn(stretch, behind, { x: 0, y: 0, heading: 0 }));
    }
    return poses;
  }

  lines(): Point[][] {
    const { x, y } = this.at(this.length);
    const lines: Point[][] = [[{ x, y }]];
    let pen: Point = { x, y };
    for (let index = this.stretchAt(this.length); this.length && index <= this.last; index++) {
      const print = this.print(index);
      const span = Math.min(this.length, this.behind(index - 1)) - this.behind(index);
      const end = wrapOnto({ x: print.x, y: print.y }, this.history.wrap);
      const reached = { x: pen.x + span * print.cos, y: pen.y + span * print.sin };
      const { width = Infinity, height = Infinity } = this.history.wrap ?? {};
      if (!span) {
        lines.push([end]);
      } else if (
        Math.abs(reached.x - end.x) > width / 2 ||
        Math.abs(reached.y - end.y) > height / 2
      ) {
        // The stretch is drawn twice, running off one edge and in from the other.
        lines[lines.length - 1].push(reached);
        lines.push([{ x: end.x - span * print.cos, y: end.y - span * print.sin }, end]);
      } else {
        lines[lines.length - 1].push(end);
      }
      pen = end;
    }
    return lines;
  }

  toSvg(): string {
    const join = (line: Point[]): string => `M${line.map(({ x, y }) => `${x} ${y}`).join('L')}`;
    return this.lines().map(join).join('');
  }

  private print(index: number): Footprint {
    return index < this.last ? this.track.prints[index] : this.tip;
  }

  private behind(index: number): number {
    return index < this.last ? this.tip.odometer - this.track.odometers[index] : 0;
  }

  /** The footprint at the front of the stretch that holds a distance. */
  private stretchAt(behind: number): number {
    let low = Math.min(this.first + 1, this.last);
    let high = this.last;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.behind(middle) < behind) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private poseOn(stretch: number, behind: number, out: Pose): Pose {
    const print = this.print(stretch);
    const back = behind - this.behind(stretch);
    out.x = print.x - back * print.cos;
    out.y = print.y - back * print.sin;
    out.heading = behind ? print.heading : this.head.heading;
    return wrapOnto(out, this.history.wrap);
  }
}
