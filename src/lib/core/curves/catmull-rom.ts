import { checkNonNegative, oneOf } from '../check.js';
import { checkOptions } from '../options.js';
import { fail } from '../errors.js';
import { gapBetween, modulo } from '../numbers.js';
import { lineCubic, type Cubic } from '../path/cubic.js';
import { MeasuredPath } from '../path/measured-path.js';
import { chain, readMarks, type PathPoint } from '../path/outline.js';
import type { Path } from '../path/types.js';
import type { Point } from '../types.js';
import { CURVE_RULES, type CurveOptions } from './options.js';

/** The options of `catmullRom` and `splinePath`. */
export interface CatmullRomOptions extends CurveOptions {
  /**
   * From 0 to 1. 0 is the classic uniform spline, which overshoots between uneven points; 1 is
   * chordal. Default: 0.5, centripetal, which makes no loop or cusp between two points.
   */
  alpha?: number | undefined;
  /**
   * `'mirror'` passes through every point. `'guide'` uses the first and last points only to shape
   * the curve, so they are not waypoints. Default: `'mirror'`.
   */
  ends?: 'mirror' | 'guide' | undefined;
}

export const CENTRIPETAL = 0.5;

/**
 * A smooth curve through points.
 *
 * At a `corner` point it arrives and leaves along its chords. A repeated point is a waypoint of
 * its own and leaves the shape as it was.
 *
 * @example
 * ```ts
 * import { catmullRom } from 'wayline';
 *
 * const track = catmullRom([[0, 0], [200, 40], [160, 180], [20, 120]], { closed: true });
 * ```
 */
export function catmullRom<D>(
  points: readonly PathPoint<D>[],
  options: CatmullRomOptions = {},
): Path<D> {
  const {
    closed = false,
    alpha = CENTRIPETAL,
    ends,
  } = checkCatmullRomOptions('catmullRom', options);
  const guides = ends === 'guide' ? 1 : 0;
  const all = readMarks('points', points, 1 + 2 * guides);
  const marks = guides ? all.slice(1, -1).map((mark, joint) => ({ ...mark, joint })) : all;

  /** The next point that way which lies elsewhere; none past a corner or an end. */
  const neighbour = (index: number, way: 1 | -1): Point | undefined => {
    for (let at = index; all[at] && !(points[at] as { corner?: boolean }).corner;) {
      at = closed ? modulo(at + way, all.length) : at + way;
      const isGuide = guides && !marks[at - 1];
      if (all[at] && (isGuide || gapBetween(all[at], all[index]))) return all[at];
    }
    return undefined;
  };
  const outline = chain(marks, closed, (from, to) => {
    const start = marks[from];
    const end = marks[to];
    if (!gapBetween(start, end)) return lineCubic(start, end);
    const before = neighbour(from + guides, -1);
    return catmullRomCubic(before, start, end, neighbour(to + guides, 1), alpha);
  });
  return new MeasuredPath(outline, options.tolerance);
}

export function checkCatmullRomOptions(
  owner: string,
  options: CatmullRomOptions,
): CatmullRomOptions {
  const { closed, ends } = checkOptions(owner, options, {
    alpha: (name, value) => checkNonNegative(name, value) > 1 && fail(name, 'from 0 to 1', value),
    ends: oneOf('mirror', 'guide'),
    ...CURVE_RULES,
  });
  return closed && ends === 'guide' ? fail('ends', 'left out when closed is given', ends) : options;
}

/** The spline's span from `start` to `end`. A missing neighbour is mirrored. */
export function catmullRomCubic(
  before: Point | undefined,
  start: Point,
  end: Point,
  after: Point | undefined,
  alpha: number,
): Cubic {
  if (!before && !after) return lineCubic(start, end);
  const first = control(before, start, end, alpha);
  const second = control(after, end, start, alpha);
  return [start.x, start.y, first.x, first.y, second.x, second.y, end.x, end.y];
}

/**
 * The control beside `point` on its span toward `other`, from the Barry-Goldman tangent: each chord
 * takes a time of its length to the power `alpha`.
 */
function control(neighbour: Point | undefined, point: Point, other: Point, alpha: number): Point {
  let ratio = neighbour ? (gapBetween(point, other) / gapBetween(point, neighbour)) ** alpha : 0;
  // A neighbour in the same place has no direction to give.
  if (!(ratio < 1e100)) ratio = 0;
  const { x, y } = neighbour ?? point;
  return {
    x: point.x + (other.x - point.x + ratio * ratio * (point.x - x)) / (3 + 3 * ratio),
    y: point.y + (other.y - point.y + ratio * ratio * (point.y - y)) / (3 + 3 * ratio),
  };
}
