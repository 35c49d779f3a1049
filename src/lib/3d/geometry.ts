import { carryUp } from '../core/space/orientation.js';
import { moveTo, reorient, turnRoundInSpace, type Pose3 } from '../core/space/pose.js';
import { addScaled, angleBetween, gapInSpace, subtract } from '../core/space/vector.js';
import type { Geometry } from '../core/travel/course.js';
import { directionOf } from './input.js';

export const SPACE: Geometry<Pose3> = {
  gapBetween: gapInSpace,
  turnBetween: (a, b) => angleBetween(a.forward, b.forward),
  turnRound: turnRoundInSpace,
  aim(pose, back, front) {
    const forward = directionOf(subtract(front, back)) ?? pose.forward;
    return reorient(pose, forward, carryUp(pose, forward));
  },
  onLap: (pose) => pose,
  ahead: (pose, distance) => moveTo(pose, addScaled(pose, pose.forward, distance)),
};
