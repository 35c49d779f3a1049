import { checkNumber, isNumber, isObject } from './check.js';
import { fail, WaylineError } from './errors.js';
import type { Oriented } from './space/pose.js';
import { dot, lengthOf, type Vector } from './space/vector.js';
import type { Point } from './types.js';

/** How far an app's own `forward` and `up` may be from unit length, and from a right angle. */
const LOOSENESS = 0.05;

/** Whether a pose has an orientation in space, which `x`, `y` and `heading` do not describe. */
export function isInSpace(pose: Point): boolean {
  return 'z' in pose && 'heading' in pose && isObject((pose as Partial<Oriented>).forward);
}

/** Whether a pose is on the globe, where `x` and `y` are not distances. */
export function isOnGlobe(pose: Point): boolean {
  return 'lng' in pose && 'bearing' in pose;
}

/** Whether a pose came from a pace, so that its further fields are those of a course. */
export function isPaced(pose: object): boolean {
  return 'travelled' in pose && 'distance' in pose && 'passed' in pose;
}

/** Whether a pose has a `z` from its course, with or without an orientation. */
export function hasHeight(pose: Point): pose is Vector {
  return isNumber((pose as Vector).z) && (isInSpace(pose) || isPaced(pose));
}

/** Refuses a pose whose `lng` and `lat` would be left behind, or whose `x` and `y` are degrees. */
export function refuseGlobe(owner: string, pose: Point): void {
  if (!('lng' in pose)) return;
  const isPose = isPaced(pose) || ('heading' in pose && isOnGlobe(pose));
  if (!isPose) return;
  const message =
    `${owner} works in flat units, and was given a pose on the globe. With localPlane, from ` +
    `wayline/geo, put map(plane.toPlane) before it and convert back with toGlobe after it.`;
  throw new WaylineError('invalid-argument', message);
}

/** The error of an operator that stays flat. */
export function refuseSpace(owner: string, advice: string): never {
  const message = `${owner} works only in x and y, and would drop this pose's z. ${advice}`;
  throw new WaylineError('invalid-argument', message);
}

/** Checks that a pose in space has all that it takes to move or turn it. */
export function checkOriented(name: string, pose: Point): Oriented {
  const { z, heading, forward, up } = pose as Partial<Oriented>;
  checkNumber(`${name}.z`, z);
  checkNumber(`${name}.heading`, heading);
  if (!isDirection(forward)) fail(`${name}.forward`, 'a unit vector { x, y, z }', forward);
  const isUpright = isDirection(up) && Math.abs(dot(forward, up)) < LOOSENESS;
  if (!isUpright) fail(`${name}.up`, 'a unit vector { x, y, z } at right angles to forward', up);
  return pose as Oriented;
}

function isDirection(value: Vector | undefined): value is Vector {
  if (!isNumber(value?.x) || !isNumber(value.y) || !isNumber(value.z)) return false;
  return Math.abs(lengthOf(value) - 1) < LOOSENESS;
}
