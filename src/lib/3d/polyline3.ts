import { checkOptions } from '../core/options.js';
import { line3Of } from './cubic.js';
import { CURVE3_RULES, readMarks3 } from './input.js';
import { pathThrough } from './space-path.js';
import type { Curve3Options, Path3, PathPoint3 } from './types.js';

/**
 * Straight lines through points in space.
 *
 * @example
 * ```ts
 * import { polyline3 } from 'wayline/3d';
 *
 * const delivery = polyline3([[0, 0, 0], [0, 30, 0], [40, 30, 30], [40, 0, 30]]);
 * delivery.length; // 110
 * ```
 */
export function polyline3<D>(
  points: readonly PathPoint3<D>[],
  options: Curve3Options = {},
): Path3<D> {
  checkOptions('polyline3', options, CURVE3_RULES);
  const marks = readMarks3('points', points);
  return pathThrough(marks, options, (from, to) => line3Of(marks[from], marks[to]));
}
