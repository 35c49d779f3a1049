import type { OperatorFunction } from 'rxjs';
import { checkNumber } from '../core/check.js';
import { clamp } from '../core/numbers.js';
import { checkOptions } from '../core/options.js';
import type { Waypoint } from '../core/path/types.js';
import type { Course } from '../core/travel/course.js';
import { STRETCH_RULES } from '../core/travel/plan.js';
import { ScrubPace } from '../core/travel/scrub-pace.js';
import type { TravelPose } from '../core/travel/travel-pose.js';
import type { Distance, Pose } from '../core/types.js';
import { checkLive, type LiveInput } from '../stream/live.js';
import { travelByValue } from '../stream/travel.js';

/** The options of `scrub`, which `arcLength` and `cruise` take too. */
export interface ScrubOptions {
  /** Where to start. If it is beyond `to`, the mover travels and faces the other way. Default: 0. */
  from?: Distance | undefined;
  /** Where to end. On a closed path it may lie past the seam, as `'125%'` does. Default: the end. */
  to?: Distance | undefined;
  /**
   * Takes the heading from two points this far apart along the path, one ahead and one behind, so
   * that corners are rounded. Default: 0, the tangent.
   */
  wheelbase?: number | undefined;
}

/**
 * Places the pose on the latest path from a slider or a scroll position, with no clock.
 *
 * Progress is clamped to [0, 1], and is 0 until the first value. The pose faces forward whichever
 * way the progress goes, reports the waypoints it crosses, and has a `speed` of 0. It completes
 * when both the paths and the progress have.
 *
 * @example
 * ```ts
 * import { BehaviorSubject } from 'rxjs';
 * import { scrub, svgPath } from 'wayline';
 *
 * const progress$ = new BehaviorSubject(0);
 * svgPath('M0 0h200').pipe(scrub(progress$)).subscribe(({ x }) => console.log(x));
 * progress$.next(0.25); // 50
 * ```
 *
 * @param progress - The share of the way, from 0 to 1.
 */
export function scrub<D, P extends Pose = Pose, W extends Waypoint<D> = Waypoint<D>>(
  progress: LiveInput<number>,
  options: ScrubOptions = {},
): OperatorFunction<Course<P, D, W>, TravelPose<D, W> & P> {
  const progress$ = checkLive('progress', progress, checkNumber);
  const plan = { ...checkOptions('scrub', options, STRETCH_RULES) };
  return travelByValue(
    progress$,
    plan,
    () => new ScrubPace(),
    (pace, value) => {
      pace.progress = clamp(value, 0, 1);
    },
  );
}
