import type { Point } from './types.js';

export const TAU = 2 * Math.PI;
/** Taking π from anything smaller would round to -π, which is not a heading. */
const LOST_BESIDE_PI = 1e-15;
/** Halving a range this often leaves two neighbouring doubles. */
const BITS_IN_A_DOUBLE = 54;

export function clamp(value: number, low: number, high: number): number {
  if (value < low) return low;
  return value > high ? high : value;
}

/** Turns -0 into 0, which it would not equal in a user's test. */
export function withoutNegativeZero(value: number): number {
  return value + 0;
}

/** The remainder in [0, period), for negative values too. */
export function modulo(value: number, period: number): number {
  const remainder = value % period;
  return remainder < 0 ? (remainder + period) % period : withoutNegativeZero(remainder);
}

/** Exact at both ends, unlike `from + (to - from) * t`. */
export function lerp(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}

/** The same direction, in (-π, π]. */
export function wrapAngle(angle: number): number {
  return angle > -Math.PI && angle <= Math.PI ? angle : Math.PI - modulo(Math.PI - angle, TAU);
}

/** The heading of a vector. `atan2` alone can give -π, or -0. */
export function headingOf(x: number, y: number): number {
  const heading = Math.atan2(withoutNegativeZero(y), x);
  return heading > -Math.PI ? heading : Math.PI;
}

/** The length of a vector. `Math.hypot` guards against overflow, at several times the cost. */
export function magnitude(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The shorter way round a circle of the given period. Exactly half the circle keeps its sign. */
export function shorterWay(difference: number, period: number): number {
  const way = difference % period;
  return Math.abs(way) > period / 2 ? way - Math.sign(way) * period : way;
}

export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

export function gapBetween(a: Point, b: Point): number {
  return magnitude(a.x - b.x, a.y - b.y);
}

/** The opposite heading. */
export function turnRound(heading: number): number {
  return heading > LOST_BESIDE_PI ? heading - Math.PI : Math.min(heading, 0) + Math.PI;
}

/** How many of some ascending numbers are at most `value`. */
export function countUpTo(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The place between `low` and `high` where `isBefore` stops holding, as closely as doubles allow. */
export function bisect(low: number, high: number, isBefore: (value: number) => boolean): number {
  for (let round = 0; round < BITS_IN_A_DOUBLE; round++) {
    const middle = (low + high) / 2;
    if (isBefore(middle)) low = middle;
    else high = middle;
  }
  return high;
}
