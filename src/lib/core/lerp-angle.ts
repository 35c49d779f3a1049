import { checkNumber } from './check.js';
import { shorterWay, TAU, wrapAngle } from './numbers.js';

/**
 * Blends two angles by the shorter arc.
 *
 * The result is a heading in (-π, π]. A difference of exactly half a turn keeps its sign.
 *
 * @example
 * ```ts
 * import { lerpAngle } from 'wayline';
 *
 * lerpAngle(3, -3, 0.5); // π, not 0
 * ```
 *
 * @param from - The angle at `t` = 0, in radians.
 * @param to - The angle at `t` = 1, in radians.
 * @param t - How far to blend.
 */
export function lerpAngle(from: number, to: number, t: number): number {
  const turn = shorterWay(checkNumber('to', to) - checkNumber('from', from), TAU);
  return wrapAngle(checkNumber('t', t) === 1 ? to : from + turn * t);
}
