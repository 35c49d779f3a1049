// Answers that share no method with the library: curves by their defining constructions,
// derivatives by dual numbers, and lengths by adaptive Simpson's rule.

/** A point, flat or in space. */
type Place = number[];
/** A position and its derivative: x, y, z, dx, dy, dz. */
type Dual = number[];
type Span = (t: number) => Dual;

export interface TruePose {
  distance: number;
  x: number;
  y: number;
  z: number;
  heading: number;
  forward: { x: number; y: number; z: number };
  nearCusp: boolean;
}

/** Blends two duals at a weight that changes with t at `rate`. */
function blend(a: Dual, b: Dual, weight: number, rate: number): Dual {
  const mixed = [0, 0, 0, 0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    const step = b[axis] - a[axis];
    mixed[axis] = a[axis] + step * weight;
    mixed[axis + 3] = a[axis + 3] + (b[axis + 3] - a[axis + 3]) * weight + step * rate;
  }
  return mixed;
}

const relativeTo = (
  [originX, originY, originZ = 0]: Place,
  points: Place[],
  curve: (points: Dual[], t: number) => Dual,
): Span => {
  const local = points.map(([x, y, z = 0]) => [x - originX, y - originY, z - originZ, 0, 0, 0]);
  return (t) => {
    const dual = curve(local, t);
    dual[0] += originX;
    dual[1] += originY;
    dual[2] += originZ;
    return dual;
  };
};

/** De Casteljau's construction. */
export const bezierSpan = (points: Place[]): Span =>
  relativeTo(points[0], points, (level, t) => {
    while (level.length > 1) level = level.slice(1).map((to, at) => blend(level[at], to, t, 1));
    return level[0];
  });

/** Barry and Goldman's pyramid, between the middle two of four points. */
function pyramid(points: Place[], alpha: number): Span {
  const knots = [0];
  for (const at of [1, 2, 3]) {
    const chord = Math.hypot(...points[at].map((value, axis) => value - points[at - 1][axis]));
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

export function catmullRomSpans(points: Place[], { alpha = 0.5, closed = false } = {}): Span[] {
  const [last, lastButOne] = points.slice(-2).reverse();
  const mirror = (end: Place, inner: Place): Place =>
    end.map((value, axis) => 2 * value - inner[axis]);
  const padded = closed
    ? [last, ...points, points[0], points[1]]
    : [mirror(points[0], points[1]), ...points, mirror(last, lastButOne)];
  return padded.slice(3).map((_, at) => pyramid(padded.slice(at, at + 4), alpha));
}

function lengthOf(span: Span, to = 1): number {
  const speed = (t: number): number => {
    const [, , , dx, dy, dz] = span(t);
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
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
    const [x, y, z, dx, dy, dz] = spans[index](t);
    const speed = Math.hypot(dx, dy, dz);
    const forward = { x: dx / speed, y: dy / speed, z: dz / speed };
    const nearCusp = speed < 0.02 * (starts[index + 1] - starts[index]);
    const distance = starts[index] + lengthOf(spans[index], t);
    return { distance, x, y, z, heading: Math.atan2(dy, dx), forward, nearCusp };
  });
  return { length: starts[spans.length], poses };
}

/** Carries `up` along a span by double reflection (Wang, Jüttler, Zheng and Liu), in many steps. */
export function carriedAlong(span: Span, up: number[], steps = 400): number[] {
  const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const minus = (a: number[], b: number[], times = 1): number[] =>
    [0, 1, 2].map((axis) => a[axis] - times * b[axis]);
  const reflect = (vector: number[], normal: number[]): number[] =>
    minus(vector, normal, (2 * dot(vector, normal)) / dot(normal, normal));
  const tangentOf = ([, , , ...velocity]: Dual): number[] =>
    velocity.map((value) => value / Math.hypot(...velocity));
  for (let step = 0; step < steps; step++) {
    const [from, to] = [span(step / steps), span((step + 1) / steps)];
    const chord = minus(to, from);
    up = reflect(reflect(up, chord), minus(tangentOf(to), reflect(tangentOf(from), chord)));
  }
  return up;
}
