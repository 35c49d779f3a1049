import { checkNonNegative } from '../check.js';
import { checkedLater, checkOptions } from '../options.js';
import { DEFAULT_SPEED } from '../stepper.js';
import { checkCourse } from '../travel/checked-course.js';
import type { Course } from '../travel/course.js';
import { Journey } from '../travel/journey.js';
import { checkPlan, SEQUENCE_RULES, STRETCH_RULES, type Repeat } from '../travel/plan.js';
import type { Distance, Pose } from '../types.js';
import { CruisePace } from './cruise-pace.js';
import { LIMIT_RULES, readLimits, type CruiseLimitOptions } from './limits.js';
import { FOREVER } from './throttle.js';

/** The options of `cruiseTime`. Each means what it does in `cruise`. */
export interface CruiseTimeOptions<D = unknown> extends CruiseLimitOptions<D> {
  /** The top speed, in units per second. It cannot be live. Default: 220. */
  speed?: number | undefined;
  /** Where to start. Default: 0. */
  from?: Distance | undefined;
  /** Where to end. Default: the end. */
  to?: Distance | undefined;
  /** What to do at the end. Default: no repeat. */
  repeat?: Repeat | undefined;
  /** How many laps to make with `repeat`. Default: no end. */
  times?: number | undefined;
  /** How many milliseconds it stands before it sets off. Default: 0. */
  delay?: number | undefined;
}

/**
 * The milliseconds that `cruise` takes over a course, waits included, without running it.
 *
 * It takes the same options, so one object can serve both. Those that steer a running mover, such
 * as `holdAt` and `seek`, are ignored. A journey that never ends takes `Infinity`.
 *
 * @example
 * ```ts
 * import { cruiseTime, polyline } from 'wayline';
 *
 * const line = polyline([[0, 0], [100, 0]]);
 * cruiseTime(line, { speed: 10, acceleration: 2, braking: 4 }); // 13750
 * ```
 *
 * @param course - A path, or any other course.
 */
export function cruiseTime<D>(course: Course<Pose, D>, options: CruiseTimeOptions<D> = {}): number {
  const { speed = DEFAULT_SPEED, delay = 0 } = checkOptions('cruiseTime', options, {
    speed: checkNonNegative,
    ...LIMIT_RULES,
    ...STRETCH_RULES,
    ...SEQUENCE_RULES,
    holdAt: checkedLater,
    seek: checkedLater,
    skip: checkedLater,
    clock: checkedLater,
  });
  checkPlan(options);
  const checked = checkCourse('course', course);
  const pace = new CruisePace(readLimits(options));
  const journey = new Journey(checked.layout, options);
  if (journey.arrived) return 0;
  if (journey.lastLap === Infinity) return Infinity;

  pace.setSpeed(speed);
  pace.takeUp(journey, { by: 'start' }, checked);
  pace.advance(journey, FOREVER * 1000);
  return journey.arrived ? delay + pace.spent * 1000 : Infinity;
}
