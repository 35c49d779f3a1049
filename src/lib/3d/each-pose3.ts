import { isNumber, isObject } from '../core/check.js';
import { fail } from '../core/errors.js';
import type { Pose3 } from '../core/space/pose.js';
import { eachPose, type Poses } from '../stream/each-pose.js';

/** Applies `change` to each pose in space, alone or in an array. */
export function eachPose3<P extends Pose3 = Pose3>(
  owner: string,
  change: (pose: P) => P,
): (poses: Poses<P>) => Poses<P> {
  return eachPose(owner, (pose: P) => {
    const isOriented = [pose, pose.forward, pose.up].every(isVector);
    if (!isOriented)
      fail(`The pose given to ${owner}`, 'a pose in space, as from splinePath3', pose);
    return change(pose);
  });
}

function isVector(value: unknown): boolean {
  return isObject(value) && isNumber(value.x) && isNumber(value.y) && isNumber(value.z);
}
