import { checkCount, checkOptions, checkPositive } from '../check.js';
import { fail } from '../errors.js';
import { checkLimit, MAX_COUNT } from '../limits.js';
import type { Pose } from '../types.js';
import type { Path, SampleOptions } from './types.js';

export function sampleOf(path: Path, options: SampleOptions): Pose[] {
  const { count, spacing } = checkOptions('sample', options, ['count', 'spacing']);
  const { length } = path;
  if (spacing === undefined) {
    checkCount('count', count, 2, MAX_COUNT);
    return Array.from({ length: count }, (_, index) => path.at((index / (count - 1)) * length));
  }
  if (count !== undefined) fail('count', 'left out when spacing is given', count);

  // Rounding must neither lose the end of an open path nor repeat the start of a closed one.
  const steps = length / checkPositive('spacing', spacing);
  const fitting = 1 + Math.floor(steps * (path.closed ? 1 - 1e-12 : 1 + 1e-12));
  checkLimit('The number of samples', fitting, MAX_COUNT);
  return Array.from({ length: fitting }, (_, index) => path.at(Math.min(index * spacing, length)));
}
