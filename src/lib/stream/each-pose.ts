import { isNumber } from '../core/check.js';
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
  function one(pose: P, index: number): R {
    const isPose = isNumber(pose?.x) && isNumber(pose.y) && isNumber(pose.heading);
    if (!isPose)
      fail(`The pose given to ${owner}`, 'a finite { x, y, heading }, as from arcLength', pose);
    return change(pose, index);
  }
  return (poses) => (Array.isArray(poses) ? Array.from(poses, one) : one(poses as P, 0));
}
