import { checkCount, checkPositive } from '../check.js';
import { fail } from '../errors.js';
import type { Extent } from '../extent.js';
import { MAX_COUNT } from '../limits.js';
import { checkedLater, checkOptions } from '../options.js';
import type { SampleOptions } from './types.js';

/** Rounding must neither lose the end of an open path nor repeat the start of a closed one. */
const ROUNDING = 1e-12;

export function sampleOf<P>(
  line: Extent & { at(distance: number): P },
  options: SampleOptions,
): P[] {
  const { length, closed } = line;
  const { count, spacing } = checkOptions('sample', options, {
    count: checkedLater,
    spacing: checkPositive,
  });
  if (spacing === undefined) {
    const total = checkCount('count', count, 2, MAX_COUNT);
    return Array.from({ length: total }, (_, index) => line.at((index / (total - 1)) * length));
  }

  if (count !== undefined) fail('count', 'left out when spacing is given', count);
  const steps = Math.floor((length / spacing) * (closed ? 1 - ROUNDING : 1 + ROUNDING));
  const total = checkCount('count', steps + 1, 1, MAX_COUNT);
  return Array.from({ length: total }, (_, index) => line.at(Math.min(index * spacing, length)));
}
