import { animationFrames, catchError, defer, map, NEVER, share, throwError } from 'rxjs';
import { checkOptions, checkPositive } from '../core/check.js';
import type { Clock } from './clock.js';

/** The options of `frameClock`. */
export interface FrameClockOptions {
  /**
   * The longest tick, in milliseconds, so that motion carries on from where it was when a hidden
   * tab returns. With `Infinity` it catches up instead. Default: 100.
   */
  maxDelta?: number;
}

let sharedFrames$: Clock | undefined;

function frameDeltas(): Clock {
  let previous: number | undefined;
  return animationFrames().pipe(
    map(({ timestamp, elapsed }) => {
      const delta = previous === undefined ? elapsed : timestamp - previous;
      previous = timestamp;
      return Math.max(0, delta);
    }),
  );
}

/**
 * A clock that ticks on every animation frame. It is the default clock.
 *
 * All movers share one frame request, and none is made while all are at rest. On a server it never
 * ticks, so a page renders with its first pose.
 *
 * @example
 * ```ts
 * import { arcLength, frameClock, svgPath } from 'wayline';
 *
 * // Keeps to the wall clock, even across a hidden tab.
 * const clock = frameClock({ maxDelta: Infinity });
 * const train$ = svgPath('M0 0h900').pipe(arcLength({ speed: 10, clock }));
 * ```
 */
export function frameClock(options: FrameClockOptions = {}): Clock {
  const { maxDelta = 100 } = checkOptions('frameClock', options, ['maxDelta']);
  if (maxDelta !== Infinity) checkPositive('maxDelta', maxDelta);
  sharedFrames$ ??= defer(frameDeltas).pipe(share());
  return sharedFrames$.pipe(
    map((delta) => Math.min(delta, maxDelta)),
    // Looking for requestAnimationFrame beforehand would miss the one that TestScheduler supplies.
    catchError((error: unknown) =>
      error instanceof ReferenceError && error.message.includes('requestAnimationFrame')
        ? NEVER
        : throwError(() => error),
    ),
  );
}
