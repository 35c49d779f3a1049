import { checkCount, checkPositive } from '../check.js';
import { checkedLater, checkOptions } from '../options.js';
import { fail } from '../errors.js';
import { MAX_COUNT } from '../limits.js';
import type { Pose } from '../types.js';
import type { Path, SampleOptions } from './types.js';

export function sampleOf(path: Path, options: SampleOptions): Pose[] {
  const { count, spacing } = checkOptions('sample', options, {
    count: checkedLater,
    spacing: checkPositive,
  });
  const { length } = path;
  if (spacing && count !== undefined) fail('count', 'left out when spacing is given', count);

  // Rounding must neither lose the end of an open path nor repeat the start of a closed one.
  const fitting =
    spacing && 1 + Math.floor((length / spacing) * (path.closed ? 1 - 1e-12 : 1 + 1e-12));
  const total = checkCount('count', fitting ?? count, spacing ? 1 : 2, MAX_COUNT);
  return Array.from({ length: total }, (_, index) =>
    path.at(spacing ? Math.min(index * spacing, length) : (index / (total - 1)) * length),
  );
}
