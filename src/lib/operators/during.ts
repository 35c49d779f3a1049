import type { OperatorFunction } from 'rxjs';
import { checkNumber } from '../core/check.js';
import { checkOptions } from '../core/options.js';
import { easedShare } from '../core/time/easing.js';
import { DURING_RULES, readTurn, type DuringOptions } from '../core/time/turn.js';
import { mapInOrder } from '../stream/wire.js';

/**
 * Turns each time into a progress: 0 until `start`, and 1 from `duration` later.
 *
 * It gives one part of a scene its turn on a `playhead`, and `stagger` deals out many such turns. The
 * progress suits `scrub` and `drawPath`.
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
  const { easing } = checkOptions('during', options, DURING_RULES);
  const { start, duration, end } = readTurn(options);

  function progressAt(time: number): number {
    // Rounding in the subtraction must not leave it just short of 1.
    const elapsed = checkNumber('The time given to during', time) >= end ? duration : time - start;
    return easedShare(elapsed, duration, easing);
  }
  return (times$) => mapInOrder(times$, () => progressAt);
}
