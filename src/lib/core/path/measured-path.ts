import { checkCount, checkDistance, checkPoint, isObject } from '../check.js';
import { fail } from '../errors.js';
import { MAX_NUMBER } from '../limits.js';
import type { Distance, PointLike, Pose } from '../types.js';
import { boundsOf } from './bounds.js';
import type { Cubic } from './cubic.js';
import { HEADING, type Draft, type Gauge } from './draft.js';
import { fit } from './fit.js';
import { flatDraft, FlatGauge } from './gauge.js';
import { slopesAt } from './locate.js';
import { confine } from './measured.js';
import { nearestOn } from './nearest.js';
import { waypointOf, type Outline } from './outline.js';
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

/** Marks a path from any copy of the library, such as a CommonJS one beside the ES modules. */
const BRAND = /* @__PURE__ */ Symbol.for('wayline.path');

const gaugeOf = (cubic: Cubic): Gauge => new FlatGauge(cubic);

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
  /** Paths made from this one keep a tolerance that was asked for, and work out a default anew. */
  declare readonly asked: number | undefined;

  constructor(outline: Outline<D>, asked: number | undefined) {
    const { cubics, marks, closed, heading = 0 } = outline;
    const tolerance = toleranceFor(cubics, asked);
    flatDraft.start.values[HEADING] = heading;
    const { table, joints } = fit(cubics, gaugeOf, flatDraft, tolerance);

    this.length = joints[cubics.length];
    this.closed = closed;
    this.tolerance = tolerance;
    this.waypoints = marks.map((mark, index) => waypointOf(mark, index, joints[mark.joint]));
    this.outline = outline;
    this.table = table;
    this.joints = joints;
    this.asked = asked;
  }

  get brand(): symbol {
    return BRAND;
  }

  get draft(): Draft {
    return flatDraft;
  }

  at(distance: Distance, out: Pose = { x: 0, y: 0, heading: 0 }): Pose {
    const along = confine(this, distance);
    if (!isObject(out)) fail('out', 'an object', out);
    return this.table.poseIn(this.table.pieceAt(along), along, out);
  }

  atMany<Out extends PoseArrays>(distances: ArrayLike<number>, out: Out): Out {
    const count = checkCount('distances.length', distances?.length, 0, MAX_NUMBER);
    checkRoom('x', out?.x, count);
    checkRoom('y', out.y, count);
    const { x, y, heading } = out;
    if (heading) checkRoom('heading', heading, count);
    const pose = this.at(0);
    for (let index = 0; index < count; index++) {
      this.at(distances[index], pose);
      x[index] = pose.x;
      y[index] = pose.y;
      if (heading) heading[index] = pose.heading;
    }
    return out;
  }

  curvatureAt(distance: Distance): number {
    const curvature = slopesAt(this, confine(this, distance))[HEADING];
    // Neither -0 nor the NaN of a curve too small to measure may get out.
    return Math.abs(curvature) > 0 ? curvature : 0;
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

  gaugeAt(cubic: number): Gauge {
    return gaugeOf(this.outline.cubics[cubic]);
  }
}

function checkRoom(key: string, array: unknown, count: number): void {
  checkCount(`out.${key}.length`, isObject(array) && array.length, count, MAX_NUMBER);
}

export function isPath<D = unknown>(value: unknown): value is MeasuredPath<D> {
  return isObject(value) && value.brand === BRAND;
}

export function checkPath<D>(name: string, path: Path<D>): MeasuredPath<D> {
  return isPath<D>(path) ? path : fail(name, 'a Path, as from splinePath', path);
}
