import type { Observable, OperatorFunction } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { frameClock } from '../clock/frame-clock.js';
import {
  checkBoolean,
  checkCount,
  checkNonNegative,
  checkNumber,
  checkDistance,
} from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { fail } from '../core/errors.js';
import { MAX_NUMBER } from '../core/limits.js';
import { PLAN_RULES, type Next, type Repeat } from '../core/travel/journey.js';
import type { TravelPose } from '../core/travel/travel-pose.js';
import { DEFAULT_SPEED } from '../core/stepper.js';
import { createTraveller } from '../core/travel/traveller.js';
import type { Path } from '../core/path/types.js';
import type { Distance } from '../core/types.js';
import { drive } from '../stream/drive.js';
import { checkLive, checkStream, type Live } from '../stream/live.js';
import type { ScrubOptions } from './scrub.js';

/** The options of `arcLength` that hold whether it goes by speed or by duration. */
export interface PlaybackOptions extends ScrubOptions {
  /**
   * `'loop'` starts again at `from`; on a closed path with no `to`, it laps the whole path.
   * `'pingPong'` turns round and comes back. Default: neither.
   */
  repeat?: Repeat | undefined;
  /** How many laps to make with `repeat`; with `'pingPong'`, each way is one. Default: no end. */
  times?: number | undefined;
  /**
   * What a new path does. `'queue'` waits until the current one is done, `'restart'` takes over
   * from its start, and `'continue'` takes over at the distance reached. Default: `'queue'`, or
   * `'continue'` with `repeat`.
   */
  next?: Next | undefined;
  /**
   * Each value jumps to that distance along the path, without reporting waypoints. To seek after
   * arrival, keep the source from completing.
   */
  seek?: Observable<Distance> | undefined;
  /**
   * While true, jumps to the end with waypoints still reported, for reduced motion. A repeat with
   * no end waits at the end of its lap. Default: false.
   */
  skip?: Live<boolean> | undefined;
  /** The source of time. Default: `frameClock()`. */
  clock?: Clock | undefined;
}

/** Travel at a speed, however long that takes. */
export interface SpeedOptions extends PlaybackOptions {
  /**
   * Units per second. 0 pauses. A negative speed backs up, still facing forward, and waits at the
   * start. A stream that has not yet emitted counts as 0. Default: 220.
   */
  speed?: Live<number> | undefined;
  /** Not with `speed`. */
  duration?: undefined;
  /** Only with `duration`. */
  easing?: undefined;
}

/** Travel in a time, however fast that is. */
export interface DurationOptions extends PlaybackOptions {
  /** The milliseconds that one lap of a path takes. */
  duration: number;
  /** Maps the share of the time to the share of the distance. Default: even speed. */
  easing?: ((t: number) => number) | undefined;
  /** Not with `duration`. */
  speed?: undefined;
}

/** The options of `arcLength`: a speed or a duration, never both. */
export type ArcLengthOptions = SpeedOptions | DurationOptions;

/**
 * Travels each path at a constant speed, and emits a pose on every tick.
 *
 * The first pose is emitted as soon as there is a path, and the last is the end point itself. What
 * is left of a tick at the end of a lap or a path is spent on the next. It completes when the
 * source has completed and the last path is done.
 *
 * @example
 * ```ts
 * import { arcLength, splinePath } from 'wayline';
 *
 * splinePath([[0, 0], [80, 60], [200, 0]])
 *   .pipe(arcLength({ speed: 120 }))
 *   .subscribe(({ x, y, heading }) => console.log(x, y, heading));
 * ```
 */
export function arcLength<D>(
  options: ArcLengthOptions = {},
): OperatorFunction<Path<D>, TravelPose<D>> {
  const plan = {
    ...checkOptions('arcLength', options, {
      ...PLAN_RULES,
      to: checkDistance,
      wheelbase: checkNonNegative,
      duration: checkNonNegative,
      easing: (name, value) => typeof value === 'function' || fail(name, 'a function', value),
      times: (name, value) => value === Infinity || checkCount(name, value, 1, MAX_NUMBER),
      seek: checkStream,
      clock: checkStream,
      speed: checkedLater,
      skip: checkedLater,
    }),
  };
  const {
    speed = DEFAULT_SPEED,
    duration,
    easing,
    times,
    repeat,
    seek,
    skip = false,
    clock = frameClock(),
  } = plan;
  if (duration !== undefined && plan.speed !== undefined)
    fail('speed', 'left out when duration is given', speed);
  if (easing && duration === undefined) fail('duration', 'given with easing', duration);
  if (times && !repeat) fail('repeat', 'given with times', repeat);
  const speed$ = checkLive('speed', speed, checkNumber);
  const skip$ = checkLive('skip', skip, checkBoolean);

  return (paths$) =>
    drive(paths$, clock, (listen) => {
      const traveller = createTraveller<D>(plan, !!seek);
      listen(speed$, traveller.setSpeed);
      listen(skip$, traveller.skip);
      if (seek) listen(seek, traveller.seek);
      return traveller;
    });
}
