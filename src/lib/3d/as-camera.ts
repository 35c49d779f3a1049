import type { MonoTypeOperatorFunction } from 'rxjs';
import { quaternionOf } from '../core/space/orientation.js';
import { moveTo, type Pose3 } from '../core/space/pose.js';
import { negate } from '../core/space/vector.js';
import type { Poses } from '../stream/each-pose.js';
import { mapPoses3 } from './each-pose3.js';

/**
 * Gives poses in space the `quaternion` of a camera, which turns -z to `forward`.
 *
 * The cameras of three.js and glTF look along -z, where their models face +z. Every other field stays
 * as it was, and the operators after it keep the convention.
 *
 * @example
 * ```ts
 * import { arcLength } from 'wayline';
 * import { asCamera, splinePath3 } from 'wayline/3d';
 *
 * const flyThrough$ = splinePath3([[0, 2, 0], [10, 3, -8], [25, 6, -4]]).pipe(
 *   arcLength({ duration: 8000 }),
 *   asCamera(),
 * );
 * ```
 */
export function asCamera<T extends Poses<Pose3>>(): MonoTypeOperatorFunction<T> {
  return mapPoses3('asCamera', (pose: Pose3) => ({
    ...moveTo(pose, pose),
    quaternion: quaternionOf(negate(pose.forward), pose.up),
  }));
}
