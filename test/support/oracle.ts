// Answers that share no method with the library: curves by their defining constructions,
// derivatives by dual numbers, and lengths by adaptive Simpson's rule.

import type { Pair } from './random.js';

/** A position and its derivative: x, y, dx, dy. */
type Dual = number[];
type Span = (t: number) => Dual;

export interface TruePose {
  distance: number;
  x: number;
  y: number;
  heading: number;
  nearCusp: boolean;
}

/** Blends two duals at a weight that changes with t at `rate`. */
const blend = (a: Dual, b: Dual, weight: number, rate: number): Dual => [
  a[0] + (b[0] - a[0]) * weight,
  a[1] + (b[1] - a[1]) * weight,
  a[2] + (b[2] - a[2]) * weight + (b[0] - a[0]) * rate,
  a[3] + (b[3] - a[3]) * weight + (b[1] - a[1]) * rate,
];

const relativeTo = (
  [originX, originY]: Pair,
  points: Pair[],
  curve: (points: Dual[], t: number) => Dual,
): Span => {
  const local = points.map(([x, y]) => [x - originX, y - originY, 0, 0]);
  return (t) => {
    const [x, y, dx, dy] = curve(local, t);
    return [x + originX, y + originY, dx, dy];
  };
};

/** De Casteljau's construction. */
export const bezierSpan = (points: Pair[]): Span =>
  relativeTo(points[0], points, (level, t) => {
    while (level.length > 1) level = level.slice(1).map((to, at) => blend(level[at], to, t, 1));
    return level[0];
  });

/** Barry and Goldman's pyramid, between the middle two of four points. */
function pyramid(points: Pair[], alpha: number): Span {
  const knots = [0];
  for (const at of [1, 2, 3]) {
    const chord = Math.hypot(points[at][0] - points[at - 1][0], points[at][1] - points[at - 1][1]);
    knots.push(knots[at - 1] + chord ** alpha);
  }
  const span = knots[2] - knots[1];
  return relativeTo(points[1], points, (p, t) => {
    const mix = (a: Dual, b: Dual, from: number, to: number): Dual => {
      const width = knots[to] - knots[from];
      return blend(a, b, (knots[1] - knots[from] + t * span) / width, span / width);
    };
    const [a, b, c] = [mix(p[0], p[1], 0, 1), mix(p[1], p[2], 1, 2), mix(p[2], p[3], 2, 3)];
    return mix(mix(a, b, 0, 2), mix(b, c, 1, 3), 1, 2);
  });
}

export function catmullRomSpans(points: Pair[], { alpha = 0.5, closed = false } = {}): Span[] {
  const [last, lastButOne] = points.slice(-2).reverse();
  const mirror = (end: Pair, inner: Pair): Pair => [2 * end[0] - inner[0], 2 * end[1] - inner[1]];
  const padded = closed
    ? [last, ...points, points[0], points[1]]
    : [mirror(points[0], points[1]), ...points, mirror(last, lastButOne)];
  return padded.slice(3).map((_, at) => pyramid(padded.slice(at, at + 4), alpha));
}

function lengthOf(span: Span, to = 1): number {
  const speed = (t: number): number => {
    const [, , dx, dy] = span(t);
    return Math.sqrt(dx * dx + dy * dy);
  };
  const allowed = 1e-14 * (speed(0) + speed(0.4) + speed(1));
  const simpson = (
    a: number,
    b: number,
    fa: number,
    fm: number,
    fb: number,
    depth: number,
  ): number => {
    const [left, right] = [speed((3 * a + b) / 4), speed((a + 3 * b) / 4)];
    const coarse = ((b - a) * (fa + 4 * fm + fb)) / 6;
    const fine = ((b - a) * (fa + 4 * left + 2 * fm + 4 * right + fb)) / 12;
    if (depth > 40 || (depth > 4 && Math.abs(fine - coarse) < allowed)) {
      return fine + (fine - coarse) / 15;
    }
    const middle = (a + b) / 2;
    return (
      simpson(a, middle, fa, left, fm, depth + 1) + simpson(middle, b, fm, right, fb, depth + 1)
    );
  };
  return simpson(0, to, speed(0), speed(to / 2), speed(to), 0);
}

/** True poses at random places on a chain of spans, each with its distance, and the whole length. */
export function truePoses(
  spans: Span[],
  random: () => number,
  count: number,
): { length: number; poses: TruePose[] } {
  const starts = [0];
  for (const span of spans) starts.push(starts[starts.length - 1] + lengthOf(span));
  const poses = Array.from({ length: count }, () => {
    const index = Math.floor(random() * spans.length);
    const t = random();
    const [x, y, dx, dy] = spans[index](t);
    const nearCusp = Math.hypot(dx, dy) < 0.02 * (starts[index + 1] - starts[index]);
    const distance = starts[index] + lengthOf(spans[index], t);
    return { distance, x, y, heading: Math.atan2(dy, dx), nearCusp };
  });
  return { length: starts[spans.length], poses };
}
