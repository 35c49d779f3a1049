import { checkBoolean, checkChoice, checkNumber } from '../check.js';
import { fail } from '../errors.js';
import { magnitude, samePoint } from '../numbers.js';
import { hermiteCubic, lineCubic, type Cubic } from '../path/cubic.js';
import { MeasuredPath } from '../path/measured-path.js';
import { chain, readMarks, type PathPoint } from '../path/outline.js';
import type { Path } from '../path/types.js';
import type { Point } from '../types.js';
import { readClosed, type CurveOptions } from './options.js';

/** The options of `catmullRom` and `splinePath`. */
export interface CatmullRomOptions extends CurveOptions {
  /**
   * From 0 to 1. 0 is the classic uniform spline, which overshoots between uneven points; 1 is
   * chordal. Default: 0.5, centripetal, which makes no loop or cusp between two points.
   */
  alpha?: number;
  /**
   * `'mirror'` passes through every point. `'guide'` uses the first and last points only to shape
   * the curve, so they are not waypoints. Default: `'mirror'`.
   */
  ends?: 'mirror' | 'guide';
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
  const { closed, alpha, guided } = readCatmullRomOptions('catmullRom', options);
  const all = readMarks('points', points, guided ? 3 : 1);
  const skipped = guided ? 1 : 0;
  const marks = guided ? all.slice(1, -1).map((mark, joint) => ({ ...mark, joint })) : all;
  const corners = points.map((point, index) => {
    const { corner } = point as { corner?: boolean };
    return corner !== undefined && checkBoolean(`points[${index}].corner`, corner);
  });

  /** The next point that way which lies elsewhere; none past a corner or an end. */
  const neighbour = (index: number, way: 1 | -1): Point | undefined => {
    for (let at = index; all[at] && !corners[at];) {
      at = closed ? (at + way + all.length) % all.length : at + way;
      const isGuide = guided && (at === 0 || at === all.length - 1);
      if (all[at] && (isGuide || !samePoint(all[at], all[index]))) return all[at];
    }
    return undefined;
  };
  const outline = chain(marks, closed, (from, to) => {
    const start = marks[from];
    const end = marks[to];
    if (samePoint(start, end)) return lineCubic(start, end);
    const before = neighbour(from + skipped, -1);
    return catmullRomCubic(before, start, end, neighbour(to + skipped, 1), alpha);
  });
  return new MeasuredPath(outline, options.tolerance);
}

export function readCatmullRomOptions(
  owner: string,
  options: CatmullRomOptions,
): { closed: boolean; alpha: number; guided: boolean } {
  const closed = readClosed(owner, options, ['alpha', 'ends']);
  const { alpha = CENTRIPETAL, ends = 'mirror' } = options;
  if (checkNumber('alpha', alpha) < 0 || alpha > 1) fail('alpha', 'from 0 to 1', alpha);
  const guided = checkChoice('ends', ends, ['mirror', 'guide']) === 'guide';
  if (guided && closed) fail('ends', 'left out of a closed spline', ends);
  return { closed, alpha, guided };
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
  const chord = { x: end.x - start.x, y: end.y - start.y };
  const leave = before ? velocity(chord, start.x - before.x, start.y - before.y, alpha) : chord;
  const arrive = after ? velocity(chord, after.x - end.x, after.y - end.y, alpha) : chord;
  return hermiteCubic(start, leave, end, arrive);
}

/**
 * The Barry-Goldman tangent where this span's chord meets its neighbour's, in this span's t. Each
 * chord takes a time of its length to the power `alpha`.
 */
function velocity(chord: Point, x: number, y: number, alpha: number): Point {
  const ratio = (magnitude(chord.x, chord.y) / magnitude(x, y)) ** alpha;
  // A neighbour in the same place has no direction to give.
  if (!(ratio < 1e100)) return chord;
  const weight = ratio * ratio;
  return { x: (chord.x + weight * x) / (1 + ratio), y: (chord.y + weight * y) / (1 + ratio) };
}
