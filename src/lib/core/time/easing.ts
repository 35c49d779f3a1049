import { checkNumber } from '../check.js';

export type Easing = (t: number) => number;

const linear: Easing = (t) => t;

/** The share of the way after some of a duration. The ends are exact, whatever the easing. */
export function easedShare(elapsed: number, duration: number, easing: Easing = linear): number {
  if (elapsed >= duration) return 1;
  if (elapsed <= 0) return 0;
  return checkNumber('easing(t)', easing(elapsed / duration));
}
