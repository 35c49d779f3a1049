import type { Observable } from 'rxjs';
import { checkOptions } from '../core/options.js';
import { hermite, type Knot } from '../core/curves/hermite.js';
import { CURVE_RULES, type CurveOptions } from '../core/curves/options.js';
import type { Path } from '../core/path/types.js';
import { mapLive, type LiveInput } from '../stream/live.js';

/**
 * Emits the Hermite curve through some knots.
 *
 * Given a stream of knot lists, it emits a new path for each.
 *
 * @example
 * ```ts
 * import { arcLength, hermitePath } from 'wayline';
 *
 * const dive$ = hermitePath([
 *   { x: 0, y: 0, vx: 300, vy: 0 },
 *   { x: 200, y: 150, vx: 0, vy: 300 },
 * ]).pipe(arcLength({ duration: 800 }));
 * ```
 */
export function hermitePath<D>(
  knots: LiveInput<readonly Knot<D>[]>,
  options: CurveOptions = {},
): Observable<Path<D>> {
  checkOptions('hermitePath', options, CURVE_RULES);
  return mapLive(knots, (list) => hermite(list, options));
}
