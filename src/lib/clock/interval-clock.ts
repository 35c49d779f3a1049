import { interval, map, Observable } from 'rxjs';
import { checkPositive } from '../core/check.js';
import { checkLimit } from '../core/limits.js';
import type { Clock } from './clock.js';
import { now } from './now.js';
import { noteWaiting } from './waiting.js';

/** Timers wrap round to 1 ms beyond this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * A clock on a timer, for Node and workers.
 *
 * Each tick is the time that really went by, so a late timer does not slow the motion. Setting the
 * system's date changes nothing.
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
  return new Observable((subscriber) => {
    noteWaiting(subscriber);
    const start = now();
    let counted = 0;
    const measure = (index: number): number => {
      // No real timer runs fast, but a fake one may leave `performance` standing.
      const least = (index + 1) * Math.floor(milliseconds);
      const elapsed = Math.max(now() - start, least, counted);
      const delta = elapsed - counted;
      counted = elapsed;
      return delta;
    };
    return interval(milliseconds).pipe(map(measure)).subscribe(subscriber);
  });
}
