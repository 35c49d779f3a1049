import { animationFrames, catchError, defer, map, NEVER, share } from 'rxjs';
import { checkPositive, orInfinity } from '../core/check.js';
import { checkOptions } from '../core/options.js';
import { clamp } from '../core/numbers.js';
import type { Clock } from './clock.js';

/** The options of `frameClock`. */
export interface FrameClockOptions {
  /**
   * The longest tick, in milliseconds, so that motion carries on from where it was when a hidden
   * tab returns. With `Infinity` it catches up instead. Default: 100.
   */
  maxDelta?: number | undefined;
}

let sharedFrames$: Clock | undefined;

function frameDeltas(): Clock {
  let previous: number | undefined;
  return animationFrames().pipe(
    map(({ timestamp, elapsed }) => {
      const delta = previous === undefined ? elapsed : timestamp - previous;
      previous = timestamp;
      return delta;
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
  const { maxDelta = 100 } = checkOptions('frameClock', options, {
    maxDelta: orInfinity(checkPositive),
  });
  sharedFrames$ ??= defer(frameDeltas).pipe(share());
  return sharedFrames$.pipe(
    map((delta) => clamp(delta, 0, maxDelta)),
    // A server has no requestAnimationFrame. Looking for it first would miss TestScheduler's own.
    catchError((error: unknown) => {
      if (error instanceof ReferenceError) return NEVER;
      throw error;
    }),
  );
}
