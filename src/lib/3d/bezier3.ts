import { bezierSpans } from '../core/curves/bezier.js';
import { checkOptions } from '../core/options.js';
import { cubic3Of } from './cubic.js';
import { CURVE3_RULES, readMarks3 } from './input.js';
import { pathThrough } from './space-path.js';
import type { Curve3Options, Path3, PathPoint3 } from './types.js';

/**
 * A chain of cubic Bézier curves in space.
 *
 * Give the start, then two controls and an end for each cubic: 4, 7, 10… points. Only the points
 * on the curve become waypoints. If it is `closed`, leave out the last end to curve back to the
 * start; otherwise a straight line closes it.
 *
 * @example
 * ```ts
 * import { bezier3 } from 'wayline/3d';
 *
 * const lob = bezier3([[0, 0, 0], [2, 8, 1], [10, 8, 5], [12, 0, 6]]);
 * ```
 */
export function bezier3<D>(
  controlPoints: readonly PathPoint3<D>[],
  options: Curve3Options = {},
): Path3<D> {
  const { closed = false } = checkOptions('bezier3', options, CURVE3_RULES);
  const { marks, controlsOf } = bezierSpans(readMarks3('controlPoints', controlPoints), closed);
  return pathThrough(marks, options, (from, to) => cubic3Of(...controlsOf(from, to)));
}
