import { bisect, countUpTo } from '../numbers.js';
import { isStraight } from './cubic.js';
import { measure, scratch, survey, termsOf } from './gauge.js';
import type { MeasuredPath } from './measured-path.js';
import { END, HEADING, ROW, START, T } from './row.js';

/**
 * Finds a distance on the source cubics, as an index and a t. On a straight cubic, t is a fraction
 * of its length. At a joint, `arriving` takes the cubic that ends there.
 */
export function locate(
  { outline, table, joints, length }: MeasuredPath,
  distance: number,
  arriving: boolean = distance === length,
): [cubic: number, t: number] {
  let cubic = countUpTo(joints, distance) - 1;
  while (arriving && cubic && joints[cubic] === distance) cubic--;
  const share = (distance - joints[cubic]) / (joints[cubic + 1] - joints[cubic]) || 0;
  if (share % 1 === 0 || isStraight(outline.cubics[cubic])) return [cubic, share];

  const piece = table.pieceAt(distance);
  const terms = termsOf(outline.cubics[cubic]);
  scratch[T] = table.rows[piece * ROW + T];
  // Bisection, as Newton's method would divide by a cusp's zero speed.
  const t = bisect(scratch[T], table.rows[piece * ROW + ROW + T] || 1, (guess) => {
    scratch[END + T] = guess;
    measure(terms, scratch, 0);
    return scratch[END + START] < distance - table.startOf(piece);
  });
  return [cubic, t];
}

/** The exact curvature of the source cubic. */
export function curvatureOn(path: MeasuredPath, distance: number): number {
  const [index, t] = locate(path, distance);
  const cubic = path.outline.cubics[index];
  scratch[T] = t;
  survey(termsOf(cubic), scratch, 0, 0, 0);
  return (!isStraight(cubic) && scratch[HEADING + 1]) || 0;
}
