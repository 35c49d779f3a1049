import type { OperatorFunction } from 'rxjs';
import { checkOptions } from '../core/options.js';
import type { Decorated, Poses } from '../stream/each-pose.js';
import { facing, FACING_RULES, type Facing, type FacingOptions } from './facing.js';

/**
 * Adds `frame` for a sheet of 38 frames, such as Wayline's car. It is `facing({ frames: 38 })`.
 *
 * @example
 * ```ts
 * import { arcLength, facing38, svgPath } from 'wayline';
 *
 * const car$ = svgPath('M0 0q100 0 100 100').pipe(arcLength(), facing38());
 * ```
 */
export function facing38<T extends Poses>(
  options: Omit<FacingOptions, 'frames'> = {},
): OperatorFunction<T, Decorated<T, Facing>> {
  return facing({ ...checkOptions('facing38', options, FACING_RULES), frames: 38 });
}
