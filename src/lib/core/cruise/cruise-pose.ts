import type { Waypoint } from '../path/types.js';
import type { TravelPose } from '../travel/travel-pose.js';

/** One of a mover's stops, as its pose tells of it. */
export interface StopInfo<D = unknown, W extends Waypoint<D> = Waypoint<D>> {
  /** How far along the course the stop is. */
  at: number;
  /** The waypoint there, if `stops` is a function. */
  waypoint: W | undefined;
  /** The milliseconds until the mover leaves it, if it is `waiting`, or else until it gets there. */
  remaining: number;
}

/** A pose that `cruise` emits. Its `speed` is the speed at that instant. */
export interface CruisePose<D = unknown, W extends Waypoint<D> = Waypoint<D>> extends TravelPose<
  D,
  W
> {
  /** The stop at which it is waiting, if it is. */
  waiting: StopInfo<D, W> | undefined;
  /**
   * The next stop on this course, even if it must turn round first. There is none at a top speed of
   * 0. The time supposes that the top speed stays as it is, and that nothing holds the mover.
   */
  nextStop: StopInfo<D, W> | undefined;
  /** Whether it stands at `holdAt`. */
  held: boolean;
}
