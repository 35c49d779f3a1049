import type { Path, Point } from 'wayline';
import { gap, minus, ORIGIN } from './numbers.js';
import type { Handles } from './types.js';

/** An unbroken run of a path, as points with Bézier handles. A straight span has none. */
export interface Strand {
  points: (Point & Handles)[];
  closed: boolean;
}

/** Reads a path's exact cubics back from `toSvg`, which writes only absolute M, L, C and Z. */
export function strandsOf(path: Path): Strand[] {
  const strands: Strand[] = [];
  for (const [, letter, text] of path.toSvg().matchAll(/([MLCZ])([^MLCZ]*)/g)) {
    if (letter === 'M') strands.push({ points: [], closed: false });
    const strand = strands[strands.length - 1];
    const { points } = strand;
    const last = points[points.length - 1];
    const numbers = text.split(' ').map(Number);
    const pair = (at: number): Point => ({ x: numbers[at], y: numbers[at + 1] });

    if (letter === 'Z') {
      strand.closed = true;
    } else if (letter === 'C') {
      last.out = minus(pair(0), last);
      points.push({ ...pair(4), in: minus(pair(2), pair(4)), out: ORIGIN });
    } else {
      points.push({ ...pair(0), in: ORIGIN, out: ORIGIN });
    }
  }
  return strands;
}

/** Closes a strand that ends where it starts, so that the seam is one point and not two. */
export function welded(strand: Strand, within: number): Strand {
  const { points } = strand;
  const [first, last] = [points[0], points[points.length - 1]];
  if (points.length < 3 || gap(first, last) > within) return strand;
  return { closed: true, points: [{ ...first, in: last.in }, ...points.slice(1, -1)] };
}
