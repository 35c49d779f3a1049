import { checkOptions } from '../options.js';
import { lineCubic } from '../path/cubic.js';
import { MeasuredPath } from '../path/measured-path.js';
import { chain, readMarks, type PathPoint } from '../path/outline.js';
import type { Path } from '../path/types.js';
import { CURVE_RULES, type CurveOptions } from './options.js';

/**
 * Straight lines through points.
 *
 * @example
 * ```ts
 * import { polyline } from 'wayline';
 *
 * const patrol = polyline([[0, 0], [120, 0], [120, 50]], { closed: true });
 * patrol.length; // 300
 * ```
 */
export function polyline<D>(points: readonly PathPoint<D>[], options: CurveOptions = {}): Path<D> {
  const { closed = false } = checkOptions('polyline', options, CURVE_RULES);
  const marks = readMarks('points', points);
  const outline = chain(marks, closed, (from, to) => lineCubic(marks[from], marks[to]));
  return new MeasuredPath(outline, options.tolerance);
}
