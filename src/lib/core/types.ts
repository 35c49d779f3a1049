/** A place, in the caller's units. */
export interface Point {
  /** The horizontal coordinate. */
  x: number;
  /** The vertical coordinate, which grows downward on a screen. */
  y: number;
}

/** A point as `{ x, y }` or as `[x, y]`. */
export type PointLike = Point | readonly [number, number];

/** A place and a direction. */
export interface Pose extends Point {
  /** Radians in (-π, π]: 0 points along +x, and positive turns toward +y (clockwise on a screen). */
  heading: number;
}

/** A distance along a path: in the path's units, or as a percentage of its length. */
export type Distance = number | `${number}%`;

/** A point that may have a heading. */
export type PoseLike = PointLike | Pose;
