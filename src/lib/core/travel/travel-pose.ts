import type { Waypoint } from '../path/types.js';
import type { Pose } from '../types.js';
import type { AuthoredFrames } from './authored.js';

/** A pose on a course, as every pace emits it. Any further fields of the course's own come with it. */
export interface TravelPose<D = unknown, W extends Waypoint<D> = Waypoint<D>> extends Pose {
  /** How far along the path it is, from 0 to the path's length. */
  distance: number;
  /** How much of this lap is done, from 0 to 1. */
  progress: number;
  /** Units per second: negative when it moves tail first, and 0 on arrival. */
  speed: number;
  /** The distance moved so far, in either direction, over all laps and paths. */
  travelled: number;
  /** How many laps of this path are done; with `'pingPong'`, each way is a lap. */
  lap: number;
  /** Whether it is at the end, with no other path waiting. */
  arrived: boolean;
  /** Whether it skipped here, or is further from the previous pose than it has travelled since. */
  jumped: boolean;
  /** The waypoints crossed since the previous pose, in order. */
  passed: W[];
  /** Present between two waypoints that both have a `frame`. */
  authored?: AuthoredFrames;
}

/** Adds whatever a course's pose has beside `x`, `y` and `heading`. The pace's own fields win. */
export function withFieldsOf<D, P extends Pose>(pose: TravelPose<D>, own: P): TravelPose<D> & P {
  for (const key in own) {
    if (!(key in pose)) (pose as unknown as P)[key] = own[key];
  }
  return pose as TravelPose<D> & P;
}
