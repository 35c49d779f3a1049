import type { Observable } from 'rxjs';
import {
  catmullRom,
  checkCatmullRomOptions,
  type CatmullRomOptions,
} from '../core/curves/catmull-rom.js';
import type { PathPoint } from '../core/path/outline.js';
import type { Path } from '../core/path/types.js';
import { mapLive, type LiveInput } from '../stream/live.js';

/**
 * Emits the Catmull-Rom spline through some points.
 *
 * Given a stream of point lists, it emits a new path for each.
 *
 * @example
 * ```ts
 * import { arcLength, splinePath } from 'wayline';
 *
 * const enemy$ = splinePath([[0, 0], [160, 40], [60, 180]], { closed: true }).pipe(
 *   arcLength({ speed: 180, repeat: 'loop' }),
 * );
 * ```
 */
export function splinePath<D>(
  points: LiveInput<readonly PathPoint<D>[]>,
  options: CatmullRomOptions = {},
): Observable<Path<D>> {
  checkCatmullRomOptions('splinePath', options);
  return mapLive(points, (list) => catmullRom(list, options));
}
