import { checkDistance, checkPoint, isObject } from '../check.js';
import { fail } from '../errors.js';
import { checkLimit, MAX_POINTS } from '../limits.js';
import { clamp, modulo } from '../numbers.js';
import type { Distance, PointLike, Pose } from '../types.js';
import { boundsOf } from './bounds.js';
import { fit } from './fit.js';
import { curvatureOf, locate } from './locate.js';
import { nearestOn } from './nearest.js';
import type { Outline } from './outline.js';
import { reverseOutline, transformOutline } from './reshape.js';
import { sampleOf } from './sample.js';
import { sliceOutline } from './slice.js';
import type { Table } from './table.js';
import { svgOf } from './to-svg.js';
import { toleranceFor } from './tolerance.js';
import type {
  Bounds,
  Matrix,
  NearestOptions,
  NearestPoint,
  Path,
  PoseArrays,
  SampleOptions,
  Waypoint,
} from './types.js';

/** The one implementation of `Path`. */
export class MeasuredPath<D = unknown> implements Path<D> {
  readonly length: number;
  readonly closed: boolean;
  readonly tolerance: number;
  readonly waypoints: readonly Waypoint<D>[];

  readonly outline: Outline<D>;
  readonly table: Table;
  /** The distance at which each cubic starts, and then the whole length. */
  readonly joints: readonly number[];
  readonly waypointDistances: readonly number[];
  /** Whether any waypoint has a frame. */
  readonly authored: boolean;
  /** Paths made from this one keep a tolerance that was asked for, and work out a default anew. */
  readonly askedTolerance: number | undefined;

  constructor(outline: Outline<D>, askedTolerance: number | undefined) {
    const { cubics, marks, closed, heading = 0 } = outline;
    checkLimit('The number of segments in a path', cubics.length, MAX_POINTS);
    const tolerance = toleranceFor(cubics, askedTolerance);
    const { table, joints } = fit(cubics, tolerance, heading);

    this.length = joints[cubics.length];
    this.closed = closed;
    this.tolerance = tolerance;
    this.waypoints = marks.map(({ x, y, joint, frame, data }, index) => {
      return { x, y, index, distance: joints[joint], frame, data };
    });
    this.outline = outline;
    this.table = table;
    this.joints = joints;
    this.waypointDistances = marks.map(({ joint }) => joints[joint]);
    this.authored = marks.some(({ frame }) => frame !== undefined);
    this.askedTolerance = askedTolerance;
  }

  at(distance: number, out: Pose = { x: 0, y: 0, heading: 0 }): Pose {
    const inside = typeof distance === 'number' && distance >= 0 && distance <= this.length;
    const along = inside ? distance : this.confine(distance);
    if (!isObject(out)) fail('out', 'an object', out);
    return this.table.poseIn(this.table.pieceAt(along), along, out);
  }

  atMany<Out extends PoseArrays>(distances: ArrayLike<number>, out: Out): Out {
    const count = isObject(distances) ? distances.length : NaN;
    if (!Number.isInteger(count)) fail('distances', 'an array', distances);
    for (const key of ['x', 'y', 'heading'] as const) {
      const array = out?.[key];
      if (array === undefined ? key !== 'heading' : !(isObject(array) && array.length >= count)) {
        fail(`out.${key}`, `an array of ${count} or more`, array);
      }
    }
    const { x, y, heading } = out;
    const pose = { x: 0, y: 0, heading: 0 };
    for (let index = 0; index < count; index++) {
      this.at(distances[index], pose);
      x[index] = pose.x;
      y[index] = pose.y;
      if (heading) heading[index] = pose.heading;
    }
    return out;
  }

  curvatureAt(distance: number): number {
    const { cubics } = this.outline;
    const along = this.confine(distance);
    const { cubic, t } = locate(cubics, this.table, along, along === this.length);
    return curvatureOf(cubics[cubic], t);
  }

  nearest(point: PointLike, options: NearestOptions = {}): NearestPoint {
    return nearestOn(this, checkPoint('point', point), options);
  }

  sample(options: SampleOptions): Pose[] {
    return sampleOf(this, options);
  }

  slice(from: Distance, to: Distance = '100%'): Path<D> {
    const start = checkDistance('from', from, this.length);
    const end = checkDistance('to', to, this.length);
    return new MeasuredPath(sliceOutline(this, start, end), this.askedTolerance);
  }

  reverse(): Path<D> {
    return new MeasuredPath(reverseOutline(this.outline), this.askedTolerance);
  }

  transform(matrix: Matrix): Path<D> {
    return new MeasuredPath(transformOutline(this.outline, matrix), this.askedTolerance);
  }

  bounds(): Bounds {
    return boundsOf(this.outline.cubics);
  }

  toSvg(): string {
    return svgOf(this.outline);
  }

  /** Brings a distance into [0, length], by clamping or wrapping. */
  confine(distance: number): number {
    const { length } = this;
    if (!Number.isFinite(distance)) fail('distance', 'a finite number', distance);
    const wraps = this.closed && length > 0 && (distance < 0 || distance > length);
    return wraps ? modulo(distance, length) : clamp(distance, 0, length);
  }
}

export function checkPath<D>(name: string, path: Path<D>): MeasuredPath<D> {
  return path instanceof MeasuredPath ? path : fail(name, 'a Path, such as catmullRom gives', path);
}
