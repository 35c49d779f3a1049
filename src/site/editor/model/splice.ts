// Splitting a path, and joining two.
import type { Point } from 'wayline';
import { isSmooth } from './handles.js';
import { closest } from './hit.js';
import { amended } from './lists.js';
import { gap, ORIGIN } from './numbers.js';
import { asBezier, indexOfEnd } from './path-edits.js';
import type { Outcome } from './scene.js';
import { reversed } from './turning.js';
import type { DrawnPath, DrawnPoint, End, Work } from './types.js';
import { hasPoints, withOffshoot, withPath } from './work.js';

const BECAME_BEZIER = 'It is now a Bézier path, which keeps its shape.';
const ENDS = ['end', 'start'] as const;

export interface PathEnd {
  path: number;
  end: End;
}

export function pointAtEnd({ paths }: Work, { path, end }: PathEnd): DrawnPoint {
  return paths[path].points[indexOfEnd(paths[path], end)];
}

function endsOf({ paths }: Work, path: number): PathEnd[] {
  const isOpen = hasPoints(paths[path]) && !paths[path].closed;
  return isOpen ? ENDS.map((end) => ({ path, end })) : [];
}

/** The ends of every open path but one. */
export function otherEnds(work: Work, subject: number): PathEnd[] {
  return work.paths.flatMap((_, path) => (path === subject ? [] : endsOf(work, path)));
}

export function otherEndNear(
  work: Work,
  subject: number,
  at: Point,
  reach: number,
): PathEnd | undefined {
  return closest(otherEnds(work, subject), (end) => gap(pointAtEnd(work, end), at), reach);
}

export function canSplit({ closed, points }: DrawnPath, index: number): boolean {
  return closed || (index > 0 && index < points.length - 1);
}

/** Cuts a path in two at a point, or opens a loop there. The line stays as it was. */
export function splitAt(work: Work, subject: number, index: number): Outcome {
  const whole = work.paths[subject];
  const selected = { kind: 'point', path: subject, index } as const;
  if (!canSplit(whole, index)) return { selected, advice: 'The path already ends at this point.' };

  // A spline's shape at a point comes from both neighbours, and each half would lose one.
  const wouldRelax = whole.curve === 'catmullRom' && !whole.points[index].corner;
  const path = wouldRelax ? asBezier(whole) : whole;
  const advice = wouldRelax ? BECAME_BEZIER : undefined;
  const before = path.points.slice(0, index + 1);
  const after = path.points.slice(index);
  if (path.closed) {
    const points = [...after, ...before];
    const opened = withPath(work, subject, { ...path, closed: false, points });
    return { work: opened, selected: { ...selected, index: points.length - 1 }, advice };
  }
  const halved = withPath(work, subject, { ...path, points: before });
  return { work: withOffshoot(halved, subject, { ...path, points: after }), selected, advice };
}

/** Joins a path to the nearest end of another: from the end at `index` if that is one, or from either. */
export function joinNearest(work: Work, subject: number, index?: number): Outcome {
  const own = endsOf(work, subject);
  const chosen = own.filter(({ end }) => indexOfEnd(work.paths[subject], end) === index);
  const pairs = (chosen.length ? chosen : own).flatMap((from) =>
    otherEnds(work, subject).map((to) => ({ from, to })),
  );
  const lengthOf = ({ from, to }: (typeof pairs)[number]): number =>
    gap(pointAtEnd(work, from), pointAtEnd(work, to));
  const pair = closest(pairs, lengthOf, Infinity);
  return pair ? joinEnds(work, pair.from, pair.to) : { advice: 'Joining takes two open paths.' };
}

/** Makes one path of two. It keeps the name and the direction of the first. */
export function joinEnds(work: Work, from: PathEnd, to: PathEnd): Outcome {
  const own = work.paths[from.path];
  const other = (from.end === to.end ? reversed(work, to.path) : work).paths[to.path];
  if (own.origin && other.origin && JSON.stringify(own.origin) !== JSON.stringify(other.origin)) {
    return { advice: 'These tracks are measured from different places on the globe.' };
  }

  const isAlike =
    own.curve === other.curve && (own.curve !== 'catmullRom' || own.alpha === other.alpha);
  const [kept, taken] = isAlike ? [own, other] : [asBezier(own), asBezier(other)];
  const [first, second] = from.end === 'end' ? [kept, taken] : [taken, kept];
  const joined = amended(kept, {
    origin: own.origin ?? other.origin,
    points: chained(first, second),
  });

  const paths = work.paths.with(from.path, joined).toSpliced(to.path, 1);
  const subject = paths.indexOf(joined);
  return {
    work: { ...work, paths },
    subject,
    selected: { kind: 'point', path: subject, index: indexOfEnd(joined, from.end) },
    growing: from.end,
    advice: joined.curve === own.curve ? undefined : BECAME_BEZIER,
  };
}

/** The points of one path and then another. Ends in the same place become one point. */
function chained(first: DrawnPath, second: DrawnPath): DrawnPoint[] {
  const last = first.points[first.points.length - 1];
  const [next, ...rest] = second.points;
  if (gap(last, next) || !canMerge(first, last, next)) return [...first.points, ...second.points];

  const seam = { ...next, ...last };
  if (first.curve !== 'bezier') return [...first.points.slice(0, -1), seam, ...rest];
  const handles = { in: last.in ?? ORIGIN, out: next.out ?? ORIGIN };
  const point = amended(seam, { ...handles, corner: !isSmooth(handles) || undefined });
  return [...first.points.slice(0, -1), point, ...rest];
}

/** Whether one point can hold all that two do. */
function canMerge({ curve }: DrawnPath, a: DrawnPoint, b: DrawnPoint): boolean {
  const fields = [
    'name',
    'wait',
    'data',
    ...(curve === 'hermite' ? ['vx', 'vy'] : []),
  ] as (keyof DrawnPoint)[];
  const differs = (field: keyof DrawnPoint): boolean =>
    field in a && field in b && JSON.stringify(a[field]) !== JSON.stringify(b[field]);
  return !fields.some(differs);
}
