import type { CatmullRomOptions } from '../core/curves/catmull-rom.js';
import type { CurveOptions } from '../core/curves/options.js';
import type { NearestOptions, SampleOptions, Waypoint } from '../core/path/types.js';
import type { Pose3 } from '../core/space/pose.js';
import type { Vector } from '../core/space/vector.js';
import type { Course, Geometry } from '../core/travel/course.js';
import type { Distance } from '../core/types.js';

/** A place or a direction in space, as `{ x, y, z }` or as `[x, y, z]`. */
export type VectorLike = Vector | readonly [number, number, number];

/** A point for a curve in space to pass through. */
export type PathPoint3<D = unknown> =
  | readonly [number, number, number]
  | (Vector & {
      /**
       * How far a mover is rolled here, in radians: positive lowers its right side. It is blended
       * smoothly by distance. A point without one has none, to the nearest whole turn.
       */
      roll?: number;
      /** The sprite frame to show here. `facing` blends between two points that both have one. */
      frame?: number;
      /** Makes a Catmull-Rom spline arrive and leave along its chords. */
      corner?: boolean;
      /** When a recorded mover was here: milliseconds, or a `Date`. Anything else is left out. */
      time?: unknown;
      /** Anything; it comes back in the waypoint. */
      data?: D;
    });

/** A point of a Hermite curve in space, with the velocity at which the curve passes it. */
export interface Knot3<D = unknown> extends Vector {
  /** The velocity along x, in units per segment. */
  vx: number;
  /** The velocity along y, in units per segment. */
  vy: number;
  /** The velocity along z, in units per segment. */
  vz: number;
  /** How far a mover is rolled here, in radians: positive lowers its right side. */
  roll?: number;
  /** The sprite frame to show here. */
  frame?: number;
  /** When a recorded mover was here: milliseconds, or a `Date`. Anything else is left out. */
  time?: unknown;
  /** Anything; it comes back in the waypoint. */
  data?: D;
}

/** What every curve in space takes. */
export interface Curve3Options extends CurveOptions {
  /** The world's up, of any length. Default: +y. */
  up?: VectorLike | undefined;
  /**
   * Where a mover's `up` points, before any `roll`.
   *
   * `'upright'` is as level as it can be, like a car or a camera. Within 2° of the vertical, where
   * level has no meaning, it turns only as the line does, and so never spins on a vertical stretch.
   * Going over the top of a loop, it rolls over to stay upright.
   *
   * `'transport'` starts upright and never twists, so it goes upside down through a loop. On a closed
   * path, any twist that is left at the seam is spread evenly over the lap.
   *
   * Default: `'upright'`.
   */
  orient?: 'upright' | 'transport' | undefined;
}

/** The options of `catmullRom3` and `splinePath3`. */
export interface CatmullRom3Options extends CatmullRomOptions, Curve3Options {}

/** A point that a path in space was built from, and where it lies on the path. */
export interface Waypoint3<D = unknown> extends Waypoint<D> {
  /** The coordinate along z. */
  z: number;
}

/** The point of a path in space that is closest to some other point. */
export interface NearestPoint3 extends Vector {
  /** How far along the path it is. */
  distance: number;
  /** How far it is from the point asked about. */
  gap: number;
}

/** The smallest box, square to the axes, that holds a path in space. */
export interface Bounds3 {
  /** The least x. */
  minX: number;
  /** The least y. */
  minY: number;
  /** The least z. */
  minZ: number;
  /** The greatest x. */
  maxX: number;
  /** The greatest y. */
  maxY: number;
  /** The greatest z. */
  maxZ: number;
  /** `maxX - minX`. */
  width: number;
  /** `maxY - minY`. */
  height: number;
  /** `maxZ - minZ`. */
  depth: number;
}

/**
 * A curve in space that has been measured, so that it can be asked for the pose at any distance.
 *
 * It is immutable, and is a course for any pace. Make it with `catmullRom3`, `hermite3`, `polyline3`
 * or `bezier3`.
 *
 * @example
 * ```ts
 * import { catmullRom3 } from 'wayline/3d';
 *
 * const climb = catmullRom3([[0, 0, 0], [8, 2, 6], [20, 9, 0]]);
 * const { x, y, z, quaternion } = climb.at('50%');
 * ```
 */
export interface Path3<D = unknown> extends Course<Pose3, D, Waypoint3<D>> {
  /** The distance from start to end. */
  readonly length: number;
  /** Whether the end joins the start, so that distances wrap. */
  readonly closed: boolean;
  /** How far a looked-up position may be from the true one. */
  readonly tolerance: number;
  /** One for each point that the path passes through, repeats included. */
  readonly waypoints: readonly Waypoint3<D>[];
  /** How the paces measure, turn and move its poses. */
  readonly geometry: Geometry<Pose3>;

  /** The pose at a distance. Beyond its ends an open path clamps and a closed one wraps. */
  at(distance: Distance): Pose3;
  /**
   * Radians turned per unit of distance: one over the turn's radius, and never negative. It is 0
   * exactly on a cusp, where there is no radius.
   */
  curvatureAt(distance: Distance): number;
  /** The closest point of the path. Give `near` when tracking, so that a crossing is not skipped. */
  nearest(point: VectorLike, options?: NearestOptions): NearestPoint3;
  /** Poses at equal distances. */
  sample(options: SampleOptions): Pose3[];
  /**
   * The open stretch between two distances, with a waypoint at each end and the same `up` at every
   * place. With `from` beyond `to` it runs backward. On a closed path it may cross the seam, for at
   * most one lap. `to` defaults to the end.
   */
  slice(from: Distance, to?: Distance): Path3<D>;
  /** The same line from its end to its start, with the same `up` at every place. */
  reverse(): Path3<D>;
  /** The smallest box that holds the curve. */
  bounds(): Bounds3;
}
