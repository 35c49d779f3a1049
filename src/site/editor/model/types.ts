import type { Board, BoardPosition, Point } from 'wayline';

export const CURVES = ['catmullRom', 'hermite', 'bezier', 'polyline'] as const;
/** The library function that makes a path of its points. */
export type Curve = (typeof CURVES)[number];

export const AUTHORED = ['blend', 'correct'] as const;
/** What `facing` does with the frames of points. */
export type Authored = (typeof AUTHORED)[number];

export type Side = 'in' | 'out';
/** Where a curve's Bézier controls lie, relative to the point between them. */
export type Handles = Record<Side, Point>;

/** What a point tells a game. It is the `data` of the point's waypoint. */
export interface Details {
  name?: string;
  /** How long the car stands here, in milliseconds. */
  wait?: number;
  /** Any JSON. */
  data?: unknown;
}

export interface DrawnPoint extends Point, Partial<Handles>, Details {
  frame?: number;
  corner?: boolean;
  vx?: number;
  vy?: number;
}

export interface DrawnPath {
  name: string;
  curve: Curve;
  alpha: number;
  closed: boolean;
  authored: Authored;
  /** Where (0, 0) is on the globe, if the path is in the metres of a `localPlane`. */
  origin?: Origin;
  points: readonly DrawnPoint[];
}

export interface Origin {
  lng: number;
  lat: number;
}

/** An end of an open path. */
export type End = 'start' | 'end';

export interface Sprite {
  frames: number;
  columns: number;
  /** The heading of frame 0, in radians. */
  zero: number;
  clockwise: boolean;
  /** How wide a frame is drawn. Seat offsets are for a sprite of this width. */
  width: number;
}

export interface DrawnSeat {
  name: string;
  /** One for each frame. */
  offset: readonly Point[];
  inFront?: readonly [first: number, last: number];
}

export interface Picture {
  name: string;
  width: number;
  height: number;
  /** A `data:` URL. */
  src: string;
}

export interface Backdrop extends Point {
  scale: number;
  opacity: number;
}

/** The limits of `cruise`, in units per second². */
export interface Limits {
  acceleration: number;
  braking: number;
  cornering: number;
}

export interface Settings extends Limits {
  grid: number;
  showGrid: boolean;
  snap: boolean;
  /** The distance between the marks on a path. */
  marks: number;
  speed: number;
  /** Whether the car keeps to the limits. */
  cruise: boolean;
  /** A path's `authored`, for the board, whose own fields are all the user's. */
  boardAuthored: Authored;
}

/** The document: all that is saved, and all that undo restores. It is never changed in place. */
export interface Work {
  name: string;
  /** At least one, though it may have no points. */
  paths: readonly DrawnPath[];
  /** Unlike the library's boards, it may have no branches. */
  board: Board;
  sprite: Sprite;
  seats: readonly DrawnSeat[];
  background: Backdrop;
  settings: Settings;
  images: { background?: Picture; sprite?: Picture };
}

/** What is being edited: the board, or the path with this index. */
export type Subject = 'board' | number;

/** Anything with a place of its own: a point of a path, a branch or a tile. */
export type Spot = BoardPosition | { kind: 'point'; path: number; index: number };

export type Selected = Spot | { kind: 'segment'; seg: number };
