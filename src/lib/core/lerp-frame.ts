import { checkCount, checkNumber } from './check.js';
import { MAX_FRAMES } from './limits.js';
import { modulo, shorterWay } from './numbers.js';

/**
 * Blends two frames of a directional sprite sheet by the shorter arc.
 *
 * A difference of exactly half the sheet keeps its sign. The blend is rounded, halves away from
 * zero, and then wrapped onto the sheet.
 *
 * @example
 * ```ts
 * import { lerpFrame } from 'wayline';
 *
 * lerpFrame(35, 2, 0.6, 38); // 0: five frames on through 0, not 33 back
 * ```
 *
 * @param from - The frame at `t` = 0.
 * @param to - The frame at `t` = 1.
 * @param t - How far to blend.
 * @param frames - The number of frames in the sheet.
 */
export function lerpFrame(from: number, to: number, t: number, frames: number): number {
  checkCount('frames', frames, 1, MAX_FRAMES);
  return frameBetween(
    checkNumber('from', from),
    checkNumber('to', to),
    checkNumber('t', t),
    frames,
  );
}

/** `lerpFrame`, for numbers that have been checked. */
export function frameBetween(from: number, to: number, t: number, frames: number): number {
  const blend = from + shorterWay(to - from, frames) * t;
  return modulo(Math.sign(blend) * Math.round(Math.abs(blend)), frames);
}
