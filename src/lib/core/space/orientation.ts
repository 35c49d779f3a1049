import { headingOf } from '../numbers.js';
import { across, addScaled, cross, dot, negate, scale, unit, type Vector } from './vector.js';

/** A rotation as `[x, y, z, w]`, the order of three.js's `fromArray` and of glTF. */
export type Quaternion = [x: number, y: number, z: number, w: number];

/** Which way something faces in space, as two unit vectors at right angles. */
export interface Orientation {
  /** The unit vector along which it moves. */
  forward: Vector;
  /** The unit vector out of its roof, at right angles to `forward`. */
  up: Vector;
}

/** The world's up, and the level directions that have the headings 0 and π/2. */
export interface Ground {
  up: Vector;
  first: Vector;
  second: Vector;
}

/** A unit vector whose part across another is shorter than this is along it, but for rounding. */
export const PARALLEL = 1e-7;

export const X_AXIS: Vector = { x: 1, y: 0, z: 0 };
export const Y_AXIS: Vector = { x: 0, y: 1, z: 0 };
export const Z_AXIS: Vector = { x: 0, y: 0, z: 1 };

/** The mover's right hand, in a right-handed world. */
export function rightOf({ forward, up }: Orientation): Vector {
  return cross(forward, up);
}

/** The `up` after a roll about `forward`. A positive angle lowers the right side. */
export function rollUp(orientation: Orientation, angle: number): Vector {
  return addScaled(scale(orientation.up, Math.cos(angle)), rightOf(orientation), Math.sin(angle));
}

/** The roll that brings an orientation's `up` to another, from -π to π. */
export function rollTo(orientation: Orientation, up: Vector): number {
  return Math.atan2(dot(up, rightOf(orientation)), dot(up, orientation.up));
}

/** The `up` after the least turn to face a new way. Turning right round leaves it as it was. */
export function carryUp(from: Orientation, forward: Vector): Vector {
  // That turn does to `up` what a mirror does that faces half-way between the two directions.
  const halfway = addScaled(from.forward, forward, 1);
  const square = dot(halfway, halfway);
  const turnsRound = square < PARALLEL * PARALLEL;
  const push = turnsRound ? 0 : (-2 * dot(from.up, halfway)) / square;
  return unit(across(addScaled(from.up, halfway, push), forward));
}

/** Headings are measured on the two axes other than the one nearest to `up`, in the order x, y, z. */
export function groundOf(up: Vector): Ground {
  const most = Math.max(Math.abs(up.x), Math.abs(up.y), Math.abs(up.z));
  let axes = [Y_AXIS, Z_AXIS];
  if (Math.abs(up.y) === most) axes = [X_AXIS, Z_AXIS];
  else if (Math.abs(up.z) === most) axes = [X_AXIS, Y_AXIS];
  const first = unit(across(axes[0], up));
  const second = unit(across(across(axes[1], up), first));
  return { up, first, second };
}

/** The direction over the ground. Straight up or down, it is the one that levelling out would give. */
export function headingOver(ground: Ground, forward: Vector, up: Vector): number {
  const first = dot(forward, ground.first);
  const second = dot(forward, ground.second);
  const isVertical = first * first + second * second < PARALLEL * PARALLEL;
  if (!isVertical) return headingOf(first, second);
  const ahead = dot(forward, ground.up) > 0 ? negate(up) : up;
  return headingOf(dot(ahead, ground.first), dot(ahead, ground.second));
}

/**
 * The rotation that turns +z to `z` and +y to `y`. By Shepperd's method, it starts from a part that
 * cannot be small, and so loses no digits.
 */
export function quaternionOf(z: Vector, y: Vector): Quaternion {
  const x = cross(y, z);
  if (x.x + y.y + z.z > 0) {
    const square = 1 + x.x + y.y + z.z;
    return normalised(y.z - z.y, z.x - x.z, x.y - y.x, square, square);
  }
  if (x.x >= y.y && x.x >= z.z) {
    const square = 1 + x.x - y.y - z.z;
    return normalised(square, x.y + y.x, z.x + x.z, y.z - z.y, square);
  }
  if (y.y >= z.z) {
    const square = 1 - x.x + y.y - z.z;
    return normalised(x.y + y.x, square, y.z + z.y, z.x - x.z, square);
  }
  const square = 1 - x.x - y.y + z.z;
  return normalised(z.x + x.z, y.z + z.y, square, x.y - y.x, square);
}

function normalised(x: number, y: number, z: number, w: number, square: number): Quaternion {
  const factor = 0.5 / Math.sqrt(square);
  return [x * factor, y * factor, z * factor, w * factor];
}

/** Where a rotation turns +z to. */
export function zAxisOf([x, y, z, w]: Quaternion): Vector {
  return { x: 2 * (x * z + w * y), y: 2 * (y * z - w * x), z: 1 - 2 * (x * x + y * y) };
}
