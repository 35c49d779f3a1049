import { Observable, type OperatorFunction } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { frameClock } from '../clock/frame-clock.js';
import { checkBoolean } from '../core/check.js';
import { checkedLater, type Rules } from '../core/options.js';
import type { Waypoint } from '../core/path/types.js';
import type { Course } from '../core/travel/course.js';
import type { Pace } from '../core/travel/pace.js';
import { checkPlan, SEQUENCE_RULES, STRETCH_RULES, type Plan } from '../core/travel/plan.js';
import type { TravelPose } from '../core/travel/travel-pose.js';
import { Traveller } from '../core/travel/traveller.js';
import type { Distance, Pose } from '../core/types.js';
import { drive } from './drive.js';
import { checkLive, checkStream, type LiveInput } from './live.js';
import { wire, type Listen } from './wire.js';

interface Playback extends Plan {
  seek?: Observable<Distance> | undefined;
  skip?: LiveInput<boolean> | undefined;
  clock?: Clock | undefined;
}

/** The rules for the options that every pace on a clock takes. */
export function playbackRules(): Rules {
  return {
    ...STRETCH_RULES,
    ...SEQUENCE_RULES,
    seek: checkStream,
    skip: checkedLater,
    clock: checkStream,
  };
}

/** How a pace is made for each subscriber, and connected to its own live options. */
interface Pacing<Kind extends Pace> {
  create(): Kind;
  connect?(pace: Kind, listen: Listen<TravelPose>, traveller: Traveller<Pose, unknown>): void;
  /** Whether those options can take a mover back into a course that it has finished. */
  canGoBack?: boolean;
}

/** Makes an operator of a pace that runs on a clock. */
export function travelByClock<P extends Pose, D, W extends Waypoint<D>, Kind extends Pace>(
  options: Playback,
  pacing: Pacing<Kind>,
): OperatorFunction<Course<P, D, W>, TravelPose<D, W> & P> {
  const { seek, skip = false, clock = frameClock(), ...plan } = options;
  checkPlan(plan);
  const skip$ = checkLive('skip', skip, checkBoolean);
  const canGoBack = seek !== undefined || pacing.canGoBack === true;

  return (courses$) =>
    drive(courses$, clock, (listen) => {
      const pace = pacing.create();
      const traveller = new Traveller<P, D, W>(plan, pace, canGoBack);
      pacing.connect?.(pace, listen as Listen<TravelPose>, traveller);
      listen(skip$, (skipping) => traveller.skip(skipping));
      if (seek) listen(seek, (distance) => traveller.seek(distance));
      return traveller;
    });
}

/**
 * Makes an operator of a pace that is told where to be by a stream of numbers, and has no clock. It
 * completes when both the courses and the numbers have.
 */
export function travelByValue<P extends Pose, D, W extends Waypoint<D>, Kind extends Pace>(
  value$: Observable<number>,
  plan: Plan,
  create: () => Kind,
  tell: (pace: Kind, value: number) => void,
): OperatorFunction<Course<P, D, W>, TravelPose<D, W> & P> {
  return (courses$) =>
    new Observable((subscriber) => {
      const pace = create();
      const traveller = new Traveller<P, D, W>({ ...plan, next: 'keepProgress' }, pace, true);
      let hasCourse = false;
      let valuesDone = false;
      let coursesDone = false;
      const listen = wire(subscriber, () => {
        if (coursesDone && (valuesDone || !hasCourse)) subscriber.complete();
      });

      function moveTo(value: number): (TravelPose<D, W> & P) | undefined {
        tell(pace, value);
        return traveller.refresh();
      }

      // Every course gets a pose, even one of the same shape as the last.
      function moveOnto(course: Course<P, D, W>): (TravelPose<D, W> & P) | undefined {
        hasCourse = true;
        return traveller.accept(course) ?? traveller.refresh();
      }

      listen(value$, moveTo, () => {
        valuesDone = true;
      });
      listen(courses$, moveOnto, () => {
        coursesDone = true;
      });
    });
}
