import { distanceAt, type Extent } from '../extent.js';
import { countUpTo, lerp, modulo, samePoint } from '../numbers.js';
import type { Waypoint } from '../path/types.js';

/**
 * A course without its geometry: how long it is, and where its waypoints lie.
 *
 * A **position** is a distance that is not wrapped, so it counts on round a closed course. A **rank**
 * is a waypoint's index that counts on in the same manner.
 */
export interface Layout<W extends Waypoint = Waypoint> extends Extent {
  readonly waypoints: readonly W[];
  /** The distance of each waypoint, side by side for searching. */
  readonly distances: readonly number[];
}

/** Along the course, or against it. */
export type Way = 1 | -1;

/** A mover that is this share of the course short of a waypoint has reached it. */
export const ROUNDING = 1e-14;

/** How many times the seam of a closed course lies between a position and its distance. */
export function seamsAt(layout: Layout, position: number): number {
  if (!layout.closed || layout.length === 0) return 0;
  return Math.round((position - distanceAt(layout, position)) / layout.length);
}

/** The rank of the first waypoint that lies beyond a position, going one way. */
export function rankAhead(layout: Layout, position: number, way: Way): number {
  const { distances, closed, length } = layout;
  const beyond = position + way * ROUNDING * length;
  const laps = closed && length > 0 ? Math.floor(beyond / length) : 0;
  const behind = laps * distances.length + countUpTo(distances, beyond - laps * length);
  return way > 0 ? behind : behind - 1;
}

/** Where the waypoint of a rank lies. Past the last one there is, that is infinitely far off. */
export function positionOfRank({ distances, closed, length }: Layout, rank: number): number {
  const count = distances.length;
  if (rank >= 0 && rank < count) return distances[rank];
  if (!closed || count === 0) return rank < 0 ? -Infinity : Infinity;
  return Math.floor(rank / count) * length + distances[modulo(rank, count)];
}

export function waypointOfRank<W extends Waypoint>({ waypoints }: Layout<W>, rank: number): W {
  return waypoints[modulo(rank, waypoints.length)];
}

/**
 * The rank that a waypoint has after an edit. If the edit removed it, this gives the one that a
 * mover going `way` meets before it.
 */
export function rankAfterEdit(before: Layout, after: Layout, rank: number, way: Way): number {
  const count = before.waypoints.length;
  const laps = Math.floor(rank / count);
  const index = indexAfterEdit(before.waypoints, after.waypoints, rank - laps * count, way);
  return laps * after.waypoints.length + index;
}

/**
 * The position that lies as far between the same two waypoints after an edit. There is none if the
 * mover is outside the waypoints, or either course has no length.
 */
export function positionAfterEdit(
  before: Layout,
  after: Layout,
  position: number,
  way: Way,
): number | undefined {
  const isBare = ({ length, waypoints }: Layout): boolean => length === 0 || waypoints.length === 0;
  if (isBare(before) || isBare(after)) return undefined;
  const ahead = rankAhead(before, position, way);
  const last = positionOfRank(before, ahead - way);
  const next = positionOfRank(before, ahead);
  const newLast = positionOfRank(after, rankAfterEdit(before, after, ahead - way, way));
  const newNext = positionOfRank(after, rankAfterEdit(before, after, ahead, way > 0 ? -1 : 1));

  if (!Number.isFinite(last + newLast)) return undefined;
  if (position === last) return newLast;
  if (!Number.isFinite(next + newNext)) return undefined;
  if (last === newLast && next === newNext) return position;
  return lerp(newLast, newNext, (position - last) / (next - last));
}

function indexAfterEdit(
  before: readonly Waypoint[],
  after: readonly Waypoint[],
  index: number,
  way: Way,
): number {
  // With none added or removed, each has at most been moved.
  const added = after.length - before.length;
  if (added === 0) return index;

  const first = Math.max(0, index + Math.min(added, 0));
  const candidates = after.slice(first, index + Math.max(added, 0) + 1);
  for (const isSame of [samePoint, sameData]) {
    const found = candidates.findIndex((candidate) => isSame(candidate, before[index]));
    if (found >= 0) return first + found;
  }

  // It is among those that changed, so it stays on this side of the ones after it that did not.
  const unchanged = countUnchanged(before, after, way);
  return way > 0
    ? Math.min(index, after.length - unchanged - 1)
    : Math.max(index + Math.min(added, 0), unchanged);
}

/** How many waypoints at the far end of the list an edit has left as they were. */
function countUnchanged(before: readonly Waypoint[], after: readonly Waypoint[], way: Way): number {
  let count = 0;
  for (; count < Math.min(before.length, after.length); count++) {
    const fromEnd = way > 0 ? -1 - count : count;
    const old = before.at(fromEnd) as Waypoint;
    const edited = after.at(fromEnd) as Waypoint;
    if (!samePoint(old, edited) && !sameData(old, edited)) break;
  }
  return count;
}

function sameData(a: Waypoint, b: Waypoint): boolean {
  return a.data !== undefined && a.data === b.data;
}
