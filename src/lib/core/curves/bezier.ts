import { checkOptions } from '../options.js';
import { fail } from '../errors.js';
import { cubicOf } from '../path/cubic.js';
import { MeasuredPath } from '../path/measured-path.js';
import { chain, readMarks, renumber, type Mark, type PathPoint } from '../path/outline.js';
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
  const { marks, controlsOf } = bezierSpans(points, closed);
  const outline = chain(marks, closed, (from, to) => cubicOf(...controlsOf(from, to)));
  return new MeasuredPath(outline, options.tolerance);
}

/** Sorts a chain's points, flat or in space, into those on the curve and the controls of each span. */
export function bezierSpans<M extends Mark<unknown>>(
  points: readonly M[],
  closed: boolean,
): { marks: M[]; controlsOf(from: number, to: number): [M, M, M, M] } {
  const endsOnCurve = points.length % 3 === 1;
  const curvesBack = closed && points.length % 3 === 0;
  if (!endsOnCurve && !curvesBack) {
    fail('controlPoints', 'a start and three points for each cubic: 4, 7, 10…', points);
  }
  const marks = renumber(points.filter((_, at) => at % 3 === 0));
  return {
    marks,
    controlsOf(from, to) {
      const end = marks[to];
      // The line that closes a chain has no controls of its own.
      const [start, first = start, second = end] = points.slice(3 * from, 3 * from + 3);
      return [start, first, second, end];
    },
  };
}
