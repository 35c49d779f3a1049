import { checkNonNegative, checkNumber } from '../check.js';
import { fail } from '../errors.js';
import type { Extent } from '../extent.js';
import { bisect, gapBetween, lerp } from '../numbers.js';
import { checkOptions } from '../options.js';
import type { Point, Pose } from '../types.js';
import { confine, type Measured } from './measured.js';
import type { Table } from './table.js';
import type { NearestOptions, NearestPoint } from './types.js';

/** A piece turns too little to hide a second dip in the gap within this share of its length. */
const ONE_DIP = 0.25;

/** The distances from one place on a line to a later one. */
export type Stretch = readonly [from: number, to: number];

/** How the point that is asked about looks from a place on the line. */
export interface Target {
  gapFrom(piece: number, distance: number): number;
  isAheadOf(piece: number, distance: number): boolean;
}

export interface Closest {
  piece: number;
  distance: number;
  gap: number;
}

/** The closest point of a flat path. */
export function nearestOn(path: Measured, point: Point, options: NearestOptions): NearestPoint {
  const { table } = path;
  const pose: Pose = { x: 0, y: 0, heading: 0 };
  const { piece, distance, gap } = closestIn(table, stretchesToSearch(path, options), {
    gapFrom: (piece, distance) => gapBetween(table.poseIn(piece, distance, pose), point),
    isAheadOf(piece, distance) {
      const { x, y, heading } = table.poseIn(piece, distance, pose);
      return (x - point.x) * Math.cos(heading) + (y - point.y) * Math.sin(heading) < 0;
    },
  });
  const { x, y } = table.poseIn(piece, distance, pose);
  return { x, y, distance, gap };
}

/** The stretch that the options ask for, in parts if it crosses the seam. */
export function stretchesToSearch(line: Extent, options: NearestOptions): Stretch[] {
  const { length, closed } = line;
  const { near, within } = checkOptions('nearest', options, {
    near: checkNumber,
    within: checkNonNegative,
  });
  if (within !== undefined && near === undefined) fail('near', 'given with within', near);
  const centre = confine(line, near ?? 0);
  const reach = near === undefined ? length : (within ?? length / 10);
  const centres = closed ? [centre, centre - length, centre + length] : [centre];
  return centres
    .map((middle): Stretch => [Math.max(middle - reach, 0), Math.min(middle + reach, length)])
    .filter(([from, to]) => from <= to);
}

export function closestIn(table: Table, stretches: readonly Stretch[], target: Target): Closest {
  let best: Closest = { piece: 0, distance: 0, gap: Infinity };

  const visit = (piece: number, distance: number): number => {
    const gap = target.gapFrom(piece, distance);
    if (gap < best.gap) best = { piece, distance, gap };
    return gap;
  };

  /** Visits both ends, and gives the least that the gap could be between them. */
  const visitEnds = (piece: number, low: number, high: number): number =>
    (visit(piece, low) + visit(piece, high) + low - high) / 2;

  const visitDips = (piece: number, low: number, high: number): void => {
    const leastGap = visitEnds(piece, low, high);
    for (let share = 0; share < 1 && leastGap < best.gap; share += ONE_DIP) {
      const from = lerp(low, high, share);
      const to = lerp(low, high, share + ONE_DIP);
      const foot = bisect(from, to, (distance) => target.isAheadOf(piece, distance));
      visit(piece, foot);
    }
  };

  // The ends come first, so that most pieces can be ruled out without a search.
  for (const search of [visitEnds, visitDips]) {
    for (const [from, to] of stretches) {
      const last = table.pieceAt(to);
      for (let piece = table.pieceAt(from); piece <= last; piece++) {
        search(piece, Math.max(from, table.startOf(piece)), Math.min(to, table.endOf(piece)));
      }
    }
  }
  return best;
}
