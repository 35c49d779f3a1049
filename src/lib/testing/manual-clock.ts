import { Observable, Subject } from 'rxjs';
import { noteWaiting } from '../clock/waiting.js';
import { checkCount, checkNonNegative } from '../core/check.js';
import { MAX_COUNT } from '../core/limits.js';

/** A clock that ticks when it is told to. */
export interface ManualClock extends Observable<number> {
  /** How many are listening: 0 when every mover is at rest. */
  readonly subscribers: number;
  /** Emits a tick of so many milliseconds, `times` times; by default once. */
  tick(milliseconds: number, times?: number): void;
}

/**
 * A clock that you tick by hand, for tests without marbles.
 *
 * @example
 * ```ts
 * import { arcLength, svgPath } from 'wayline';
 * import { manualClock } from 'wayline/testing';
 *
 * const clock = manualClock();
 * svgPath('M0 0h100').pipe(arcLength({ speed: 100, clock })).subscribe(({ x }) => console.log(x));
 * clock.tick(250, 4); // 25, 50, 75, 100
 * clock.subscribers; // 0
 * ```
 */
export function manualClock(): ManualClock {
  const ticks$ = new Subject<number>();
  const clock$ = new Observable<number>((subscriber) => {
    noteWaiting(subscriber);
    clock.subscribers++;
    subscriber.add(() => clock.subscribers--);
    return ticks$.subscribe(subscriber);
  });
  const clock = Object.assign(clock$, {
    subscribers: 0,
    tick(milliseconds: number, times: number = 1): void {
      checkNonNegative('milliseconds', milliseconds);
      for (let left = checkCount('times', times, 0, MAX_COUNT); left > 0; left--) {
        ticks$.next(milliseconds);
      }
    },
  });
  return clock;
}
