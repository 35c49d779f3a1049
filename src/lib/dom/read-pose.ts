import { checkNumber, checkPoint } from '../core/check.js';
import { fail } from '../core/errors.js';
import type { Point, Pose } from '../core/types.js';

/** A checked copy of a pose, or of a point with a heading of 0. */
export function readPose(value: Point): Pose {
  const name = 'The pose given to moveElement';
  if (Array.isArray(value)) fail(name, 'one { x, y, heading }', value);
  const { x, y } = checkPoint(name, value);
  const { heading = 0 } = value as Partial<Pose>;
  return { x, y, heading: checkNumber(`${name}.heading`, heading) };
}
