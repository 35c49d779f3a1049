// What lies under a pointer. `reach` is how far off it may be, in the work's units.
import type { NearestPoint, Path, Point, TilePosition } from 'wayline';
import { spanAt } from './curve.js';
import { handlesAt } from './handles.js';
import { gap, plus } from './numbers.js';
import type { Road } from './roads.js';
import { spaceOf, spotsOf } from './spots.js';
import type { Selected, Side, Spot, Subject, Work } from './types.js';

/** Something to drag: a spot, or one of its handles. */
export interface Grip {
  spot: Spot;
  side?: Side;
  at: Point;
}

export function roadWidth({ sprite }: Work): number {
  return sprite.width * 0.56;
}

export function closest<T>(items: T[], gapOf: (item: T) => number, reach: number): T | undefined {
  let found: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const away = gapOf(item);
    if (away >= least) continue;
    found = item;
    least = away;
  }
  return least <= reach ? found : undefined;
}

/** Beyond this many points, the handles of all would hide the curve. */
const MAX_HANDLED = 60;

/** The handles on show: all of a short Hermite path's, or else those of the selected point. */
export function handleGrips(
  work: Work,
  subject: Subject,
  selected?: Selected,
  outer = false,
): Grip[] {
  if (subject === 'board') return [];
  const path = work.paths[subject];
  const showsAll = path.curve === 'hermite' && path.points.length <= MAX_HANDLED;
  const spots = showsAll ? spotsOf(work, subject) : [selected];
  return spots.flatMap((spot) => {
    if (spot?.kind !== 'point' || !path.points[spot.index]) return [];
    return handlesAt(path, spot.index, outer)
      .filter(([, offset]) => gap(offset))
      .map(([side, offset]) => ({ spot, side, at: plus(spaceOf(work, spot), offset) }));
  });
}

export function gripAt(
  { work, subject, selected }: { work: Work; subject: Subject; selected?: Selected },
  at: Point,
  reach: number,
  outer = false,
): Grip | undefined {
  const spots = spotsOf(work, subject).map((spot) => ({ spot, at: spaceOf(work, spot) }));
  const grips = [...spots, ...handleGrips(work, subject, selected, outer)];
  const radius = subject === 'board' ? roadWidth(work) / 3 : 0;
  return closest(grips, (grip) => gap(grip.at, at), Math.max(reach, radius));
}

/** The nearest place on any road, and the position that a tile added there would have. */
export function roadAt(
  roads: readonly Road[],
  at: Point,
  reach: number,
): { position: TilePosition; at: Point } | undefined {
  const places = roads.flatMap((road, seg) =>
    road.map((stretch) => ({ seg, stretch, near: stretch.path.nearest(at) })),
  );
  const found = closest(places, ({ near }) => near.gap, reach);
  if (!found) return undefined;
  const { seg, stretch, near } = found;
  const ti = stretch.firstStep + spanAt(stretch.path, near.distance);
  return { position: { kind: 'tile', seg, ti }, at: near };
}

export function curveAt(path: Path, at: Point, reach: number): NearestPoint | undefined {
  const near = path.nearest(at);
  return path.length && near.gap <= reach ? near : undefined;
}
