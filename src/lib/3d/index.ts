export type { Quaternion } from '../core/space/orientation.js';
export type { Pose3 } from '../core/space/pose.js';
export type { Vector } from '../core/space/vector.js';
export type {
  Bounds3,
  CatmullRom3Options,
  Curve3Options,
  Knot3,
  NearestPoint3,
  Path3,
  PathPoint3,
  VectorLike,
  Waypoint3,
} from './types.js';

export { bezier3 } from './bezier3.js';
export { catmullRom3 } from './catmull-rom3.js';
export { hermite3 } from './hermite3.js';
export { polyline3 } from './polyline3.js';
export { splinePath3 } from './spline-path3.js';

export { asCamera, type AsCameraOptions } from './as-camera.js';
export { bank, type BankOptions } from './bank.js';
