import type { OperatorFunction } from 'rxjs';
import { checkNumber, oneOf } from '../core/check.js';
import { checkOptions } from '../core/options.js';
import type { Waypoint } from '../core/path/types.js';
import { TimedPace } from '../core/time/timed-pace.js';
import type { Course } from '../core/travel/course.js';
import { STRETCH_RULES } from '../core/travel/plan.js';
import type { TravelPose } from '../core/travel/travel-pose.js';
import type { Pose } from '../core/types.js';
import { checkLive, type LiveInput } from '../stream/live.js';
import { travelByValue } from '../stream/travel.js';

/** The options of `atTime`. */
export interface AtTimeOptions {
  /**
   * How it goes between two timed points. `'cubic'` changes speed smoothly, and never backs up or
   * overshoots a stop. `'linear'` keeps one speed from each to the next. Default: `'cubic'`.
   */
  interpolation?: 'cubic' | 'linear' | undefined;
  /** As in `arcLength`. It steadies the heading of a track that jitters. Default: 0, the tangent. */
  wheelbase?: number | undefined;
}

/**
 * Puts the mover where it was at a time, on a course whose points have a `time`.
 *
 * It is exactly on each timed point at that point's time, and waits at the first and the last. Its
 * `speed` is the one that it had then, however fast or whichever way the time is played. Points
 * without a time are passed on the way. Times that go backward, or no times at all, are an error. It
 * completes when both the courses and the times have.
 *
 * @example
 * ```ts
 * import { of } from 'rxjs';
 * import { atTime, catmullRom, playhead } from 'wayline';
 *
 * const run = catmullRom([
 *   { x: 0, y: 0, time: 0 },
 *   { x: 200, y: 40, time: 1000 },
 *   { x: 260, y: 160, time: 4000 },
 * ]);
 * const replay$ = of(run).pipe(atTime(playhead({ over: run })));
 * ```
 *
 * @param time - In the same unit as the points' times. `speed` is the distance for each 1,000 of
 *   that unit, and so is per second only if they are milliseconds.
 */
export function atTime<D, P extends Pose = Pose, W extends Waypoint<D> = Waypoint<D>>(
  time: LiveInput<number>,
  options: AtTimeOptions = {},
): OperatorFunction<Course<P, D, W>, TravelPose<D, W> & P> {
  const time$ = checkLive('time', time, checkNumber);
  const { interpolation = 'cubic', wheelbase } = checkOptions('atTime', options, {
    interpolation: oneOf('cubic', 'linear'),
    wheelbase: STRETCH_RULES.wheelbase,
  });
  return travelByValue(
    time$,
    { wheelbase },
    () => new TimedPace(interpolation),
    (pace, value) => {
      pace.time = value;
    },
  );
}
