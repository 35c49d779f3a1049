import type { Point } from 'wayline';
import { curveOf, spanAt } from './curve.js';
import { handlesAt, hasHandles, presentHandles, shaped, smoothed } from './handles.js';
import { patched } from './lists.js';
import { gap, ORIGIN, rounded, times } from './numbers.js';
import { strandsOf } from './strands.js';
import type { Curve, DrawnPath, DrawnPoint, End } from './types.js';

export function withPoint(path: DrawnPath, index: number, point: DrawnPoint): DrawnPath {
  return { ...path, points: path.points.with(index, point) };
}

function isAutomatic(path: DrawnPath, index: number): boolean {
  const shapeOf = (point: DrawnPoint): string =>
    JSON.stringify([point.in, point.out, point.vx, point.vy]);
  return shapeOf(smoothed(path, index)) === shapeOf(path.points[index]);
}

/** Makes a change at the ends of a path. Ends whose handles were not set by hand follow it. */
function changeEnds(path: DrawnPath, changed: DrawnPath, addedBefore = 0): DrawnPath {
  if (!hasHandles(path.curve) || !path.points.length) return changed;
  const automatic = [0, path.points.length - 1].filter((index) => isAutomatic(path, index));
  return automatic
    .map((index) => index + addedBefore)
    .reduce((next, index) => withPoint(next, index, smoothed(next, index)), changed);
}

export function appendPoint(path: DrawnPath, { x, y }: Point): DrawnPath {
  const longer = changeEnds(path, { ...path, points: [...path.points, { x, y }] });
  return withPoint(longer, path.points.length, smoothed(longer, path.points.length));
}

export function prependPoint(path: DrawnPath, { x, y }: Point): DrawnPath {
  const longer = changeEnds(path, { ...path, points: [{ x, y }, ...path.points] }, 1);
  return withPoint(longer, 0, smoothed(longer, 0));
}

export function indexOfEnd({ points }: DrawnPath, end: End): number {
  return end === 'start' ? 0 : points.length - 1;
}

export function setClosed(path: DrawnPath, closed: boolean): DrawnPath {
  return changeEnds(path, { ...path, closed });
}

/** Adds a point on the curve, and tells its index. A Bézier path keeps its shape exactly. */
export function insertPoint(path: DrawnPath, distance: number): [path: DrawnPath, index: number] {
  const curve = curveOf(path);
  const before = spanAt(curve, distance);
  const index = before + 1;
  const start = curve.waypoints[before].distance;
  const end = curve.waypoints[index]?.distance ?? curve.length;
  const [first, second] = [curve.slice(start, distance), curve.slice(distance, end)].map(
    (half) => strandsOf(half)[0].points,
  );
  const { x, y } = second[0];
  const handles = { in: first[first.length - 1].in, out: second[0].out };

  let { points } = path;
  if (path.curve === 'bezier') {
    points = patched(points, before, { out: first[0].out });
    points = patched(points, index % points.length, { in: second[second.length - 1].in });
  }
  const at = path.curve === 'bezier' ? { x, y } : rounded({ x, y }, end - start);
  const longer = { ...path, points: points.toSpliced(index, 0, shaped(at, path.curve, handles)) };
  return [withPoint(longer, index, grippable(longer, index)), index];
}

/** A straight span has no handles to pass on. A knot there takes a spline's; a Bézier point is a corner. */
function grippable(path: DrawnPath, index: number): DrawnPoint {
  const point = path.points[index];
  const handles = handlesAt(path, index);
  if (!handles.length || handles.some(([, offset]) => gap(offset))) return point;
  return path.curve === 'hermite' ? smoothed(path, index) : { ...point, corner: true };
}

export function removePoint(path: DrawnPath, index: number): DrawnPath {
  return keepPoints(path, (other) => other !== index);
}

export function keepPoints(path: DrawnPath, keeps: (index: number) => boolean): DrawnPath {
  const points = path.points.filter((_, index) => keeps(index));
  return { ...path, points, closed: path.closed && points.length > 1 };
}

export function setCorner(path: DrawnPath, index: number, corner: boolean): DrawnPath {
  const marked = { ...path, points: patched(path.points, index, { corner: corner || undefined }) };
  return corner ? marked : withPoint(marked, index, smoothed(marked, index));
}

/** Changes the kind of curve. Bézier takes the shape exactly, and Hermite as nearly as it can. */
export function setCurve(path: DrawnPath, curve: Curve): DrawnPath {
  if (!path.points.length) return { ...path, curve };
  const source: DrawnPath = path.curve === 'polyline' ? { ...path, curve: 'catmullRom' } : path;
  const handles = presentHandles(source);
  const none = { in: ORIGIN, out: ORIGIN };
  const points = path.points.map((point, index) => shaped(point, curve, handles[index] ?? none));
  const changed = { ...path, curve, points };
  return curve === 'hermite'
    ? { ...changed, points: points.map((_, index) => grippable(changed, index)) }
    : changed;
}

/** The same line as a Bézier path. Unlike with `setCurve`, a polyline stays straight. */
export function asBezier(path: DrawnPath): DrawnPath {
  if (path.curve === 'bezier') return path;
  if (path.curve === 'polyline') {
    const points = path.points.map((point) => ({
      ...point,
      corner: true,
      in: ORIGIN,
      out: ORIGIN,
    }));
    return { ...path, curve: 'bezier', points };
  }
  const changed = setCurve(path, 'bezier');
  if (path.closed || !path.points.length) return changed;
  // The outer handles shape nothing yet. In line with the inner ones, they let it carry on smoothly.
  const last = path.points.length - 1;
  const begun = patched(changed.points, 0, { in: times(changed.points[0].out ?? ORIGIN, -1) });
  return { ...changed, points: patched(begun, last, { out: times(begun[last].in ?? ORIGIN, -1) }) };
}

/** Reverses the line alone. `reversed` in turning.ts turns its frames round too. */
export function reversePath(path: DrawnPath): DrawnPath {
  const points = path.points.toReversed().map((point): DrawnPoint => {
    const { vx = 0, vy = 0, in: out = ORIGIN, out: back = ORIGIN } = point;
    if (path.curve === 'hermite') return { ...point, vx: 0 - vx, vy: 0 - vy };
    return shaped(point, path.curve, { in: back, out });
  });
  // A loop keeps its start.
  return { ...path, points: path.closed ? [...points.slice(-1), ...points.slice(0, -1)] : points };
}
