import type { OperatorFunction } from 'rxjs';
import { checkDistance, checkNonNegative } from '../core/check.js';
import { CruisePace } from '../core/cruise/cruise-pace.js';
import type { CruisePose } from '../core/cruise/cruise-pose.js';
import { LIMIT_RULES, readLimits, type CruiseLimitOptions } from '../core/cruise/limits.js';
import { checkedLater, checkOptions } from '../core/options.js';
import type { Waypoint } from '../core/path/types.js';
import { DEFAULT_SPEED } from '../core/stepper.js';
import type { Course } from '../core/travel/course.js';
import type { Distance, Pose } from '../core/types.js';
import { checkLive, type LiveInput, type WithLiveInputs } from '../stream/live.js';
import { playbackRules, travelByClock } from '../stream/travel.js';
import type { PlaybackOptions } from './arc-length.js';

/** The options of `cruise`. */
export interface CruiseOptions<D = unknown>
  extends CruiseLimitOptions<D>, WithLiveInputs<PlaybackOptions> {
  /**
   * The top speed, in units per second. A change is approached within the limits, so 0 brakes to a
   * halt. A stream that has not yet emitted counts as 0. Default: 220.
   */
  speed?: LiveInput<number> | undefined;
  /**
   * A distance that it never passes, like a red light, until this becomes `undefined`. Told too
   * late, it brakes harder. A mover that is already past it is not held, until a lap brings it back.
   */
  holdAt?: LiveInput<Distance | undefined>;
}

/**
 * Travels each course as fast as its limits allow: it gathers speed, brakes for bends, and waits at
 * stops.
 *
 * It emits what `arcLength` does, and tells of its stops. Each course is travelled from rest to rest,
 * and so is each lap, except round a closed loop. A seek, or a change of path, keeps what speed it
 * safely can. While it is held, or its top speed is 0, it leaves the clock.
 *
 * @example
 * ```ts
 * import { cruise, splinePath } from 'wayline';
 *
 * splinePath([[0, 0], [300, 20], [340, 200], [600, 240]])
 *   .pipe(cruise({ speed: 120, acceleration: 60, cornering: 90, stops: () => 2000 }))
 *   .subscribe(({ x, y, speed, waiting }) => console.log(x, y, speed, waiting?.remaining));
 * ```
 */
export function cruise<D, P extends Pose = Pose, W extends Waypoint<D> = Waypoint<D>>(
  options: CruiseOptions<NoInfer<D>> = {},
): OperatorFunction<Course<P, D, W>, CruisePose<D, W> & P> {
  const { speed = DEFAULT_SPEED, holdAt } = checkOptions('cruise', options, {
    speed: checkedLater,
    ...LIMIT_RULES,
    holdAt: checkedLater,
    ...playbackRules(),
  });
  const limits = readLimits(options);
  const speed$ = checkLive('speed', speed, checkNonNegative);
  const holdAt$ = checkLive('holdAt', holdAt, checkHold);

  return travelByClock(options, {
    create: () => new CruisePace(limits),
    connect(pace, listen, traveller) {
      listen(speed$, (value) => pace.setSpeed(value));
      listen(holdAt$, (value) => {
        pace.setHold(value);
        return traveller.skipOn();
      });
    },
  }) as OperatorFunction<Course<P, D, W>, CruisePose<D, W> & P>;
}

function checkHold(name: string, value: unknown): Distance | undefined {
  if (value !== undefined) checkDistance(name, value);
  return value as Distance | undefined;
}
