// Moving, scaling, rotating and flipping several spots at once.
import type { Point } from 'wayline';
import { inRange, minus, ORIGIN, plus, rounded } from './numbers.js';
import { mapSpots, spacesOf } from './spots.js';
import { carryFrames } from './turning.js';
import type { DrawnPoint, Subject, Work } from './types.js';
import { boxAround } from './view.js';

/** `rounded` keeps a thousandth of a size. This makes it a millionth, so that edits do not add up. */
const FINE = 1e-3;

/** Scales about a point, turns about it, and then shifts. A negative scale flips. */
export interface Transform {
  about?: Point;
  scale?: Point;
  /** In radians, clockwise on a screen. */
  angle?: number;
  shift?: Point;
}

/** Transforms the spots with these indices, in the order of `spotsOf`, and their handles. */
export function reshaped(
  work: Work,
  subject: Subject,
  indices: ReadonlySet<number>,
  transform: Transform,
): Work {
  const { about = ORIGIN, scale = { x: 1, y: 1 }, angle = 0, shift = ORIGIN } = transform;
  const change = (how: (space: DrawnPoint) => DrawnPoint): Work =>
    mapSpots(work, subject, (space, index) => (indices.has(index) ? how(space) : space));
  if (!transform.scale && !angle)
    return change((space) => ({ ...space, ...inRange(plus(space, shift)) }));

  const box = boxAround(spacesOf(work, subject).filter((_, index) => indices.has(index)));
  const size =
    Math.max(box?.width ?? 0, box?.height ?? 0) * Math.min(Math.abs(scale.x), Math.abs(scale.y));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = (offset: Point): Point => {
    const [x, y] = [offset.x * scale.x, offset.y * scale.y];
    return inRange(rounded({ x: x * cos - y * sin, y: x * sin + y * cos }, size * FINE));
  };

  return change((space) => {
    const moved = { ...space, ...inRange(plus(plus(about, shift), turned(minus(space, about)))) };
    // On a board, any field but the place may be the user's own.
    if (subject === 'board') return moved;
    if (space.in) moved.in = turned(space.in);
    if (space.out) moved.out = turned(space.out);
    if (space.vx === undefined && space.vy === undefined) return moved;
    const { x: vx, y: vy } = turned({ x: space.vx ?? 0, y: space.vy ?? 0 });
    return { ...moved, vx, vy };
  });
}

/** The same, with their frames turned to match. */
export function transformed(
  work: Work,
  subject: Subject,
  indices: ReadonlySet<number>,
  transform: Transform,
): Work {
  const next = reshaped(work, subject, indices, transform);
  const { scale, angle } = transform;
  if (!scale && !angle) return next;
  const mirrored = !!scale && scale.x * scale.y < 0;
  return carryFrames(
    work,
    next,
    subject,
    (index) => (indices.has(index) ? index : undefined),
    mirrored,
  );
}
