import type { Observable } from 'rxjs';
import { checkOptions } from '../core/options.js';
import { PATH_RULES } from '../core/curves/options.js';
import { parseSvgPath } from '../core/curves/parse-svg-path.js';
import type { Path, PathOptions } from '../core/path/types.js';
import { mapLive, type LiveInput } from '../stream/live.js';

/**
 * Emits the path that SVG path data describes.
 *
 * Given a stream of strings, it emits a new path for each.
 *
 * @example
 * ```ts
 * import { arcLength, svgPath } from 'wayline';
 *
 * const ball$ = svgPath('M0 100Q80 -60 160 100').pipe(arcLength({ repeat: 'pingPong' }));
 * ```
 */
export function svgPath(d: LiveInput<string>, options: PathOptions = {}): Observable<Path<never>> {
  checkOptions('svgPath', options, PATH_RULES);
  return mapLive(d, (data) => parseSvgPath(data, options));
}
