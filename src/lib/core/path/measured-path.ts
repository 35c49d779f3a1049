import { checkCount, checkDistance, checkNumber, checkPoint, isObject } from '../check.js';
import { fail } from '../errors.js';
import { MAX_NUMBER } from '../limits.js';
import { clamp, modulo } from '../numbers.js';
import type { Distance, PointLike, Pose } from '../types.js';
import { boundsOf } from './bounds.js';
import { fit } from './fit.js';
import { curvatureOn } from './locate.js';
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

/** The one implementation of `Path`. Its fields are only declared, so they add nothing to a bundle. */
export class MeasuredPath<D = unknown> implements Path<D> {
  declare readonly length: number;
  declare readonly closed: boolean;
  declare readonly tolerance: number;
  declare readonly waypoints: readonly Waypoint<D>[];

  declare readonly outline: Outline<D>;
  declare readonly table: Table;
  /** The distance at which each cubic starts, and then the whole length. */
  declare readonly joints: readonly number[];
  /** The distance of each waypoint, side by side for searching. */
  declare readonly distances: readonly number[];
  /** Whether any waypoint has a frame. */
  declare readonly authored: boolean;
  /** Paths made from this one keep a tolerance that was asked for, and work out a default anew. */
  declare readonly asked: number | undefined;

  constructor(outline: Outline<D>, asked: number | undefined) {
    const { cubics, marks, closed, heading = 0 } = outline;
    const tolerance = toleranceFor(cubics, asked);
    const joints: number[] = [];
    const table = fit(cubics, tolerance, heading, joints);

    this.length = joints[cubics.length];
    this.closed = closed;
    this.tolerance = tolerance;
    this.waypoints = marks.map(({ x, y, joint, frame, data }, index) => {
      return { x, y, index, distance: joints[joint], frame, data };
    });
    this.outline = outline;
    this.table = table;
    this.joints = joints;
    this.distances = marks.map(({ joint }) => joints[joint]);
    this.authored = marks.some(({ frame }) => frame !== undefined);
    this.asked = asked;
  }

  at(distance: number, out: Pose = { x: 0, y: 0, heading: 0 }): Pose {
    const along = this.confine(distance);
    if (!isObject(out)) fail('out', 'an object', out);
    return this.table.poseIn(this.table.pieceAt(along), along, out);
  }

  atMany<Out extends PoseArrays>(distances: ArrayLike<number>, out: Out): Out {
    const count = checkCount('distances.length', distances?.length, 0, MAX_NUMBER);
    const [x, y, heading] = (['x', 'y', 'heading'] as const).map((key, index) => {
      const array = out?.[key];
      if (array || index < 2)
        checkCount(`out.${key}.length`, isObject(array) && array.length, count, MAX_NUMBER);
      return array as number[];
    });
    const pose = this.at(0);
    for (let index = 0; index < count; index++) {
      this.at(distances[index], pose);
      x[index] = pose.x;
      y[index] = pose.y;
      if (heading) heading[index] = pose.heading;
    }
    return out;
  }

  curvatureAt(distance: number): number {
    return curvatureOn(this, this.confine(distance));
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
    return new MeasuredPath(sliceOutline(this, start, end), this.asked);
  }

  reverse(): Path<D> {
    return new MeasuredPath(reverseOutline(this.outline), this.asked);
  }

  transform(matrix: Matrix): Path<D> {
    return new MeasuredPath(transformOutline(this.outline, matrix), this.asked);
  }

  bounds(): Bounds {
    return boundsOf(this.outline.cubics);
  }

  toSvg(): string {
    return svgOf(this.outline);
  }

  /** Brings a distance into [0, length], by clamping or wrapping. */
  confine(distance: number): number {
    const inside = typeof distance === 'number' && distance >= 0 && distance <= this.length;
    return inside ? distance : bringOnto(this, distance);
  }
}

/** Apart from `confine`, so that a look-up stays small enough for the compiler to inline. */
function bringOnto({ closed, length }: Path, distance: number): number {
  checkNumber('distance', distance);
  return closed && length ? modulo(distance, length) : clamp(distance, 0, length);
}

export function checkPath<D>(name: string, path: Path<D>): MeasuredPath<D> {
  return path instanceof MeasuredPath ? path : fail(name, 'a Path, as from splinePath', path);
}
