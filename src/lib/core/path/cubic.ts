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

/** Its inner controls sit on its ends, so that it stays exactly straight under any transform. */
export function lineCubic(from: Point, to: Point): Cubic {
  return [from.x, from.y, from.x, from.y, to.x, to.y, to.x, to.y];
}

/** The cubic with these end positions and velocities over t in [0, 1]. */
export function hermiteCubic(from: Point, leave: Point, to: Point, arrive: Point): Cubic {
  const { x: x0, y: y0 } = from;
  const { x: x3, y: y3 } = to;
  return [x0, y0, x0 + leave.x / 3, y0 + leave.y / 3, x3 - arrive.x / 3, y3 - arrive.y / 3, x3, y3];
}

/** Makes a cubic from a function of the place in it: even for an x, odd for a y. */
export function mapCubic(valueAt: (at: number) => number): Cubic {
  return Array.from({ length: 8 }, (_, at) => valueAt(at)) as unknown as Cubic;
}

export function reverseCubic(cubic: Cubic): Cubic {
  return mapCubic((at) => cubic[6 - at + 2 * (at % 2)]);
}

/** Whether the cubic runs along its chord without turning back. */
export function isStraight(cubic: Cubic): boolean {
  const chordX = cubic[6] - cubic[0];
  const chordY = cubic[7] - cubic[1];
  const square = chordX * chordX + chordY * chordY;
  for (let control = 2; control <= 4; control += 2) {
    const x = cubic[control] - cubic[0];
    const y = cubic[control + 1] - cubic[1];
    const along = x * chordX + y * chordY;
    const across = Math.abs(x * chordY - y * chordX);
    if (across > 1e-15 * square || along < 0 || along > square || (!square && (x || y))) {
      return false;
    }
  }
  return true;
}

/** De Casteljau's construction with its own t at each level. With all three equal: the point at t. */
export function blossom(cubic: Cubic, axis: number, u: number, v: number, w: number): number {
  const a = lerp(cubic[axis], cubic[axis + 2], u);
  const b = lerp(cubic[axis + 2], cubic[axis + 4], u);
  const c = lerp(cubic[axis + 4], cubic[axis + 6], u);
  return lerp(lerp(a, b, v), lerp(b, c, v), w);
}

/** The part between two values of t. On a straight cubic they are fractions of its length. */
export function cutCubic(cubic: Cubic, from: number, to: number): Cubic {
  const straight = isStraight(cubic);
  return mapCubic((at) => {
    const axis = at % 2;
    const [u, v, w] = [2, 4, 6].map((first) => (at < first ? from : to));
    return straight ? lerp(cubic[axis], cubic[axis + 6], v) : blossom(cubic, axis, u, v, w);
  });
}

/** The values of t inside (0, 1) at which x or y stands still: the extremes, and any cusp. */
export function turningPoints(cubic: Cubic): number[] {
  const roots: number[] = [];
  for (let axis = 0; axis < 2; axis++) {
    const first = cubic[axis + 2] - cubic[axis];
    const half = cubic[axis + 4] - cubic[axis + 2] - first;
    const square = cubic[axis + 6] - cubic[axis + 4] - first - 2 * half;
    // This form of the quadratic formula holds as `square` vanishes. No root gives NaN.
    const q = -half - (half < 0 ? -1 : 1) * Math.sqrt(half * half - square * first);
    if (q / square > 0 && q / square < 1) roots.push(q / square);
    if (first / q > 0 && first / q < 1) roots.push(first / q);
  }
  return roots;
}
