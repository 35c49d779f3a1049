import {
  CENTRIPETAL,
  checkCatmullRomOptions,
  controlAlong,
  splineThrough,
  timeRatio,
} from '../core/curves/catmull-rom.js';
import { gapInSpace, type Vector } from '../core/space/vector.js';
import { cubic3Of, line3Of } from './cubic.js';
import { ORIENT_RULES, readMarks3 } from './input.js';
import { pathThrough } from './space-path.js';
import type { CatmullRom3Options, Path3, PathPoint3 } from './types.js';

/**
 * A smooth curve through points in space.
 *
 * At a `corner` point it arrives and leaves along its chords. A repeated point is a waypoint of
 * its own and leaves the shape as it was.
 *
 * @example
 * ```ts
 * import { catmullRom3 } from 'wayline/3d';
 *
 * const ride = catmullRom3([[0, 0, 0], [20, 8, 5], [16, 2, 18], [2, 0, 12]], { closed: true });
 * ```
 */
export function catmullRom3<D>(
  points: readonly PathPoint3<D>[],
  options: CatmullRom3Options = {},
): Path3<D> {
  checkCatmullRomOptions('catmullRom3', options, ORIENT_RULES);
  const { alpha = CENTRIPETAL } = options;
  const { marks, neighbour } = splineThrough(points, options, readMarks3<D>, gapInSpace);
  return pathThrough(marks, options, (from, to) => {
    const start = marks[from];
    const end = marks[to];
    if (gapInSpace(start, end) === 0) return line3Of(start, end);
    const before = neighbour(from, -1);
    const after = neighbour(to, 1);
    if (!before && !after) return line3Of(start, end);
    return cubic3Of(
      start,
      control(before, start, end, alpha),
      control(after, end, start, alpha),
      end,
    );
  });
}

function control(
  neighbour: Vector | undefined,
  point: Vector,
  other: Vector,
  alpha: number,
): Vector {
  const behind = neighbour ?? point;
  const ratio = neighbour
    ? timeRatio(gapInSpace(point, other), gapInSpace(point, neighbour), alpha)
    : 0;
  return {
    x: controlAlong(behind.x, point.x, other.x, ratio),
    y: controlAlong(behind.y, point.y, other.y, ratio),
    z: controlAlong(behind.z, point.z, other.z, ratio),
  };
}
