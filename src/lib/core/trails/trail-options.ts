import { checkNonNegative, checkPositive, orInfinity } from '../check.js';
import { checkedLater, checkOptions } from '../options.js';
import type { Wrap } from './wrap.js';

/** The options of `headTrail`. */
export interface TrailOptions {
  /**
   * The least movement that records a point. A few pixels smooth a pointer's jitter. The head
   * itself is always exact, and slower movement adds up. Default: 0.
   */
  minStep?: number | undefined;
  /**
   * How much of the trail to keep, if that is more than its followers need. Default: what they
   * need, or 1,000 units while it has none. A head that has a `speed` also keeps 3,600 points more,
   * to back up along.
   */
  length?: number | undefined;
  /** Makes leaving one edge for the other add only the true distance. Followers wrap too. */
  wrap?: Wrap | undefined;
  /** A move longer than this is a jump: it adds no distance, and followers jump there too. */
  teleport?: number | undefined;
}

export function readTrailOptions(options: TrailOptions): TrailOptions {
  const { minStep, length, wrap, teleport } = checkOptions('headTrail', options, {
    minStep: checkNonNegative,
    length: checkNonNegative,
    wrap: checkedLater,
    teleport: orInfinity(checkPositive),
  });
  if (wrap === undefined) return { minStep, length, teleport };
  const width = checkPositive('wrap.width', wrap?.width);
  const height = checkPositive('wrap.height', wrap.height);
  return { minStep, length, teleport, wrap: { width, height } };
}
