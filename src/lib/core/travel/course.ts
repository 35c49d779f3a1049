import type { Waypoint } from '../path/types.js';
import type { Pose } from '../types.js';

/**
 * A line that can be travelled: anything that has a length and gives the pose at a distance.
 *
 * A `Path` is a course, and so is any object with the first four members. Whatever else `at` puts in
 * its pose comes through in the poses that are emitted, with its type, and so do a waypoint's fields.
 *
 * @example
 * ```ts
 * import { of } from 'rxjs';
 * import { arcLength } from 'wayline';
 *
 * const dive = {
 *   length: 200,
 *   closed: false,
 *   waypoints: [],
 *   at: (distance: number) => ({ x: distance, y: 0, heading: 0, depth: distance / 10 }),
 * };
 * of(dive)
 *   .pipe(arcLength())
 *   .subscribe(({ depth }) => console.log(depth));
 * ```
 */
export interface Course<P extends Pose = Pose, D = unknown, W extends Waypoint<D> = Waypoint<D>> {
  /** The distance from start to end. */
  readonly length: number;
  /** Whether the end joins the start. */
  readonly closed: boolean;
  /** The places to report, in order of distance. There may be none. */
  readonly waypoints: readonly (W & Waypoint<D>)[];
  /** The pose at a distance. A pace asks only for distances from 0 to `length`. */
  at(distance: number): P;
  /** Radians turned per unit of distance. Without it, `cruise` works that out from the poses. */
  curvatureAt?(distance: number): number;
  /** How far a pose may be from its true distance. Without it, only a plain leap counts as `jumped`. */
  readonly tolerance?: number | undefined;
  /** How to work with its poses, where `x`, `y` and `heading` are not the whole story. */
  readonly geometry?: Partial<Geometry<P>> | undefined;
}

/**
 * How to measure, turn and move the poses of a course, so that all their fields stay in agreement.
 *
 * Whatever is left out is done with `x`, `y` and `heading`. Where that would leave a `z`, `forward`,
 * `lng` or `bearing` behind, it is refused. None of these changes the poses that it is given.
 */
export interface Geometry<P extends Pose = Pose> {
  /** The straight distance between two poses, in the units of the course's length. */
  gapBetween(a: P, b: P): number;
  /** The angle between the directions of two poses that are close together, from 0 to π. */
  turnBetween(a: P, b: P): number;
  /** The pose, facing the other way. */
  turnRound(pose: P): P;
  /** The pose, facing as the line from `back` to `front` runs. */
  aim(pose: P, back: P, front: P): P;
  /** The pose, moved straight ahead. A negative distance moves it back. */
  ahead(pose: P, distance: number): P;
  /** The pose so many laps further round a closed course, where that differs, as a longitude does. */
  onLap(pose: P, laps: number): P;
}
