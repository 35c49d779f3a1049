// A long path is drawn in stretches, so that moving a point redraws only those beside it.
import { outlineOf } from './curve.js';
import { sameItems } from './lists.js';
import { gap, wrapped } from './numbers.js';
import type { DrawnPath, DrawnPoint } from './types.js';

/** A path with no more points than this is short, and is drawn whole. */
const SHORT_POINTS = 128;
/** The most spans in a stretch. The browser repaints all that lies in the box round one. */
const STRETCH_SPANS = 16;

export interface PathStretch {
  /** The points that it passes through smoothly, and its corners. */
  smooth: readonly DrawnPoint[];
  corners: readonly DrawnPoint[];
  /** All that its shape depends on. */
  inputs: readonly unknown[];
  d: string;
}

/** Holds the place of a stretch that is drawn elsewhere for now. */
const VACANT: PathStretch = { smooth: [], corners: [], inputs: [], d: '' };

export function isCorner({ curve }: DrawnPath, { corner }: DrawnPoint): boolean {
  return !!corner || curve === 'polyline';
}

export function isLong({ points }: DrawnPath): boolean {
  return points.length > SHORT_POINTS;
}

/** The SVG data of some spans of an open path. */
export function spansOf(path: DrawnPath, first: number, count: number): string {
  const { x, y } = path.points[first];
  const spans = outlineOf(path).match(/[LC][^LC]*/g) ?? [];
  return `M${x} ${y}${spans.slice(first, first + count).join('')}`;
}

/** A path's exact curve. Whatever an edit left alone is taken, as it is, from `previous`. */
export function layStretches(
  path: DrawnPath,
  previous: readonly PathStretch[] = [],
): PathStretch[] {
  const { points, closed, curve, alpha } = path;
  if (!isLong(path)) return points.length ? [stretchOf(path, points, [], outlineOf(path))] : [];

  const spans = closed ? points.length : points.length - 1;
  const stretches: PathStretch[] = [];
  for (let first = 0; first < spans; first += STRETCH_SPANS) {
    const last = Math.min(first + STRETCH_SPANS, spans);
    const from = neighbourOf(path, first, -1);
    const shaping = pointsBetween(path, from, neighbourOf(path, last, 1));
    const inputs = [curve, alpha, from, last, ...shaping];
    const kept = previous[stretches.length];
    if (kept && sameItems(kept.inputs, inputs)) {
      stretches.push(kept);
      continue;
    }
    const d = spansOf({ ...path, closed: false, points: shaping }, first - from, last - first);
    stretches.push(stretchOf(path, pointsBetween(path, first, last), inputs, d));
  }
  return stretches;
}

/** The stretches as a drag has them, parted into those that it leaves in place and the rest. */
export interface Parted {
  /** As many as there were, with an empty one for each that has been lifted. */
  resting: readonly PathStretch[];
  lifted: readonly PathStretch[];
}

/** Parts a draft of the path that was `laid`. `resting` stays the same list for as long as it can. */
export function partStretches(
  draft: DrawnPath,
  laid: readonly PathStretch[],
  previous: readonly PathStretch[] = [],
): Parted {
  const stretches = layStretches(draft, laid);
  const resting = laid.map((stretch, index) => (stretch === stretches[index] ? stretch : VACANT));
  const lifted = stretches.filter((stretch, index) => stretch !== laid[index]);
  return { resting: sameItems(resting, previous) ? previous : resting, lifted };
}

function stretchOf(
  path: DrawnPath,
  points: readonly DrawnPoint[],
  inputs: readonly unknown[],
  d: string,
): PathStretch {
  const smooth = points.filter((point) => !isCorner(path, point));
  const corners = points.filter((point) => isCorner(path, point));
  return { smooth, corners, inputs, d };
}

/** From one index to another, counting on round a loop. */
function pointsBetween({ points }: DrawnPath, from: number, to: number): DrawnPoint[] {
  return Array.from(
    { length: to - from + 1 },
    (_, step) => points[wrapped(from + step, points.length)],
  );
}

/** The index of the next point that way which lies elsewhere, and so shapes a spline at `index`. */
function neighbourOf({ points, closed }: DrawnPath, index: number, way: 1 | -1): number {
  const pointAt = (at: number): DrawnPoint => points[wrapped(at, points.length)];
  const openEnd = way > 0 ? points.length - 1 : 0;
  const limit = closed ? index + way * points.length : openEnd;
  let at = index;
  while (at !== limit && !gap(pointAt(at), pointAt(index))) at += way;
  return at;
}
