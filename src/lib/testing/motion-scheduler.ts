import { TestScheduler } from 'rxjs/testing';
import { checkNonNegative } from '../core/check.js';
import { checkOptions } from '../core/options.js';
import { compareTimelines, type Entry } from './timeline.js';

/** The options of `motionScheduler`. */
export interface MotionSchedulerOptions {
  /** How far any number may be from the one expected. Default: 0.001. */
  tolerance?: number | undefined;
}

/**
 * An RxJS `TestScheduler` that knows how to compare poses, for any test runner.
 *
 * Numbers match within a tolerance, headings modulo a full turn, and objects on just the fields
 * that the expected value names. Arrays must have the same length. A mismatch throws an `Error`
 * that lists each difference with its time.
 *
 * @example
 * ```ts
 * import { arcLength, svgPath } from 'wayline';
 * import { marbleClock, motionScheduler } from 'wayline/testing';
 *
 * motionScheduler().run(({ expectObservable }) => {
 *   const clock = marbleClock('-t-t', { t: 500 });
 *   const pose$ = svgPath('M0 0h100').pipe(arcLength({ speed: 100, clock }));
 *   expectObservable(pose$).toBe('ab-(c|)', { a: { x: 0 }, b: { x: 50 }, c: { x: 100 } });
 * });
 * ```
 */
export function motionScheduler(options: MotionSchedulerOptions = {}): TestScheduler {
  const { tolerance = 1e-3 } = checkOptions('motionScheduler', options, {
    tolerance: checkNonNegative,
  });
  return new TestScheduler((actual: Entry[], expected: Entry[]) => {
    const message = compareTimelines(actual, expected, tolerance);
    if (message) throw new Error(message);
  });
}
