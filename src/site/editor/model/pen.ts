// The Draw tool.
import type { Point } from 'wayline';
import { curveOf } from './curve.js';
import { hasHandles, shaped, withHandle } from './handles.js';
import { curveAt, gripAt } from './hit.js';
import { amended } from './lists.js';
import { ORIGIN, times } from './numbers.js';
import {
  appendPoint,
  asBezier,
  indexOfEnd,
  insertPoint,
  prependPoint,
  setClosed,
  withPoint,
} from './path-edits.js';
import type { Outcome, Scene, Tap } from './scene.js';
import { joinEnds, otherEndNear } from './splice.js';
import { spansOf } from './stretches.js';
import type { DrawnPath, End, Side, Spot } from './types.js';
import { hasPoints, withPath } from './work.js';

/** Enough points at an end to shape a new span there. */
const TAIL = 3;

export function tapToDraw(scene: Scene, subject: number, tap: Tap): Outcome {
  const { work, growing = 'end' } = scene;
  const path = work.paths[subject];
  const spotAt = (index: number): Spot => ({ kind: 'point', path: subject, index });

  const grip = gripAt(scene, tap.at, tap.reach);
  if (grip?.spot.kind === 'point') {
    const { index } = grip.spot;
    if (!grip.side && closes(path, growing, index)) {
      return { work: withPath(work, subject, setClosed(path, true)), selected: grip.spot };
    }
    // Too short to close, a path is picked up by whichever end is clicked.
    const picksUp = !grip.side && path.points.length === 2;
    return { selected: grip.spot, growing: picksUp ? endAt(index) : growing };
  }

  const isOpen = hasPoints(path) && !path.closed;
  const other = isOpen && otherEndNear(work, subject, tap.at, tap.reach);
  if (other) return joinEnds(work, { path: subject, end: growing }, other);

  const near = hasPoints(path) && curveAt(curveOf(path), tap.at, tap.reach);
  const [longer, index] = near
    ? insertPoint(path, near.distance)
    : extended(path, growing, tap.place);
  const next = tap.breaks ? sharpened(longer, index) : longer;
  return { work: withPath(work, subject, next), selected: spotAt(index), growing, placed: true };
}

function endAt(index: number): End {
  return index ? 'end' : 'start';
}

/** Whether a click on a point closes the loop: it is the far end of a path that can enclose something. */
function closes(path: DrawnPath, growing: End, index: number): boolean {
  const far = indexOfEnd(path, growing === 'end' ? 'start' : 'end');
  return !path.closed && index === far && path.points.length > 2;
}

function extended(path: DrawnPath, growing: End, at: Point): [path: DrawnPath, index: number] {
  if (growing === 'start' && !path.closed) return [prependPoint(path, at), 0];
  return [appendPoint(path, at), path.points.length];
}

function sharpened(path: DrawnPath, index: number): DrawnPath {
  if (path.curve === 'polyline') return path;
  const corner = { ...path.points[index], corner: true };
  return withPoint(path, index, shaped(corner, path.curve, { in: ORIGIN, out: ORIGIN }));
}

/**
 * Pulls a handle out of a point, and its twin out the other way unless the pull `breaks` the pair.
 * A path that cannot hold such handles becomes a Bézier path of the same shape.
 */
export function pulled(
  path: DrawnPath,
  index: number,
  side: Side,
  offset: Point,
  breaks: boolean,
): DrawnPath {
  const able = hasHandles(path.curve) && !breaks ? path : asBezier(path);
  const point = amended(able.points[index], { corner: breaks || undefined });
  if (breaks || able.curve === 'hermite') {
    return withPoint(able, index, withHandle(point, able.curve, side, offset));
  }
  const out = side === 'out' ? offset : times(offset, -1);
  return withPoint(able, index, { ...point, in: times(out, -1), out });
}

/** The SVG data of the span that a click would add, if it would add one at an end. */
export function nextSpan(scene: Scene, subject: number, tap: Tap): string | undefined {
  const { work, growing = 'end' } = scene;
  const path = work.paths[subject];
  if (!hasPoints(path) || path.closed) return undefined;

  const grip = gripAt(scene, tap.at, tap.reach);
  if (grip) {
    const isClosing =
      grip.spot.kind === 'point' && !grip.side && closes(path, growing, grip.spot.index);
    return isClosing ? closingSpan(path) : undefined;
  }
  if (curveAt(curveOf(path), tap.at, tap.reach)) return undefined;

  const points = growing === 'start' ? path.points.slice(0, TAIL) : path.points.slice(-TAIL);
  const [longer, index] = extended({ ...path, points }, growing, tap.place);
  const drawn = tap.breaks ? sharpened(longer, index) : longer;
  return spansOf(drawn, Math.max(index - 1, 0), 1);
}

function closingSpan(path: DrawnPath): string {
  const { points } = setClosed(path, true);
  return spansOf({ ...path, points: [...points.slice(-2), ...points.slice(0, 2)] }, 1, 1);
}
