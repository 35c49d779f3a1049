import { bisect, countUpTo } from '../numbers.js';
import type { Draft, Gauge } from './draft.js';
import { measure } from './measure.js';
import type { Measured } from './measured.js';

/** A measured line that still has the cubics it was made from. */
export interface Gauged extends Measured {
  readonly draft: Draft;
  gaugeAt(cubic: number): Gauge;
}

/**
 * Finds a distance on the source cubics, as an index and a t, with that cubic's gauge. On a
 * straight cubic, t is a fraction of its length. At a joint, `arriving` takes the one that ends there.
 */
export function locate(
  line: Gauged,
  distance: number,
  arriving: boolean = distance === line.length,
): [cubic: number, t: number, gauge: Gauge] {
  const { table, joints, draft } = line;
  let cubic = countUpTo(joints, distance) - 1;
  while (arriving && cubic > 0 && joints[cubic] === distance) cubic--;
  const length = joints[cubic + 1] - joints[cubic];
  const share = length > 0 ? (distance - joints[cubic]) / length : 0;
  const gauge = line.gaugeAt(cubic);
  if (share === 0 || share === 1 || gauge.isStraight) return [cubic, share, gauge];

  const piece = table.pieceAt(distance);
  const along = distance - table.startOf(piece);
  const nextT = table.tOf(piece + 1);
  const endsCubic = nextT === 0;
  draft.start.t = table.tOf(piece);
  // Bisection, as Newton's method would divide by a cusp's zero speed.
  const t = bisect(draft.start.t, endsCubic ? 1 : nextT, (guess) => {
    draft.end.t = guess;
    measure(gauge, draft);
    return draft.end.along < along;
  });
  return [cubic, t, gauge];
}

/** The exact slope of each channel, from the source cubic. For a straight one all are given as 0. */
export function slopesAt(line: Gauged, distance: number, arriving?: boolean): readonly number[] {
  const [, t, gauge] = locate(line, distance, arriving);
  const { start } = line.draft;
  start.t = t;
  gauge.surveyStart(start);
  return gauge.isStraight ? start.slopes.fill(0) : start.slopes;
}
