import type { Distance, Point, PointLike, Pose } from '../types.js';

/** A point that a path was built from, and where it lies on the path. */
export interface Waypoint<D = unknown> extends Point {
  /** Its place in the path's `waypoints`. */
  index: number;
  /** How far along the path it is. */
  distance: number;
  /** The sprite frame authored for this point, if any. */
  frame?: number;
  /** When a recorded mover was here, in milliseconds, if the input point said. */
  time?: number;
  /** Whatever the input point carried. */
  data?: D;
}

/** What every curve takes. */
export interface PathOptions {
  /**
   * How far a looked-up position may be from the true one, in the path's units. Default: 0.001, and
   * finer for a small path, so that it is never more than 1e-5 of the bounding box's diagonal.
   */
  tolerance?: number | undefined;
}

/** Narrows the search of `Path.nearest` to a stretch of the path. */
export interface NearestOptions {
  /** The distance along the path to look around, usually the previous answer. */
  near?: number | undefined;
  /** How far to look on each side of `near`. Default: a tenth of the path's length. */
  within?: number | undefined;
}

/** The point of a path that is closest to some other point. */
export interface NearestPoint extends Point {
  /** How far along the path it is. */
  distance: number;
  /** How far it is from the point asked about. */
  gap: number;
}

/** How `Path.sample` spaces its poses. */
export type SampleOptions =
  | {
      /** The number of poses, both ends included. */
      count: number;
      /** Not with `count`. */
      spacing?: undefined;
    }
  | {
      /** The distance between poses, from the start for as long as they fit. */
      spacing: number;
      /** Not with `spacing`. */
      count?: undefined;
    };

/** The smallest upright rectangle that holds a path. */
export interface Bounds {
  /** The left edge. */
  minX: number;
  /** The top edge. */
  minY: number;
  /** The right edge. */
  maxX: number;
  /** The bottom edge. */
  maxY: number;
  /** `maxX - minX`. */
  width: number;
  /** `maxY - minY`. */
  height: number;
}

/**
 * An affine map as in SVG's `matrix(a b c d e f)`: x becomes ax + cy + e, and y becomes bx + dy + f.
 * A `DOMMatrix` fits.
 */
export type Matrix =
  | readonly [a: number, b: number, c: number, d: number, e: number, f: number]
  | Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>;

/** Where `Path.atMany` writes: one array for each field, as long as the distances or longer. */
export interface PoseArrays {
  /** Receives the x coordinates. */
  x: Float64Array | Float32Array | number[];
  /** Receives the y coordinates. */
  y: Float64Array | Float32Array | number[];
  /** Receives the headings. Leave it out for positions alone. */
  heading?: Float64Array | Float32Array | number[];
}

/**
 * A curve that has been measured, so that it can be asked for the pose at any distance.
 *
 * A path is immutable, and any number of movers can share one. Make it with `catmullRom`,
 * `hermite`, `polyline`, `bezier`, `parseSvgPath`, `routePath` or `turnPath`.
 *
 * @example
 * ```ts
 * import { catmullRom } from 'wayline';
 *
 * const path = catmullRom([[0, 0], [80, 60], [200, 0]]);
 * const { x, y, heading } = path.at(path.length / 2);
 * ```
 */
export interface Path<D = unknown> {
  /** The distance from start to end. A gap between subpaths adds none. */
  readonly length: number;
  /** Whether the end joins the start, so that distances wrap. */
  readonly closed: boolean;
  /** How far a looked-up position may be from the true one. */
  readonly tolerance: number;
  /** One for each point that the path passes through, repeats included. */
  readonly waypoints: readonly Waypoint<D>[];

  /**
   * The pose at a distance, in constant average time. Beyond its ends an open path clamps and a
   * closed one wraps. With `out` it fills and returns that object, and allocates nothing.
   */
  at(distance: Distance, out?: Pose): Pose;
  /** Looks up many distances at once, as `at` does, into the arrays of `out`, and returns `out`. */
  atMany<Out extends PoseArrays>(distances: ArrayLike<number>, out: Out): Out;
  /**
   * Radians turned per unit of distance: one over the turn's radius, and positive where the heading
   * increases. It is 0 exactly on a cusp, where there is no radius.
   */
  curvatureAt(distance: Distance): number;
  /** The closest point of the path. Give `near` when tracking, so that a crossing is not skipped. */
  nearest(point: PointLike, options?: NearestOptions): NearestPoint;
  /** Poses at equal distances. */
  sample(options: SampleOptions): Pose[];
  /**
   * The open stretch between two distances, with a waypoint at each end. With `from` beyond `to` it
   * runs backward. On a closed path it may cross the seam, as `slice('75%', '125%')` does, for at
   * most one lap. `to` defaults to the end.
   */
  slice(from: Distance, to?: Distance): Path<D>;
  /** The same line from its end to its start. Waypoints keep their `frame`, `time` and `data`. */
  reverse(): Path<D>;
  /** The path moved, turned, scaled or skewed, and measured again. */
  transform(matrix: Matrix): Path<D>;
  /** The smallest upright rectangle that holds the curve. */
  bounds(): Bounds;
  /** The exact curve as SVG path data, for a `d` attribute or a `Path2D`. */
  toSvg(): string;
}
