import { checkOptions } from '../options.js';
import { fail } from '../errors.js';
import { lineCubic } from '../path/cubic.js';
import { MeasuredPath } from '../path/measured-path.js';
import { chain, readMarks, type PathPoint } from '../path/outline.js';
import type { Path } from '../path/types.js';
import { CURVE_RULES, type CurveOptions } from './options.js';

/**
 * A chain of cubic Bézier curves.
 *
 * Give the start, then two controls and an end for each cubic: 4, 7, 10… points. Only the points
 * on the curve become waypoints. If it is `closed`, leave out the last end to curve back to the
 * start; otherwise a straight line closes it.
 *
 * @example
 * ```ts
 * import { bezier } from 'wayline';
 *
 * const hop = bezier([[0, 0], [20, -80], [100, -80], [120, 0]]);
 * ```
 */
export function bezier<D>(
  controlPoints: readonly PathPoint<D>[],
  options: CurveOptions = {},
): Path<D> {
  const { closed = false } = checkOptions('bezier', options, CURVE_RULES);
  const points = readMarks('controlPoints', controlPoints);
  if (points.length % 3 !== 1 && !(closed && points.length % 3 === 0)) {
    fail('controlPoints', 'a start and three points for each cubic: 4, 7, 10…', controlPoints);
  }
  const marks = points.filter((_, at) => at % 3 === 0).map((point, joint) => ({ ...point, joint }));
  const outline = chain(marks, closed, (from, to) => {
    const [start, first, second] = points.slice(3 * from, 3 * from + 3);
    const end = marks[to];
    return first
      ? [start.x, start.y, first.x, first.y, second.x, second.y, end.x, end.y]
      : lineCubic(start, end);
  });
  return new MeasuredPath(outline, options.tolerance);
}
