import { checkDistance, checkNumber, checkPoint, isObject } from '../../core/check.js';
import { fail } from '../../core/errors.js';
import { clamp, gapBetween, lerp } from '../../core/numbers.js';
import type { Path } from '../../core/path/types.js';
import type { Distance, Point } from '../../core/types.js';
import { convertDistance, type Measure, type Outline } from './outline.js';

/** What a pose tells of where its mover is. */
interface Mover extends Point {
  distance: number | undefined;
  progress: number | undefined;
}

/** Where a stroke should end: at a progress, or on a mover. */
export type Tip = number | Mover;

/** Two distances in ascending order. On a closed outline they may lie on different laps. */
export type Stretch = [start: number, end: number];

interface Ends<T> {
  from: T;
  to: T;
}

/** A mover found on one measure of the outline. */
interface Sighting {
  measure: Measure;
  distance: number;
  gap: number;
}

/** Two measurements of one curve may each be off by a tolerance, both along it and across it. */
const TOLERANCES_APART = 4;

export function readTip(value: unknown): Tip {
  const name = 'The value given to drawPath';
  if (typeof value === 'number') return clamp(checkNumber(name, value), 0, 1);
  if (!isObject(value) || Array.isArray(value))
    fail(name, 'a pose, or a number from 0 to 1', value);
  const optional = (field: string): number | undefined =>
    value[field] === undefined ? undefined : checkNumber(`${name}.${field}`, value[field]);
  const { x, y } = checkPoint(name, value);
  return { x, y, distance: optional('distance'), progress: optional('progress') };
}

/** The stretch between `from` and the tip, in the shape's own units. */
export function stretchTo(tip: Tip, outline: Outline, ends: Ends<Distance>): Stretch {
  if (outline.placed.path.length === 0) return [0, 0];
  const sighting = typeof tip === 'number' ? undefined : findMover(tip, outline);
  const measure = sighting?.measure ?? outline.placed;
  const { from, to } = endsOn(measure.path, ends);
  const progress = typeof tip === 'number' ? tip : (tip.progress ?? 0);
  const expected = lerp(from, to, progress);
  const reached = sighting ? unwrap(sighting, { from, to }, expected) : expected;

  const inOwnUnits = (distance: number): number => convertDistance(distance, measure, outline.own);
  if (Math.abs(reached - from) <= slackOf(measure.path)) return [0, 0];
  return [inOwnUnits(Math.min(from, reached)), inOwnUnits(Math.max(from, reached))];
}

function endsOn({ length, closed }: Path, ends: Ends<Distance>): Ends<number> {
  const resolve = (name: 'from' | 'to'): number => {
    const distance = checkDistance(name, ends[name], length);
    return closed ? distance : clamp(distance, 0, length);
  };
  return { from: resolve('from'), to: resolve('to') };
}

/** A pose does not say which units it is in, so it is sought in both. */
function findMover(mover: Mover, { own, placed }: Outline): Sighting {
  const asPlaced = sight(mover, placed);
  if (own === placed) return asPlaced;
  const asOwn = sight(mover, own);
  const fitsAlike = Math.abs(asOwn.gap - asPlaced.gap) <= slackOf(placed.path);
  if (!fitsAlike) return asOwn.gap < asPlaced.gap ? asOwn : asPlaced;

  // A line that is scaled along itself passes through the same places. Only its length differs.
  const fitsProgress = ({ measure: { path }, distance }: Sighting): boolean =>
    mover.progress !== undefined &&
    Math.abs(mover.progress * path.length - distance) <= slackOf(path);
  return fitsProgress(asOwn) && !fitsProgress(asPlaced) ? asOwn : asPlaced;
}

/** The mover's own distance tells crossings apart, and holds beside the line too, after `offset`. */
function sight(mover: Mover, measure: Measure): Sighting {
  const { path } = measure;
  if (mover.distance === undefined) return { measure, ...path.nearest(mover) };
  const distance = clamp(mover.distance, 0, path.length);
  const claimed = { measure, distance, gap: gapBetween(path.at(distance), mover) };
  if (claimed.gap <= slackOf(path)) return claimed;

  // On a slice or the reverse of the outline, distances are counted from somewhere else.
  const nearest = path.nearest(mover);
  return nearest.gap <= slackOf(path) ? { measure, ...nearest } : claimed;
}

/** A pose's distance starts again at the seam. This puts it on the lap between `from` and `to`. */
function unwrap({ measure, distance }: Sighting, ends: Ends<number>, expected: number): number {
  const { length, closed } = measure.path;
  const low = Math.min(ends.from, ends.to);
  const high = Math.max(ends.from, ends.to);
  const crossesSeam = closed && (low < 0 || high > length);
  if (!crossesSeam) return distance;

  const slack = slackOf(measure.path);
  const firstLap = Math.ceil((low - slack - distance) / length);
  const lastLap = Math.floor((high + slack - distance) / length);
  const likeliestLap = Math.round((expected - distance) / length);
  return distance + length * clamp(likeliestLap, firstLap, Math.max(firstLap, lastLap));
}

function slackOf(path: Path): number {
  return TOLERANCES_APART * path.tolerance;
}
