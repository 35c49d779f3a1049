import type { Point } from './types.js';

/** Whether a pose has an orientation in space, which `x`, `y` and `heading` do not describe. */
export function isInSpace(pose: Point): boolean {
  return 'z' in pose && 'forward' in pose;
}

/** Whether a pose is on the globe, where `x` and `y` are not distances. */
export function isOnGlobe(pose: Point): boolean {
  return 'lng' in pose && 'bearing' in pose;
}
