import type { Point } from '../types.js';

/** A place that a car can stand on: a tile, or a branch where segments meet. */
export interface Space<D = unknown> extends Point {
  /** The sprite frame to show here. `facing` blends between two spaces that both have one. */
  frame?: number;
  /** Anything; it comes back in the waypoints of a route's path. */
  data?: D;
  /** A move ends here, whatever steps are left. The next move leaves as usual. */
  stop?: boolean;
  /** The game ends here: no car leaves. */
  end?: boolean;
}

/** A one-way road between two branches. */
export interface Segment<D = unknown> {
  /** The index of the branch it leaves. */
  from: number;
  /** The index of the branch it leads to. */
  to: number;
  /** The tiles between them, in order. There may be none. */
  tiles: readonly Space<D>[];
  /** What you call it, as on a button at a fork. Wayline keeps it, and does not read it. */
  name?: string;
}

/** A graph of branches joined by segments. It is plain data, and survives JSON. */
export interface Board<D = unknown> {
  /** The junctions. Forks, merges, starts and dead ends are all branches. */
  readonly branches: readonly Space<D>[];
  /** The roads. A branch's exits are the segments that leave it, in this order. */
  readonly segments: readonly Segment<D>[];
}

/** A tile's place on a board. */
export interface TilePosition {
  /** Tells it from a branch. */
  kind: 'tile';
  /** The index of its segment. */
  seg: number;
  /** Its index in that segment's tiles. */
  ti: number;
}

/** A branch's place on a board. */
export interface BranchPosition {
  /** Tells it from a tile. */
  kind: 'branch';
  /** Its index in the board's branches. */
  idx: number;
}

/** Where a car stands. */
export type BoardPosition = TilePosition | BranchPosition;

/** The positions of one move, the start included, each a neighbour of the one before. */
export type Route = readonly BoardPosition[];

/** A branch with more than one exit, at the moment that a car is to leave it. */
export interface Fork extends BranchPosition {
  /** The indices of the segments that leave it. The choice must be one of these. */
  exits: number[];
  /** How many steps the move still has. */
  stepsLeft: number;
}

/** A segment index for each branch index. A missing entry takes the branch's first exit. */
export type Preferences =
  Readonly<Record<number, number | undefined>> | ReadonlyMap<number, number>;

/** Which way to go at forks: fixed preferences, or a function that may leave it undecided. */
export type Prefer = Preferences | ((fork: Fork) => number | undefined);

/** The `data` of each waypoint on a route's path. */
export interface BoardWaypointData<D = unknown> {
  /** Where on the board the waypoint is. */
  position: BoardPosition;
  /** The tile's or branch's own data. */
  data?: D;
}
