import { EMPTY, Observable, type MonoTypeOperatorFunction } from 'rxjs';
import { checkedLater, checkOptions } from '../core/options.js';
import { quaternionOf } from '../core/space/orientation.js';
import { moveTo, type Pose3 } from '../core/space/pose.js';
import { gapInSpace, negate, type Vector } from '../core/space/vector.js';
import { standing } from '../core/standing.js';
import type { Poses } from '../stream/each-pose.js';
import { mapLive, type LiveInput } from '../stream/live.js';
import { wire } from '../stream/wire.js';
import { eachPose3 } from './each-pose3.js';
import { checkVector } from './input.js';
import { lookingAt } from './look-at.js';
import type { VectorLike } from './types.js';

/** The options of `asCamera`. */
export interface AsCameraOptions {
  /**
   * A place to face, with the horizon level. For one that moves give a stream, such as another
   * mover's poses. Default: it looks along the line, as it does until a stream has emitted.
   */
  lookAt?: LiveInput<VectorLike> | undefined;
}

/**
 * Gives poses in space the `quaternion` of a camera, which turns -z to `forward`.
 *
 * The cameras of three.js and glTF look along -z, where their models face +z. Every other field stays
 * as it was, and the operators after it keep the convention.
 *
 * With `lookAt`, `forward`, `up` and `heading` turn to the target too, and any roll is dropped, so put
 * it last. A level view swings round as it passes straight over its target: go a little to one side.
 * When a live target moves, the latest pose is emitted again, with nothing `passed`.
 *
 * @example
 * ```ts
 * import { arcLength } from 'wayline';
 * import { asCamera, splinePath3 } from 'wayline/3d';
 *
 * const flyPast$ = splinePath3([[0, 2, 0], [10, 3, -8], [25, 6, -4]]).pipe(
 *   arcLength({ duration: 8000 }),
 *   asCamera({ lookAt: [12, 0, 0] }),
 * );
 * ```
 */
export function asCamera<T extends Poses<Pose3>>(
  options: AsCameraOptions = {},
): MonoTypeOperatorFunction<T> {
  const { lookAt } = checkOptions('asCamera', options, { lookAt: checkedLater });
  const target$ = lookAt === undefined ? EMPTY : mapLive(lookAt, readTarget);

  return (poses$) =>
    new Observable((subscriber) => {
      let target: Vector | undefined;
      let latest: T | undefined;
      const aim = eachPose3('asCamera', (pose) => cameraOf(pose, target));
      const aimAgain = eachPose3('asCamera', (pose) => cameraOf(standing(pose), target));

      function retarget(place: Vector): T | undefined {
        if (target && gapInSpace(target, place) === 0) return undefined;
        target = place;
        return latest && (aimAgain(latest) as T);
      }

      function move(poses: T): T {
        const aimed = aim(poses) as T;
        latest = poses;
        return aimed;
      }

      const listen = wire(subscriber);
      listen(target$, retarget);
      listen(poses$, move, () => subscriber.complete());
    });
}

function readTarget(place: VectorLike): Vector {
  return checkVector('lookAt', place);
}

function cameraOf(pose: Pose3, target: Vector | undefined): Pose3 {
  const aimed = target ? lookingAt(pose, target) : moveTo(pose, pose);
  return { ...aimed, quaternion: quaternionOf(negate(aimed.forward), aimed.up) };
}
