import { isNumber, isObject } from '../check.js';
import { WaylineError } from '../errors.js';
import { checkOriented, isInSpace, refuseGlobe } from '../pose-kind.js';
import { rightOf } from '../space/orientation.js';
import { moveTo, type Oriented } from '../space/pose.js';
import { addScaled, scale, type Vector } from '../space/vector.js';
import type { Point, Pose } from '../types.js';
import { posesAtWaypoints } from './at-waypoints.js';

/** How far to shift a pose in its own frame. */
export interface Lane {
  side: number;
  up: number;
}

type Carrying = Pose & { riders?: unknown; passed?: unknown };

/** Shifts a pose and every position that it carries. `before` is the pose before it, unshifted. */
export function shiftIntoLane(pose: Carrying, before: Pose | undefined, lane: Lane): Pose {
  refuseGlobe('offset', pose);
  const inSpace = isInSpace(pose);
  if (inSpace) checkOriented('The pose given to offset', pose);
  else if (lane.up !== 0) refuseUp();

  const shift = shiftAt(pose, lane);
  const shifted: Carrying = inSpace
    ? moveTo(pose as Oriented, addScaled(pose as Oriented, shift, 1))
    : { ...pose, x: pose.x + shift.x, y: pose.y + shift.y };
  const { riders, passed } = pose;
  if (hasPoints(riders)) shifted.riders = riders.map((rider) => moved(rider, shift));
  if (hasPoints(passed)) {
    const poses = posesAtWaypoints(before, pose);
    shifted.passed = passed.map((point, index) => moved(point, shiftAt(poses[index], lane)));
  }
  return shifted;
}

function shiftAt(pose: Pose, { side, up }: Lane): Vector {
  if (!isInSpace(pose)) {
    return { x: -side * Math.sin(pose.heading), y: side * Math.cos(pose.heading), z: 0 };
  }
  const oriented = pose as Oriented;
  return addScaled(scale(rightOf(oriented), side), oriented.up, up);
}

function moved(point: Point & { z?: number }, shift: Vector): Point {
  const copy = { ...point, x: point.x + shift.x, y: point.y + shift.y };
  if (isNumber(point.z)) copy.z = point.z + shift.z;
  return copy;
}

function hasPoints(list: unknown): list is Point[] {
  if (!Array.isArray(list) || list.length === 0) return false;
  return Array.from(list).every(
    (point) => isObject(point) && isNumber(point.x) && isNumber(point.y),
  );
}

function refuseUp(): never {
  const message =
    'offset can move a pose up only in space, where it has z, forward and up, as from wayline/3d.';
  throw new WaylineError('invalid-argument', message);
}
