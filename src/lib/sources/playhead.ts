import { EMPTY, type Observable } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { frameClock } from '../clock/frame-clock.js';
import { checkBoolean, checkNumber } from '../core/check.js';
import { fail } from '../core/errors.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { Playhead } from '../core/time/playhead.js';
import { spanOver } from '../core/time/span-over.js';
import { readTurn, type DuringOptions, type Span } from '../core/time/turn.js';
import type { Course } from '../core/travel/course.js';
import { SEQUENCE_RULES, type Repeat } from '../core/travel/plan.js';
import { drive } from '../stream/drive.js';
import { checkLive, checkStream, type LiveInput } from '../stream/live.js';

/** The options of `playhead`. Give either `duration` or `over`. */
export interface PlayheadOptions {
  /** The milliseconds from its start to its end. */
  duration?: number | undefined;
  /** With `duration`, the time that it starts at. Default: 0. */
  start?: number | undefined;
  /**
   * What it plays, from the earliest time to the latest: a course whose points have times, a turn as
   * `during` takes it, or a list of either, such as `stagger` gives.
   */
  over?: Course | DuringOptions | readonly (Course | DuringOptions)[] | undefined;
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
 * It emits its start at once. At either end it rests off the clock, and it completes only when nothing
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
    start: checkedLater,
    over: checkedLater,
    rate: checkedLater,
    seek: checkStream,
    skip: checkedLater,
    repeat: SEQUENCE_RULES.repeat,
    clock: checkStream,
  });
  const { rate = 1, seek = EMPTY, skip = false, repeat, clock = frameClock() } = options;
  const span = readSpan(options);
  const rate$ = checkLive('rate', rate, checkNumber);
  const skip$ = checkLive('skip', skip, checkBoolean);

  return drive<never, number>(EMPTY, clock, (listen) => {
    const head = new Playhead(span, repeat);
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

function readSpan({ start, duration, over }: PlayheadOptions): Span {
  if (over === undefined) return readTurn({ start, duration });
  const withoutOver = 'left out when over is given';
  if (start !== undefined) fail('start', withoutOver, start);
  if (duration !== undefined) fail('duration', withoutOver, duration);
  return spanOver('over', over);
}
