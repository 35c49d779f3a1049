// Takes measurements of a cubic. Numbers pass through rows of the table, and not as
// arguments or results, which the engine would box.
import { magnitude } from '../numbers.js';
import type { Cubic } from './cubic.js';
import { EARLY, END, HEADING, LATE, MIDDLE, ROW, START, T, X, Y } from './row.js';

/** Every path is drafted here, and then copied out at its exact size. */
export const scratch = /* @__PURE__ */ new Float64Array(1024 * ROW);

// Seven-point Gauss-Lobatto quadrature, which is exact up to degree 11. Its nodes come in mirrored
// pairs, with the middle counted twice. Each line has a pair's distance from the middle, and then
// the weights of its sum and difference that integrate the whole, the half, and up to the third node.
// prettier-ignore
const LOBATTO = [
  0.5,               1 / 42,            1 / 64,         0.010051102157,  0.007951121044,
  0.415111948139283, 0.138413023680783, 0.058581743719, 0.076009633038,  0.081691497604,
  0.234424396735357, 0.215872690604931, 0.129549307419, 0.055966196074,  0.046388615973,
  0,                 64 / 525,          0,              -0.009239129637, 0,
];

/** A cubic as the polynomial ((a·t + b)·t + c)·t + d, with the order of its length and speed. */
export type Terms = Record<'ax' | 'ay' | 'bx' | 'by' | 'cx' | 'cy' | 'dx' | 'dy' | 'size', number>;

export function termsOf(cubic: Cubic): Terms {
  const dx = cubic[0];
  const dy = cubic[1];
  const cx = 3 * (cubic[2] - dx);
  const cy = 3 * (cubic[3] - dy);
  const bx = 3 * (cubic[4] - cubic[2]) - cx;
  const by = 3 * (cubic[5] - cubic[3]) - cy;
  const ax = cubic[6] - dx - bx - cx;
  const ay = cubic[7] - dy - by - cy;
  return {
    ax,
    ay,
    bx,
    by,
    cx,
    cy,
    dx,
    dy,
    size: magnitude(ax, ay) + magnitude(bx, by) + magnitude(cx, cy),
  };
}

export function speedAt({ ax, ay, bx, by, cx, cy }: Terms, t: number): number {
  return magnitude((3 * ax * t + 2 * bx) * t + cx, (3 * ay * t + 2 * by) * t + cy);
}

/** Integrates speed from a piece's t to its end's. The three middle nodes become the points between. */
export function measure(
  { ax, ay, bx, by, cx, cy }: Terms,
  rows: Float64Array,
  piece: number,
): void {
  const step = rows[piece + END + T] - rows[piece + T];
  const middle = rows[piece + T] + step / 2;
  let whole = 0;
  let half = 0;
  let even = 0;
  let odd = 0;
  for (let line = 0; line < 20; line += 5) {
    const t = middle - step * LOBATTO[line];
    const u = middle + step * LOBATTO[line];
    const early = magnitude((3 * ax * t + 2 * bx) * t + cx, (3 * ay * t + 2 * by) * t + cy);
    const late = magnitude((3 * ax * u + 2 * bx) * u + cx, (3 * ay * u + 2 * by) * u + cy);
    whole += (early + late) * LOBATTO[line + 1];
    half += (early - late) * LOBATTO[line + 2];
    even += (early + late) * LOBATTO[line + 3];
    odd += (early - late) * LOBATTO[line + 4];
  }
  rows[piece + END + START] = step * whole;
  rows[piece + EARLY + START] = step * (even + odd);
  rows[piece + EARLY + T] = middle - step * LOBATTO[10];
  rows[piece + MIDDLE + START] = step * (whole / 2 + half);
  rows[piece + MIDDLE + T] = middle;
  rows[piece + LATE + START] = step * (whole - even + odd);
  rows[piece + LATE + T] = middle + step * LOBATTO[10];
}

/**
 * Fills in the rows from `first` to `last` past a piece, each from its t, with the values of its
 * polynomials. A piece and its end also get their slopes and half their second derivatives. At a
 * cusp, a piece looks at the way out and its end at the way in.
 */
export function survey(
  { ax, ay, bx, by, cx, cy, dx, dy, size }: Terms,
  rows: Float64Array,
  piece: number,
  first: number,
  last: number,
): void {
  const startCos = rows[piece + X + 1];
  const startSin = rows[piece + Y + 1];
  for (let row = piece + first; row <= piece + last; row += ROW) {
    const t = rows[row + T];
    let vx = (3 * ax * t + 2 * bx) * t + cx;
    let vy = (3 * ay * t + 2 * by) * t + cy;
    const ux = 6 * ax * t + 2 * bx;
    const uy = 6 * ay * t + 2 * by;
    let speed = magnitude(vx, vy);
    const stopped = speed <= 1e-9 * size;
    if (stopped) {
      // The tangent's limit lies along the first derivative that does not vanish.
      const accelerates = magnitude(ux, uy) > 1e-6 * size;
      vx = accelerates ? (first ? -ux : ux) : ax;
      vy = accelerates ? (first ? -uy : uy) : ay;
      speed = magnitude(vx, vy);
    }

    // The turn since the piece's start, by a continued fraction for the arctangent of its half.
    // That is good to 1e-6 up to a radian, and several times quicker than atan2.
    const z = (vy * startCos - vx * startSin) / (speed + vx * startCos + vy * startSin);
    const q = z * z;
    const turn = q < 0.3 ? (z * (1890 + q * (1470 + q * 128))) / (945 + q * (1050 + q * 225)) : NaN;
    rows[row + X] = ((ax * t + bx) * t + cx) * t + dx;
    rows[row + Y] = ((ay * t + by) * t + cy) * t + dy;
    rows[row + HEADING] = first ? rows[piece + HEADING] + turn : NaN;
    if (row > piece + END) continue;

    const pace = 1 / speed;
    const cos = (rows[row + X + 1] = vx * pace);
    const sin = (rows[row + Y + 1] = vy * pace);
    const paceSquared = stopped ? 0 : pace * pace;
    const curvature = (rows[row + HEADING + 1] = (cos * uy - sin * ux) * paceSquared);
    rows[row + X + 2] = (-curvature * sin) / 2;
    rows[row + Y + 2] = (curvature * cos) / 2;
    rows[row + HEADING + 2] =
      (3 * (cos * ay - sin * ax) * pace - 1.5 * curvature * (cos * ux + sin * uy)) * paceSquared;
  }
}
