import { Observable } from 'rxjs';
import { checkPositive } from '../core/check.js';
import type { Clock } from './clock.js';

/**
 * A clock that does not wait: it emits equal ticks, synchronously, until it is unsubscribed.
 *
 * Use it to bake a motion. One that never ends, such as a loop, needs a `take`.
 *
 * @example
 * ```ts
 * import { toArray } from 'rxjs';
 * import { arcLength, stepClock, svgPath } from 'wayline';
 *
 * svgPath('M0 0h100')
 *   .pipe(arcLength({ speed: 100, clock: stepClock(250) }), toArray())
 *   .subscribe((poses) => console.log(poses.map(({ x }) => x))); // 0, 25, 50, 75, 100
 * ```
 *
 * @param milliseconds - The length of each tick.
 */
export function stepClock(milliseconds: number): Clock {
  checkPositive('milliseconds', milliseconds);
  return new Observable((subscriber) => {
    while (!subscriber.closed) subscriber.next(milliseconds);
  });
}
