import { isFinitePose } from '../core/check.js';
import { fail } from '../core/errors.js';
import type { Pose } from '../core/types.js';

/** One pose, or one for each follower. */
export type Poses<P extends Pose = Pose> = P | readonly P[];

/** A pose with further fields, or an array of such if `T` is an array. */
export type Decorated<T, Fields> = T extends readonly (infer P)[] ? (P & Fields)[] : T & Fields;

/** Applies `change` to a pose, or to each of an array with its index. */
export function eachPose<P extends Pose, R>(
  owner: string,
  change: (pose: P, index: number) => R,
): (poses: Poses<P>) => R | R[] {
  return (poses) => {
    if (!Array.isArray(poses)) return change(checkPose(owner, poses as P), 0);
    return Array.from(poses, (pose: P, index) => change(checkPose(owner, pose), index));
  };
}

function checkPose<P extends Pose>(owner: string, pose: P): P {
  if (isFinitePose(pose)) return pose;
  return fail(`The pose given to ${owner}`, 'a finite { x, y, heading }, as from arcLength', pose);
}
