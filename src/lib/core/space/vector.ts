import { lerp } from '../numbers.js';

/** A place or a direction in space. A three.js `Vector3` fits. */
export interface Vector {
  /** The coordinate along x. */
  x: number;
  /** The coordinate along y, which is up unless a curve says otherwise. */
  y: number;
  /** The coordinate along z. */
  z: number;
}

export function copyOf({ x, y, z }: Vector): Vector {
  return { x, y, z };
}

export function scale({ x, y, z }: Vector, factor: number): Vector {
  return { x: x * factor, y: y * factor, z: z * factor };
}

/** The opposite vector. Unlike `-x`, `0 - x` is never -0. */
export function negate({ x, y, z }: Vector): Vector {
  return { x: 0 - x, y: 0 - y, z: 0 - z };
}

export function subtract(a: Vector, b: Vector): Vector {
  return { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z };
}

/** `from`, moved by so many times `step`. */
export function addScaled(from: Vector, step: Vector, times: number): Vector {
  return { x: from.x + step.x * times, y: from.y + step.y * times, z: from.z + step.z * times };
}

export function lerpVector(from: Vector, to: Vector, t: number): Vector {
  return { x: lerp(from.x, to.x, t), y: lerp(from.y, to.y, t), z: lerp(from.z, to.z, t) };
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Vector, b: Vector): Vector {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function lengthOf(vector: Vector): number {
  return Math.sqrt(dot(vector, vector));
}

export function gapInSpace(a: Vector, b: Vector): number {
  return lengthOf(subtract(a, b));
}

/** The same direction, 1 long. The vector must have some length. */
export function unit(vector: Vector): Vector {
  const length = lengthOf(vector);
  return { x: vector.x / length, y: vector.y / length, z: vector.z / length };
}

/** The part of a vector that is at right angles to a unit vector. */
export function across(vector: Vector, axis: Vector): Vector {
  return addScaled(vector, axis, -dot(vector, axis));
}

/** The angle between two directions, from 0 to π. */
export function angleBetween(a: Vector, b: Vector): number {
  return Math.atan2(lengthOf(cross(a, b)), dot(a, b));
}
