import { asyncScheduler, defer, dematerialize, map, merge, NEVER, timer } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import type { Clock } from '../clock/clock.js';
import { checkNonNegative, isObject } from '../core/check.js';
import { fail, WaylineError } from '../core/errors.js';

/**
 * A clock that ticks where a marble string has a letter, for use inside a scheduler's `run`.
 *
 * Its marbles are laid on the test's own timeline, as with `hot`, so a mover that rests misses the
 * ticks in between and then carries on. `|` completes it, and `#` fails it.
 *
 * @example
 * ```ts
 * import { marbleClock, motionScheduler } from 'wayline/testing';
 *
 * motionScheduler().run(({ expectObservable }) => {
 *   expectObservable(marbleClock('-a-b', { a: 16, b: 250 })).toBe('-a-b', { a: 16, b: 250 });
 *   expectObservable(marbleClock('100ms t 49ms t')).toBe('100ms a 49ms b', { a: 100, b: 50 });
 * });
 * ```
 *
 * @param marbles - When it ticks, in RxJS's marble syntax.
 * @param ticks - The milliseconds in each letter's tick, or one number for all. Default: the
 *   virtual time since the tick before.
 */
export function marbleClock(
  marbles: string,
  ticks?: number | Readonly<Record<string, number>>,
): Clock {
  if (typeof marbles !== 'string' || /[!^]/.test(marbles)) {
    fail('marbles', 'a marble string without ^ or !', marbles);
  }
  let previous = 0;
  const events = TestScheduler.parseMarbles(marbles, undefined, undefined, false, true).map(
    ({ frame, notification }) => {
      if (notification.kind !== 'N') return { frame, notification };
      const letter = String(notification.value);
      const value = isObject(ticks)
        ? checkNonNegative(`ticks.${letter}`, ticks[letter])
        : checkNonNegative('ticks', ticks ?? frame - previous);
      previous = frame;
      return { frame, notification: { kind: 'N' as const, value } };
    },
  );

  // `run` makes the frame 1 ms while it lasts. Outside it, the ticks would be real timers.
  if (TestScheduler.frameTimeFactor !== 1) {
    throw new WaylineError(
      'invalid-argument',
      "marbleClock must be called inside a scheduler's run.",
    );
  }

  return defer(() => {
    const now = asyncScheduler.now();
    // A tick at this very moment has been and gone, or a mover that resumes in it would get it twice.
    const ahead = events.filter(({ frame }) => frame > now || (frame === 0 && now === 0));
    const timers = ahead.map(({ frame, notification }) =>
      timer(frame - now).pipe(map(() => notification)),
    );
    return merge(...timers, NEVER).pipe(dematerialize());
  });
}
