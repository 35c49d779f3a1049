import type { Observable } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { countWaiting } from '../clock/waiting.js';
import { checkNonNegative, checkPositive } from '../core/check.js';
import { checkOptions } from '../core/options.js';
import { fail, WaylineError } from '../core/errors.js';
import { checkLimit, MAX_COUNT } from '../core/limits.js';
import { checkStream } from '../stream/live.js';
import { manualClock } from './manual-clock.js';

/** The options of `record`. */
export interface RecordOptions {
  /** The length of each tick, in milliseconds. Default: 1000 / 60. */
  step?: number | undefined;
  /** Stops after this many milliseconds. A motion that never ends needs it. Default: no limit. */
  duration?: number | undefined;
}

/** Without a duration, a motion that is still going after this many ticks is taken to be endless. */
const PATIENCE = 100_000;
/** The share of a tick that is put down to rounding in `duration / step`. */
const ROUNDING = 1e-9;

/**
 * Bakes a motion into an array, at once.
 *
 * It ticks a clock of its own until the motion completes or comes to rest, or `duration` is up. An
 * error in the stream is thrown, and so is one for a motion that is left waiting on another clock. A
 * crowd reuses its arrays, so `map` its frames to copies first.
 *
 * @example
 * ```ts
 * import { arcLength, svgPath } from 'wayline';
 * import { record } from 'wayline/testing';
 *
 * const poses = record((clock) => svgPath('M0 0h100').pipe(arcLength({ speed: 100, clock })), {
 *   step: 250,
 * });
 * poses.map(({ x }) => x); // 0, 25, 50, 75, 100
 * ```
 *
 * @param motion - Builds the stream, and passes the clock to whatever in it uses time.
 */
export function record<T>(
  motion: (clock: Clock) => Observable<T>,
  options: RecordOptions = {},
): T[] {
  const { step = 1000 / 60, duration } = checkOptions('record', options, {
    step: checkPositive,
    duration: checkNonNegative,
  });
  const ticks = duration === undefined ? PATIENCE : Math.ceil(duration / step - ROUNDING);
  checkLimit('duration / step', ticks, MAX_COUNT);
  if (typeof motion !== 'function') fail('motion', 'a function from a clock to a stream', motion);

  const clock = manualClock();
  const values: T[] = [];
  const errors: unknown[] = [];
  const subscription = checkStream('The result of motion', motion(clock)).subscribe({
    next: (value) => values.push(value),
    error: (error: unknown) => errors.push(error),
  });
  for (let tick = 0; tick < ticks && clock.subscribers; tick++) {
    const endsDuration = duration !== undefined && tick === ticks - 1;
    clock.tick(endsDuration ? duration - tick * step : step);
  }
  const isOpen = !subscription.closed;
  const isTicking = clock.subscribers > 0;
  const waitingElsewhere = countWaiting() - clock.subscribers;
  subscription.unsubscribe();
  const leftAnotherClock = countWaiting() - clock.subscribers < waitingElsewhere;

  if (errors.length) throw errors[0];
  const takesNoClock = motion.length === 0;
  if (isOpen && !isTicking && (leftAnotherClock || takesNoClock)) {
    const message =
      'The motion ignores the clock that record gave it. Pass that to whatever uses time, ' +
      'as in record((clock) => path$.pipe(arcLength({ clock }))).';
    throw new WaylineError('invalid-argument', message);
  }
  if (isTicking && duration === undefined) {
    const message = `The motion was still going after ${PATIENCE} ticks; give record a duration.`;
    throw new WaylineError('limit-exceeded', message);
  }
  return values;
}
