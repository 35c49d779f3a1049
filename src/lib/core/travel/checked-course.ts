import {
  checkBoolean,
  checkFunction,
  checkList,
  checkNonNegative,
  checkNumber,
  checkPoint,
  isFinitePose,
  isNumber,
  isObject,
} from '../check.js';
import { fail } from '../errors.js';
import { distanceAt, isSameExtent } from '../extent.js';
import { MAX_COUNT } from '../limits.js';
import { wrapAngle } from '../numbers.js';
import { isPath } from '../path/measured-path.js';
import type { Waypoint } from '../path/types.js';
import type { Pose } from '../types.js';
import type { Course, Geometry } from './course.js';
import { FLAT } from './flat-geometry.js';
import type { Layout } from './layout.js';

/** How close two positions must be to count as one, on a course that states no `tolerance`. */
const USUAL_TOLERANCE = 1e-3;

/** A course whose members have been checked, and whose poses are checked as they are asked for. */
export class CheckedCourse<P extends Pose = Pose, D = unknown> {
  declare readonly source: Course<P, D>;
  declare readonly layout: Layout<Waypoint<D>>;
  declare readonly geometry: Geometry<P>;
  declare readonly tolerance: number;
  /** A `Path` gives fresh, finite poses with no further fields, so its look-ups need no care. */
  declare readonly isPath: boolean;
  /** Whether it promises that its distances are true. A hand-written one may be some way out. */
  declare readonly isExact: boolean;
  /** Whether any waypoint has a frame. */
  declare readonly authored: boolean;

  constructor(name: string, source: Course<P, D>) {
    const length = checkNonNegative(`${name}.length`, source.length);
    const closed = checkBoolean(`${name}.closed`, source.closed);
    const { waypoints, tolerance } = source;
    const distances = readDistances(`${name}.waypoints`, waypoints, length);
    this.source = source;
    this.layout = { length, closed, waypoints, distances };
    this.geometry = readGeometry(`${name}.geometry`, source.geometry);
    this.isPath = isPath(source) && !Object.hasOwn(source, 'at');
    this.isExact = isNumber(tolerance);
    this.tolerance = isNumber(tolerance) ? tolerance : USUAL_TOLERANCE;
    this.authored = waypoints.some(({ frame }) => frame !== undefined);
  }

  at(position: number): P {
    const distance = distanceAt(this.layout, position);
    return this.isPath ? this.source.at(distance) : this.checkedAt(distance);
  }

  /** A copy, since a course may fill the same object each time. */
  private checkedAt(distance: number): P {
    const pose = { ...this.source.at(distance) };
    if (!isFinitePose(pose)) refusePose(pose, distance);
    pose.heading = wrapAngle(pose.heading);
    return pose;
  }
}

/** So that a course is checked once, however many movers share it. */
const checked = new WeakMap<Course, CheckedCourse>();

export function checkCourse<P extends Pose, D>(
  name: string,
  course: Course<P, D>,
): CheckedCourse<P, D> {
  const known = checked.get(course) as CheckedCourse<P, D> | undefined;
  if (known && isUpToDate(known)) return known;

  const isRecord = isObject(course) && !Array.isArray(course);
  if (!isRecord || typeof course.at !== 'function') {
    const looksLikeOne = isRecord && !('subscribe' in course);
    const more = looksLikeOne ? ', or a course: { length, closed, waypoints, at }' : '';
    fail(name, `a Path, as from splinePath${more}`, course);
  }
  const fresh = new CheckedCourse(name, course);
  checked.set(course, fresh);
  return fresh;
}

/** A hand-written course may have been changed and sent again. */
function isUpToDate({ source, layout }: CheckedCourse): boolean {
  const { waypoints, distances } = layout;
  const isSameList = source.waypoints === waypoints && waypoints.length === distances.length;
  return isSameExtent(source, layout) && isSameList;
}

function readDistances(name: string, waypoints: readonly Waypoint[], length: number): number[] {
  let least = 0;
  return checkList(name, waypoints, 0, MAX_COUNT).map((waypoint, index) => {
    checkPoint(name, waypoint, index);
    const { distance, frame } = waypoint;
    if (frame !== undefined) checkNumber(`${name}[${index}].frame`, frame);
    const isInOrder = isNumber(distance) && distance >= least && distance <= length;
    if (!isInOrder) fail(`${name}[${index}].distance`, `from ${least} to ${length}`, distance);
    least = distance;
    return distance;
  });
}

function readGeometry<P extends Pose>(name: string, own?: Partial<Geometry<P>>): Geometry<P> {
  // The flat geometry keeps whatever other fields a pose has.
  const flat = FLAT as unknown as Geometry<P>;
  if (own === undefined) return flat;
  if (!isObject(own)) fail(name, 'an object', own);
  const methods = Object.entries(flat).map(([key, usual]) => {
    const method = own[key as keyof Geometry] ?? usual;
    checkFunction(`${name}.${key}`, method);
    return [key, method.bind(own)];
  });
  return Object.fromEntries(methods);
}

function refusePose(pose: Pose, distance: number): void {
  for (const key of ['x', 'y', 'heading'] as const) {
    checkNumber(`The course's at(${distance}).${key}`, pose[key]);
  }
}
