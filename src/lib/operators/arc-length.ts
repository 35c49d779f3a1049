import type { Observable, OperatorFunction } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { checkBoolean, checkFunction, checkNonNegative, checkNumber } from '../core/check.js';
import { fail } from '../core/errors.js';
import { checkedLater, checkOptions } from '../core/options.js';
import type { Waypoint } from '../core/path/types.js';
import { DEFAULT_SPEED } from '../core/stepper.js';
import type { Course } from '../core/travel/course.js';
import { DurationPace } from '../core/travel/duration-pace.js';
import type { NextChoice, Repeat } from '../core/travel/plan.js';
import { SpeedPace } from '../core/travel/speed-pace.js';
import type { TravelPose } from '../core/travel/travel-pose.js';
import type { Distance, Pose } from '../core/types.js';
import {
  checkLive,
  streamOf,
  type Live,
  type LiveInput,
  type WithLiveInputs,
} from '../stream/live.js';
import { playbackRules, travelByClock } from '../stream/travel.js';
import type { ScrubOptions } from './scrub.js';

/** The options that `arcLength` and `cruise` share. */
export interface PlaybackOptions extends ScrubOptions {
  /**
   * `'loop'` starts again at `from`; on a closed path with no `to`, it laps the whole path.
   * `'pingPong'` turns round and comes back. Default: neither.
   */
  repeat?: Repeat | undefined;
  /** How many laps to make with `repeat`; with `'pingPong'`, each way is one. Default: no end. */
  times?: number | undefined;
  /** With `'pingPong'`, it comes back without turning round, at a negative `speed`. Default: false. */
  tailFirst?: boolean | undefined;
  /**
   * What a new path does. `'queue'` waits until the current one is done, and `'restart'` takes over
   * from its start. `'continue'` takes over at the distance reached, `'keepProgress'` at the share
   * of the lap reached, and `'keepPlace'` as far between the same two waypoints. Default: `'queue'`,
   * or `'continue'` with `repeat`.
   */
  next?: NextChoice | undefined;
  /** How many milliseconds it stands before it first sets off. A pause stops the count. Default: 0. */
  delay?: number | undefined;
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
   * start; it does so after arrival too, while the source is open. A stream that has not yet
   * emitted counts as 0. Default: 220.
   */
  speed?: Live<number> | undefined;
  /** With `'loop'`, backing up carries on through the start, into laps below 0. Default: false. */
  backThroughStart?: boolean | undefined;
  /** Not with `speed`. */
  duration?: undefined;
  /** Only with `duration`. */
  easing?: undefined;
  /** Only with `duration`. */
  overshoot?: undefined;
}

/** Travel in a time, however fast that is. */
export interface DurationOptions extends PlaybackOptions {
  /** The milliseconds that one lap of a path takes. */
  duration: number;
  /** Maps the share of the time to the share of the distance. Default: even speed. */
  easing?: ((t: number) => number) | undefined;
  /**
   * Lets an easing that overshoots carry on past an end of an open path, along the tangent. Default:
   * false, so it is held there.
   */
  overshoot?: boolean | undefined;
  /** Not with `duration`. */
  speed?: undefined;
  /** Not with `duration`. */
  backThroughStart?: undefined;
}

/** The options of `arcLength`: a speed or a duration, never both. */
export type ArcLengthOptions = SpeedOptions | DurationOptions;

/**
 * Travels each path, or any other course, at a constant speed, and emits a pose on every tick.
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
export function arcLength<D, P extends Pose = Pose, W extends Waypoint<D> = Waypoint<D>>(
  options: WithLiveInputs<ArcLengthOptions> = {},
): OperatorFunction<Course<P, D, W>, TravelPose<D, W> & P> {
  const { speed, duration, easing, overshoot, backThroughStart } = checkOptions(
    'arcLength',
    options,
    {
      speed: checkedLater,
      backThroughStart: checkBoolean,
      duration: checkNonNegative,
      easing: checkFunction,
      overshoot: checkBoolean,
      ...playbackRules(),
    },
  );
  if (duration === undefined) {
    if (easing) fail('duration', 'given with easing', duration);
    if (overshoot) fail('duration', 'given with overshoot', duration);
    return bySpeed(options, speed === undefined ? DEFAULT_SPEED : speed);
  }

  const withoutDuration = 'left out when duration is given';
  if (speed !== undefined) fail('speed', withoutDuration, speed);
  if (backThroughStart) fail('backThroughStart', withoutDuration, backThroughStart);
  // Laps that take no time cannot be counted, so one is made.
  const playback = duration === 0 && options.repeat ? { ...options, times: 1 } : options;
  return travelByClock(playback, { create: () => new DurationPace(duration, easing) });
}

function bySpeed<D, P extends Pose, W extends Waypoint<D>>(
  options: WithLiveInputs<PlaybackOptions>,
  speed: LiveInput<number>,
): OperatorFunction<Course<P, D, W>, TravelPose<D, W> & P> {
  const speed$ = checkLive('speed', speed, checkNumber);
  return travelByClock(options, {
    create: () => new SpeedPace(),
    connect(pace, listen) {
      listen(speed$, (value) => {
        pace.unitsPerSecond = value;
      });
    },
    canGoBack: streamOf(speed) !== undefined,
  });
}
