import type { Observable } from 'rxjs';
import { checkCatmullRomOptions } from '../core/curves/catmull-rom.js';
import { mapLive, type LiveInput } from '../stream/live.js';
import { catmullRom3 } from './catmull-rom3.js';
import { ORIENT_RULES } from './input.js';
import type { CatmullRom3Options, Path3, PathPoint3 } from './types.js';

/**
 * Emits the Catmull-Rom spline through some points in space.
 *
 * Given a stream of point lists, it emits a new path for each.
 *
 * @example
 * ```ts
 * import { arcLength } from 'wayline';
 * import { splinePath3 } from 'wayline/3d';
 *
 * const fish$ = splinePath3([[0, 0, 0], [16, 4, 2], [6, -3, 18]], { closed: true }).pipe(
 *   arcLength({ speed: 5, repeat: 'loop' }),
 * );
 * ```
 */
export function splinePath3<D>(
  points: LiveInput<readonly PathPoint3<D>[]>,
  options: CatmullRom3Options = {},
): Observable<Path3<D>> {
  checkCatmullRomOptions('splinePath3', options, ORIENT_RULES);
  return mapLive(points, (list) => catmullRom3(list, options));
}
