import type { Point } from 'wayline';
import { curveOf } from './curve.js';
import { gap, minus, ORIGIN, rounded, times } from './numbers.js';
import { strandsOf } from './strands.js';
import type { Curve, DrawnPath, DrawnPoint, Handles, Side } from './types.js';

export const SIDES = ['in', 'out'] as const;
/** A Hermite velocity is three times its Bézier handle. */
const VELOCITY = 3;

/** Drawing programs round their numbers, so handles within two degrees of a line count as smooth. */
const SMOOTH = -Math.cos((2 * Math.PI) / 180);

export function isSmooth({ in: back, out }: Handles): boolean {
  return (back.x * out.x + back.y * out.y) / (gap(back) * gap(out)) < SMOOTH;
}

export function hasHandles(curve: Curve): boolean {
  return curve === 'hermite' || curve === 'bezier';
}

/** The handles of a point that shape the curve; with `outer`, also those that would shape a next span. */
export function handlesAt(
  { curve, closed, points }: DrawnPath,
  index: number,
  outer = false,
): [Side, Point][] {
  const { vx = 0, vy = 0, corner, ...point } = points[index];
  if (!hasHandles(curve) || (curve === 'hermite' && corner)) return [];
  const velocity = times({ x: vx, y: vy }, 1 / VELOCITY);
  const handles = curve === 'hermite' ? { in: times(velocity, -1), out: velocity } : point;
  const unused = { in: 0, out: points.length - 1 };
  return SIDES.filter(
    (side) => curve === 'hermite' || closed || outer || index !== unused[side],
  ).map((side) => [side, handles[side] ?? ORIGIN]);
}

/** A point with the fields in which a kind of curve keeps these handles, and no other kind's. */
export function shaped(point: DrawnPoint, curve: Curve, handles: Handles): DrawnPoint {
  const bare = { ...point };
  for (const key of ['in', 'out', 'vx', 'vy'] as const) delete bare[key];
  if (curve === 'bezier') return { ...bare, in: handles.in, out: handles.out };
  if (curve !== 'hermite') return bare;
  const sides = gap(handles.in) && gap(handles.out) ? 2 : 1;
  const velocity = times(minus(handles.out, handles.in), VELOCITY / sides);
  const { x: vx, y: vy } = rounded(velocity, gap(velocity));
  return { ...bare, vx, vy };
}

/** The handles that give each point the curve that it has now. */
export function presentHandles(path: DrawnPath): Handles[] {
  const [{ points }] = strandsOf(curveOf(path));
  // A closed path that curves back to its start lists that point twice.
  const seam = path.closed ? points[path.points.length] : undefined;
  return points.map((point, index) => (seam && !index ? { ...point, in: seam.in } : point));
}

/** A point with the handles that a spline through its neighbours would have there. */
export function smoothed(path: DrawnPath, index: number): DrawnPoint {
  const { points, closed, curve } = path;
  const point = points[index];
  const before = closed || index ? points.at(index - 1) : undefined;
  const after = points[closed ? (index + 1) % points.length : index + 1];
  // At an end, a spline leaves along its chord.
  const third = (to: Point): Point => rounded(times(minus(to, point), 1 / 3), gap(to, point));
  if (!before || !after) {
    const out = after ? third(after) : times(third(before ?? point), -1);
    return shaped(point, curve, { in: times(out, -1), out });
  }
  const near = [before, point, after].map(({ x, y }) => ({ x, y }));
  const handles = presentHandles({ ...path, curve: 'catmullRom', closed: false, points: near })[1];
  // A span that is straight comes back without handles.
  const neat = (side: Side, toward: Point): Point =>
    gap(handles[side]) ? rounded(handles[side], gap(handles[side])) : third(toward);
  return shaped(point, curve, { in: neat('in', before), out: neat('out', after) });
}

/** Moves one handle. Unless the point is a corner, the other stays in line with it. */
export function withHandle(point: DrawnPoint, curve: Curve, side: Side, to: Point): DrawnPoint {
  if (curve === 'hermite') {
    const { x: vx, y: vy } = times(to, side === 'out' ? VELOCITY : -VELOCITY);
    return { ...point, vx, vy };
  }
  if (point.corner || !gap(to)) return { ...point, [side]: to };
  const other = side === 'in' ? 'out' : 'in';
  const length = gap(point[other] ?? ORIGIN);
  return { ...point, [side]: to, [other]: rounded(times(to, -length / gap(to)), length / 10) };
}
