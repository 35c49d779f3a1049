import { interval, map, timeInterval } from 'rxjs';
import { checkPositive } from '../core/check.js';
import { checkLimit } from '../core/limits.js';
import type { Clock } from './clock.js';

/** Timers wrap round to 1 ms beyond this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * A clock on a timer, for Node and workers.
 *
 * Each tick is the time that really went by, so a late timer does not slow the motion.
 *
 * @example
 * ```ts
 * import { arcLength, intervalClock, svgPath } from 'wayline';
 *
 * svgPath('M0 0h100')
 *   .pipe(arcLength({ clock: intervalClock(50) }))
 *   .subscribe(({ x }) => console.log(x));
 * ```
 *
 * @param milliseconds - The time between ticks.
 */
export function intervalClock(milliseconds: number): Clock {
  checkLimit('milliseconds', checkPositive('milliseconds', milliseconds), LONGEST_TIMER);
  return interval(milliseconds).pipe(
    timeInterval(),
    // The system's time can be set back.
    map((tick) => Math.max(0, tick.interval)),
  );
}
