import { modulo } from '../../core/numbers.js';
import type { Stretch } from './stretch.js';

/** A pattern with more dashes than this is too fine to see, and is drawn solid. */
const MOST_DASHES = 10_000;

/** The values of `stroke-dasharray` and `stroke-dashoffset`. */
export interface Dashes {
  lengths: number[];
  offset: number;
}

/**
 * The dashes and gaps of a computed `stroke-dasharray`. One that never repeats within `length` is
 * the usual way to hide a stroke until it is drawn, and counts as none.
 */
export function readPattern(dasharray: string, length: number): number[] {
  const listed = dasharray.split(/[\s,]+/).map((each) => Number(each.replace(/px$/, '')));
  const pattern = listed.length % 2 === 0 ? listed : [...listed, ...listed];
  const period = sum(pattern);
  const repeats = period < length && (length / period) * pattern.length < 2 * MOST_DASHES;
  return repeats ? pattern : [];
}

/** The dashes that show only a stretch of a stroke, in its own pattern if it has one. */
export function dashesFor([start, end]: Stretch, length: number, pattern: number[]): Dashes {
  const first = modulo(start, length);
  const last = first + (end - start);
  // Round the seam of a closed shape. The dash runs on past the end, so that no sliver is missed.
  const stretches: Stretch[] =
    last > length
      ? [
          [0, last - length],
          [first, 2 * length],
        ]
      : [[first, last]];
  const edges = end > start ? stretches.flatMap((each) => edgesWithin(each, pattern)) : [];

  const rest = 4 * length;
  // A dash of no length still has its caps, so an empty stroke lies wholly in a gap.
  if (edges.length === 0) return { lengths: [length, rest], offset: 2 * length };
  const lengths = [...edges.slice(1).map((edge, i) => edge - edges[i]), rest];
  return { lengths, offset: edges[0] === 0 ? 0 : sum(lengths) - edges[0] };
}

/** Where each dash of a pattern starts and ends within a stretch. */
function edgesWithin([start, end]: Stretch, pattern: number[]): number[] {
  if (pattern.length === 0) return [start, end];
  const edges: number[] = [];
  let dashStart = 0;
  for (let i = 0; dashStart < end; i = (i + 2) % pattern.length) {
    const dashEnd = dashStart + pattern[i];
    if (dashEnd >= start) edges.push(Math.max(dashStart, start), Math.min(dashEnd, end));
    dashStart = dashEnd + pattern[i + 1];
  }
  return edges;
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
