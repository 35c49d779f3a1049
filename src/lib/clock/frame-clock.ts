import { animationFrames, map, Observable } from 'rxjs';
import { checkPositive, orInfinity } from '../core/check.js';
import { checkOptions } from '../core/options.js';
import { clamp } from '../core/numbers.js';
import type { Clock } from './clock.js';
import { onEachFrame } from './frame-loop.js';
import { isVirtualTime } from './now.js';
import { noteWaiting } from './waiting.js';

/** The options of `frameClock`. */
export interface FrameClockOptions {
  /**
   * The longest tick, in milliseconds, so that motion carries on from where it was when a hidden
   * tab returns. With `Infinity` it catches up instead. Default: 100.
   */
  maxDelta?: number | undefined;
}

/**
 * A clock that ticks on every animation frame. It is the default clock.
 *
 * All movers share one frame request, and none is made while all are at rest. Each one's time runs
 * from its own start, or from the frame during which it started. On a server it never ticks, so a
 * page renders with its first pose.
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
  return new Observable((subscriber) => {
    noteWaiting(subscriber);
    const tick = (delta: number): void => subscriber.next(clamp(delta, 0, maxDelta));
    if (isVirtualTime()) {
      return virtualFrames().subscribe({ next: tick, error: (cause) => subscriber.error(cause) });
    }
    const hasFrames = typeof requestAnimationFrame === 'function';
    return hasFrames ? onEachFrame(tick) : undefined;
  });
}

/** The frames of a `TestScheduler`, which only RxJS can ask for. They take no time to draw. */
function virtualFrames(): Clock {
  let previous = 0;
  return animationFrames().pipe(
    map(({ elapsed }) => {
      const delta = elapsed - previous;
      previous = elapsed;
      return delta;
    }),
  );
}
