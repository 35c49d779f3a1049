import type { Path } from '../path/types.js';
import type { Course } from '../travel/course.js';
import type { NextChoice, Repeat } from '../travel/plan.js';
import type { Distance } from '../types.js';

/** Names a mover in a crowd. `1` and `'1'` are different movers. */
export type MoverId = string | number;

/** Sends a mover along a path, and adds it to the crowd if it is new. */
export interface PathOrder<Id extends MoverId = MoverId, Line extends Course = Path> {
  /** Which mover. */
  id: Id;
  /** Where it is to go: a path, or any flat course. */
  path: Line;
  /** Units per second, from now on, even if the path must wait. Default: as it was, or 220. */
  speed?: number | undefined;
  /** Where on the path to start. Default: 0. */
  from?: Distance | undefined;
  /** Where on the path to end. Default: its end. */
  to?: Distance | undefined;
  /** As in `arcLength`. Default: no repeat. */
  repeat?: Repeat | undefined;
  /** With `repeat`, the number of laps in all. Default: no end. */
  times?: number | undefined;
  /** As in `arcLength`. Default: `'queue'`, or `'continue'` with `repeat`. */
  next?: NextChoice | undefined;
  /**
   * Milliseconds to stand at the start, from when this path's turn comes. A pause or a hold stops
   * the count. A path that takes over where the mover is has no delay. Default: 0.
   */
  delay?: number | undefined;
  /** With `'loop'`, a negative speed carries on through the start. Default: false. */
  backThroughStart?: boolean | undefined;
  /** With `'pingPong'`, the mover comes back without turning round. Default: false. */
  tailFirst?: boolean | undefined;
  /** As in a `SeekOrder`, on whichever path the mover is on after this order. */
  seek?: Distance | undefined;
  /** As in a `HoldOrder`. If it is left out, any hold stays. */
  holdAt?: Distance | undefined;
}

/** Changes the speed of a mover. It is ignored if the mover is not in the crowd. */
export interface SpeedOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /** Units per second. 0 pauses, and a negative speed backs up, even after arrival. */
  speed: number;
}

/** Makes a mover jump along its path. It is ignored if the mover is not in the crowd. */
export interface SeekOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /** Where to stand, in the present lap. The waypoints between are not passed. */
  seek: Distance;
}

/** Sets or lifts the place where a mover must stop. It is ignored if the mover is not in the crowd. */
export interface HoldOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /**
   * The mover stops when it reaches this distance, from either side, in any lap and on any path,
   * and stands until `undefined` releases it. Another distance, a seek or a restart also frees it.
   */
  holdAt: Distance | undefined;
}

/** Takes a mover out of the crowd, if it is there. */
export interface RemoveOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /** Marks the order as a removal. */
  remove: true;
}

/** An order that sends a mover, changes its speed or removes it. `CrowdOrder` has every kind. */
export type Order<Id extends MoverId = MoverId> = PathOrder<Id> | SpeedOrder<Id> | RemoveOrder<Id>;

/** Any instruction for one mover in a crowd. `Line` is the type of its path. */
export type CrowdOrder<Id extends MoverId = MoverId, Line extends Course = Path> =
  PathOrder<Id, Line> | SpeedOrder<Id> | SeekOrder<Id> | HoldOrder<Id> | RemoveOrder<Id>;

export type Orders<Id extends MoverId> = CrowdOrder<Id, Course> | readonly CrowdOrder<Id, Course>[];

/** An order of any kind, with the fields that it may have. */
export type AnyOrder<Id extends MoverId = MoverId> = Pick<RemoveOrder<Id>, 'id'> &
  Partial<PathOrder<Id, Course> & RemoveOrder<Id>>;
