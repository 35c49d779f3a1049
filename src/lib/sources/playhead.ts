import { EMPTY, type Observable } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { frameClock } from '../clock/frame-clock.js';
import { checkBoolean, checkNonNegative, checkNumber } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { Playhead } from '../core/time/playhead.js';
import { SEQUENCE_RULES, type Repeat } from '../core/travel/plan.js';
import { drive } from '../stream/drive.js';
import { checkLive, checkStream, type LiveInput } from '../stream/live.js';

/** The options of `playhead`. */
export interface PlayheadOptions {
  /** The milliseconds from its start to its end. */
  duration: number;
  /** The time that it starts at, such as a track's first timestamp. Default: 0. */
  start?: number | undefined;
  /**
   * How many milliseconds it plays for each of the clock's. 0 pauses, and a negative rate rewinds.
   * A stream that has not yet emitted counts as 0. Default: 1.
   */
  rate?: LiveInput<number> | undefined;
  /** Each value jumps to that time, or to the nearer end. */
  seek?: Observable<number> | undefined;
  /**
   * While true, it jumps to the end that its rate leads to, for reduced motion. With `repeat` it
   * stands still. Default: false.
   */
  skip?: LiveInput<boolean> | undefined;
  /** `'loop'` starts again, and `'pingPong'` plays back, for ever and in either direction. */
  repeat?: Repeat | undefined;
  /** The source of time. Default: `frameClock()`. */
  clock?: Clock | undefined;
}

/**
 * Emits a time in milliseconds that can be paused, dragged and played backward.
 *
 * It emits `start` at once. At either end it rests off the clock, and it completes only when nothing
 * could move it again. Give it to `atTime`, or to `scrub` through `during`. Each subscriber has a
 * playhead of its own, so share it to drive a whole scene.
 *
 * @example
 * ```ts
 * import { BehaviorSubject } from 'rxjs';
 * import { playhead } from 'wayline';
 *
 * const rate$ = new BehaviorSubject(1);
 * playhead({ duration: 5000, rate: rate$ }).subscribe((time) => console.log(time));
 * rate$.next(-2); // rewinds at twice the speed
 * ```
 */
export function playhead(options: PlayheadOptions): Observable<number> {
  checkOptions('playhead', options, {
    duration: checkedLater,
    start: checkNumber,
    rate: checkedLater,
    seek: checkStream,
    skip: checkedLater,
    repeat: SEQUENCE_RULES.repeat,
    clock: checkStream,
  });
  const { start = 0, rate = 1, seek = EMPTY, skip = false, repeat, clock = frameClock() } = options;
  const duration = checkNonNegative('duration', options.duration);
  const rate$ = checkLive('rate', rate, checkNumber);
  const skip$ = checkLive('skip', skip, checkBoolean);

  return drive<never, number>(EMPTY, clock, (listen) => {
    const head = new Playhead(start, duration, repeat);
    function follow<T>(input$: Observable<T>, handle: (value: T) => number | undefined): void {
      head.openInputs++;
      listen(input$, handle, () => {
        head.openInputs--;
      });
    }
    follow(rate$, (value) => head.setRate(value));
    // Whether it skips cannot move a playhead that nothing else would, so completion does not wait.
    listen(skip$, (value) => head.setSkipping(value));
    follow(seek, (time) => head.seek(checkNumber('seek', time)));
    return head;
  });
}
