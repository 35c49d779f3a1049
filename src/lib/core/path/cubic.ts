import { lerp } from '../numbers.js';
import type { Point } from '../types.js';

/** A cubic Bézier curve by its four control points. Every kind of curve reduces to these. */
export type Cubic = readonly [
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
];

/** A cubic with any number of axes: the coordinates of each of its four controls in turn. */
export type Controls = readonly number[];

/** A control this share of the chord's length away from it is there by rounding alone. */
export const STRAY_BY_ROUNDING = 1e-15;

export function axesOf(cubic: Controls): number {
  return cubic.length >> 2;
}

export function cubicOf(start: Point, first: Point, second: Point, end: Point): Cubic {
  return [start.x, start.y, first.x, first.y, second.x, second.y, end.x, end.y];
}

/** Its inner controls sit on its ends, so that it stays exactly straight under any transform. */
export function lineCubic(from: Point, to: Point): Cubic {
  return cubicOf(from, from, to, to);
}

/** The cubic with these end positions and velocities over t in [0, 1]. */
export function hermiteCubic(from: Point, leave: Point, to: Point, arrive: Point): Cubic {
  const first = { x: from.x + leave.x / 3, y: from.y + leave.y / 3 };
  const second = { x: to.x - arrive.x / 3, y: to.y - arrive.y / 3 };
  return cubicOf(from, first, second, to);
}

export function controlOf(cubic: Cubic, control: number): Point {
  return { x: cubic[2 * control], y: cubic[2 * control + 1] };
}

/** Makes a cubic from a function of the place in it: even for an x, odd for a y. */
export function mapCubic(valueAt: (at: number) => number): Cubic {
  return Array.from({ length: 8 }, (_, at) => valueAt(at)) as unknown as Cubic;
}

export function reverseCubic([x0, y0, x1, y1, x2, y2, x3, y3]: Cubic): Cubic {
  return [x3, y3, x2, y2, x1, y1, x0, y0];
}

/** Whether the cubic runs along its chord without turning back. */
export function isStraight(cubic: Cubic): boolean {
  const chordX = cubic[6] - cubic[0];
  const chordY = cubic[7] - cubic[1];
  const square = chordX * chordX + chordY * chordY;
  for (let at = 2; at <= 4; at += 2) {
    const x = cubic[at] - cubic[0];
    const y = cubic[at + 1] - cubic[1];
    const along = x * chordX + y * chordY;
    const across = Math.abs(x * chordY - y * chordX);
    const isOnChord = across <= STRAY_BY_ROUNDING * square && along >= 0 && along <= square;
    const leavesAndReturns = square === 0 && (x !== 0 || y !== 0);
    if (!isOnChord || leavesAndReturns) return false;
  }
  return true;
}

/** De Casteljau's construction with its own t at each level. With all three equal: the point at t. */
export function blossom(cubic: Controls, axis: number, u: number, v: number, w: number): number {
  const axes = axesOf(cubic);
  const a = lerp(cubic[axis], cubic[axis + axes], u);
  const b = lerp(cubic[axis + axes], cubic[axis + 2 * axes], u);
  const c = lerp(cubic[axis + 2 * axes], cubic[axis + 3 * axes], u);
  return lerp(lerp(a, b, v), lerp(b, c, v), w);
}

/** The part between two values of t. On a `straight` cubic they are fractions of its length. */
export function cutCubic<C extends Controls>(
  cubic: C,
  from: number,
  to: number,
  straight: boolean,
): C {
  const axes = axesOf(cubic);
  const part: Controls = cubic.map((_, at) => {
    const axis = at % axes;
    // Each control in turn has one more level at `to`.
    const [u, v, w] = [1, 2, 3].map((control) => (at < control * axes ? from : to));
    return straight ? lerp(cubic[axis], cubic[axis + 3 * axes], v) : blossom(cubic, axis, u, v, w);
  });
  return part as C;
}

/** The values of t inside (0, 1) at which a coordinate stands still: the extremes, and any cusp. */
export function turningPoints(cubic: Controls): number[] {
  const axes = axesOf(cubic);
  const roots: number[] = [];
  for (let axis = 0; axis < axes; axis++) {
    // The velocity is in proportion to square·t² + 2·half·t + first.
    const first = cubic[axis + axes] - cubic[axis];
    const half = cubic[axis + 2 * axes] - cubic[axis + axes] - first;
    const square = cubic[axis + 3 * axes] - cubic[axis + 2 * axes] - first - 2 * half;
    // This form of the quadratic formula holds as `square` vanishes. No root gives NaN.
    const q = -half - (half < 0 ? -1 : 1) * Math.sqrt(half * half - square * first);
    const one = q / square;
    const other = first / q;
    if (one > 0 && one < 1) roots.push(one);
    if (other > 0 && other < 1) roots.push(other);
  }
  return roots;
}
