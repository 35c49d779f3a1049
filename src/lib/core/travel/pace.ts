import type { CheckedCourse } from './checked-course.js';
import type { Journey } from './journey.js';
import type { TakeOver } from './plan.js';
import type { Spot } from './spots.js';
import type { TravelPose } from './travel-pose.js';

/** How a mover came to be where it is, if its pace did not take it there. */
export type Placing =
  { by: 'start' | 'jump' } | { by: TakeOver; earlier: Journey; seamsGained: number };

/**
 * Says how far a tick goes. It moves a journey, and the traveller does all the rest: the queue,
 * waypoints, seeking and the pose. Each mover has a pace of its own.
 */
export interface Pace {
  /** Takes up a journey from where it has been placed. It may move it, and no waypoint is reported. */
  takeUp?(journey: Journey, placing: Placing, course: CheckedCourse): void;
  /** Whether time changes anything now. */
  moving(journey: Journey): boolean;
  /** Moves the journey by a time, which may be 0. Returns the milliseconds left over on arrival. */
  advance(journey: Journey, milliseconds: number): number;
  /** Units per second at this instant: negative if it is going back toward the start. */
  speed(journey: Journey): number;
  /** Whether it has come to rest on the way, so that on a corner it still faces as it came. */
  isStanding?(): boolean;
  /** Where something lies ahead that not even a skip may pass. */
  barrier?(journey: Journey): Spot | undefined;
  /** Adds its own fields to a pose that is about to be emitted. */
  describe?(pose: TravelPose, journey: Journey): void;
}
