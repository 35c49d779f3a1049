import type { MonoTypeOperatorFunction } from 'rxjs';
import { checkNonNegative, checkNumber, checkPositive } from '../core/check.js';
import { clamp } from '../core/numbers.js';
import { checkOptions } from '../core/options.js';
import { rollUp } from '../core/space/orientation.js';
import { reorient, type Pose3 } from '../core/space/pose.js';
import type { Poses } from '../stream/each-pose.js';
import { mapInOrder } from '../stream/wire.js';
import { eachPose3 } from './each-pose3.js';

/** The options of `bank`. */
export interface BankOptions {
  /** In units per second squared. Less of it means more lean. Default: 9.81, the Earth's in metres. */
  gravity?: number | undefined;
  /** The greatest lean, in radians. Default: no limit, and so always short of π/2. */
  maxLean?: number | undefined;
}

const EARTH = 9.81;

/**
 * Leans poses in space into their bends, as a cyclist or an aircraft does.
 *
 * The lean is `atan(speed² · bend / gravity)`, on top of any `roll`. It changes `up` and `quaternion`.
 * It needs the `speed` that a pace gives, so put it before `followAtDistance`: each car then leans as
 * the head did in that place.
 *
 * @example
 * ```ts
 * import { arcLength } from 'wayline';
 * import { bank, splinePath3 } from 'wayline/3d';
 *
 * const glider$ = splinePath3([[0, 50, 0], [90, 60, 20], [40, 70, 110]], { closed: true }).pipe(
 *   arcLength({ speed: 20, repeat: 'loop' }),
 *   bank({ gravity: 9.81 }),
 * );
 * ```
 */
export function bank<T extends Poses<Pose3 & { speed: number }>>(
  options: BankOptions = {},
): MonoTypeOperatorFunction<T> {
  const { gravity = EARTH, maxLean = Math.PI / 2 } = checkOptions('bank', options, {
    gravity: checkPositive,
    maxLean: checkNonNegative,
  });
  const leanAll = eachPose3('bank', (pose: Pose3 & { speed: number }) => {
    const speed = checkNumber('The speed of the pose given to bank', pose.speed);
    if (!Number.isFinite(pose.bend)) checkNumber('The bend of the pose given to bank', pose.bend);
    const lean = Math.atan2(speed * speed * pose.bend, gravity);
    return reorient(pose, pose.forward, rollUp(pose, clamp(lean, -maxLean, maxLean)));
  });
  return (poses$) => mapInOrder(poses$, () => (poses) => leanAll(poses) as T);
}
