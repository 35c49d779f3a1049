import type { Pose } from './types.js';

/** A pose that is emitted again has passed nothing since. */
export function standing<P extends Pose>(pose: P): P {
  return 'passed' in pose ? { ...pose, passed: [], jumped: false } : pose;
}
