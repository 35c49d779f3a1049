import { checkNonNegative, oneOf } from '../check.js';
import { checkOptions, type Rules } from '../options.js';
import { fail } from '../errors.js';
import { gapBetween, modulo } from '../numbers.js';
import { cubicOf, lineCubic, type Cubic } from '../path/cubic.js';
import { MeasuredPath } from '../path/measured-path.js';
import { chain, readMarks, renumber, type Mark, type PathPoint } from '../path/outline.js';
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
/** With a ratio of chords beyond this, the neighbour is as good as in the same place. */
const GREATEST_RATIO = 1e100;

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
  checkCatmullRomOptions('catmullRom', options);
  const { closed = false, alpha = CENTRIPETAL } = options;
  const { marks, neighbour } = splineThrough(points, options, readMarks<D>, gapBetween);
  const outline = chain(marks, closed, (from, to) => {
    const start = marks[from];
    const end = marks[to];
    if (gapBetween(start, end) === 0) return lineCubic(start, end);
    return catmullRomCubic(neighbour(from, -1), start, end, neighbour(to, 1), alpha);
  });
  return new MeasuredPath(outline, options.tolerance);
}

export function checkCatmullRomOptions(
  owner: string,
  options: CatmullRomOptions,
  more: Rules = {},
): void {
  const { closed, ends } = checkOptions(owner, options, {
    alpha: checkAlpha,
    ends: oneOf('mirror', 'guide'),
    ...CURVE_RULES,
    ...more,
  });
  if (closed && ends === 'guide') fail('ends', 'left out when closed is given', ends);
}

function checkAlpha(name: string, value: unknown): void {
  if (checkNonNegative(name, value) > 1) fail(name, 'from 0 to 1', value);
}

/** The points that a spline passes through, and those that shape it on either side of each. */
interface Spline<M> {
  marks: M[];
  /** The next point that way from a mark which lies elsewhere; none past a corner or an end. */
  neighbour(mark: number, way: 1 | -1): M | undefined;
}

/** Reads the points of a spline, flat or in space. */
export function splineThrough<P, M extends Mark<unknown>>(
  points: readonly P[],
  { closed, ends }: CatmullRomOptions,
  read: (name: string, points: readonly P[], least: number) => M[],
  gap: (a: M, b: M) => number,
): Spline<M> {
  const guides = ends === 'guide' ? 1 : 0;
  const all = read('points', points, 1 + 2 * guides);
  const isCorner = (at: number): boolean | undefined => (points[at] as { corner?: boolean }).corner;
  const isGuide = (at: number): boolean => at < guides || at >= all.length - guides;
  return {
    marks: guides > 0 ? renumber(all.slice(1, -1)) : all,
    neighbour(mark, way) {
      const origin = mark + guides;
      let at = origin;
      while (!isCorner(at)) {
        at = closed ? modulo(at + way, all.length) : at + way;
        if (at < 0 || at === all.length) break;
        if (isGuide(at) || gap(all[at], all[origin]) > 0) return all[at];
      }
      return undefined;
    },
  };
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
  return cubicOf(start, control(before, start, end, alpha), control(after, end, start, alpha), end);
}

function control(neighbour: Point | undefined, point: Point, other: Point, alpha: number): Point {
  const behind = neighbour ?? point;
  const ratio = neighbour
    ? timeRatio(gapBetween(point, other), gapBetween(point, neighbour), alpha)
    : 0;
  return {
    x: controlAlong(behind.x, point.x, other.x, ratio),
    y: controlAlong(behind.y, point.y, other.y, ratio),
  };
}

/** The time that one chord takes over that of the one behind: each is its length to the power `alpha`. */
export function timeRatio(chord: number, behind: number, alpha: number): number {
  const ratio = (chord / behind) ** alpha;
  // A neighbour in the same place has no direction to give.
  return ratio < GREATEST_RATIO ? ratio : 0;
}

/** One coordinate of the control beside `point` on its span toward `other`: Barry and Goldman's tangent. */
export function controlAlong(behind: number, point: number, other: number, ratio: number): number {
  return point + (other - point + ratio * ratio * (point - behind)) / (3 + 3 * ratio);
}
