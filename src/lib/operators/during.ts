import type { OperatorFunction } from 'rxjs';
import { checkFunction, checkNonNegative, checkNumber } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { easedShare } from '../core/time/easing.js';
import { mapInOrder } from '../stream/wire.js';

/** The options of `during`. */
export interface DuringOptions {
  /** The time at which progress leaves 0, in milliseconds. Default: 0. */
  start?: number | undefined;
  /** The milliseconds that it takes to reach 1. */
  duration: number;
  /** Maps the share of the time to the progress, and may overshoot. Default: even speed. */
  easing?: ((t: number) => number) | undefined;
}

/**
 * Turns each time into a progress: 0 until `start`, and 1 from `duration` later.
 *
 * It gives one part of a scene its turn on a `playhead`. The progress suits `scrub` and `drawPath`.
 *
 * @example
 * ```ts
 * import { during, playhead, scrub, svgPath } from 'wayline';
 *
 * const progress$ = playhead({ duration: 5000 }).pipe(during({ start: 500, duration: 4000 }));
 * const plane$ = svgPath('M0 100Q200 -50 400 100').pipe(scrub(progress$));
 * ```
 */
export function during(options: DuringOptions): OperatorFunction<number, number> {
  const { start = 0, easing } = checkOptions('during', options, {
    start: checkNumber,
    duration: checkedLater,
    easing: checkFunction,
  });
  const duration = checkNonNegative('duration', options.duration);
  const end = start + duration;

  function progressAt(time: number): number {
    // Rounding in the subtraction must not leave it just short of 1.
    const elapsed = checkNumber('The time given to during', time) >= end ? duration : time - start;
    return easedShare(elapsed, duration, easing);
  }
  return (times$) => mapInOrder(times$, () => progressAt);
}
