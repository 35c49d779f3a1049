import { modulo, shorterWay } from '../numbers.js';
import type { Point } from '../types.js';

/** A screen whose opposite edges join, from (0, 0) to (width, height). */
export interface Wrap {
  /** The distance between the left and right edges. */
  width: number;
  /** The distance between the top and bottom edges. */
  height: number;
}

/** Brings a point onto the screen, in place. */
export function wrapOnto<P extends Point>(point: P, wrap: Wrap | undefined): P {
  if (wrap && (point.x < 0 || point.x > wrap.width)) point.x = modulo(point.x, wrap.width);
  if (wrap && (point.y < 0 || point.y > wrap.height)) point.y = modulo(point.y, wrap.height);
  return point;
}

/** The shortest step from one point to another, across an edge if that is shorter. */
export function stepBetween(from: Point, to: Point, wrap: Wrap | undefined): Point {
  const x = to.x - from.x;
  const y = to.y - from.y;
  return wrap ? { x: shorterWay(x, wrap.width), y: shorterWay(y, wrap.height) } : { x, y };
}
