import { checkPose } from '../core/check.js';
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
  const name = `${owner}: pose`;
  const one = (pose: unknown, index: number): R => change(checkPose(name, pose) as P, index);
  return (poses) => (Array.isArray(poses) ? Array.from(poses, one) : one(poses, 0));
}
