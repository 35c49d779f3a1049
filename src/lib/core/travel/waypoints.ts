import { MAX_PASSED } from '../limits.js';
import { countUpTo, modulo } from '../numbers.js';
import type { MeasuredPath } from '../path/measured-path.js';
import type { Waypoint } from '../path/types.js';

/** The authored frames on each side of a pose, for `facing` to blend. */
export interface AuthoredFrames {
  /** The frame of the waypoint before. */
  from: number;
  /** The frame of the waypoint after. */
  to: number;
  /** How far the pose is between them, from 0 to 1. */
  t: number;
  /** Whether the mover faces the other way from the one that the frames were chosen for. */
  reversed: boolean;
}

/** How many waypoints lie at or before a position, counting on round a closed path. */
function rankOf({ distances, closed, length }: MeasuredPath, position: number): number {
  const laps = closed && length ? Math.floor(position / length) : 0;
  return laps * distances.length + countUpTo(distances, position - laps * length);
}

/** Adds the waypoints crossed between two positions: one at `to` counts, one at `from` does not. */
export function collectPassed<D>(
  path: MeasuredPath<D>,
  from: number,
  to: number,
  out: Waypoint<D>[],
): void {
  const { waypoints } = path;
  const way = to < from ? -1 : 1;
  // A mover that is a rounding error short of a waypoint has reached it.
  const slack = way * 1e-14 * path.length;
  const first = rankOf(path, from + slack);
  const crossed = Math.abs(rankOf(path, to + slack) - first);
  const count = Math.min(crossed, Math.max(waypoints.length, MAX_PASSED));
  for (let step = 0; step < count; step++) {
    out.push({ ...waypoints[modulo(way > 0 ? first + step : first - 1 - step, waypoints.length)] });
  }
}

/** Fills `out`, and returns it, if the waypoints on both sides of a distance have frames. */
export function authoredAt(
  { waypoints, distances, closed, length }: MeasuredPath,
  distance: number,
  out: AuthoredFrames,
): AuthoredFrames | undefined {
  const count = waypoints.length;
  const next = Math.min(countUpTo(distances, distance), closed ? count : count - 1);
  const before = waypoints[Math.max(next - 1, 0)];
  const after = waypoints[next % count];
  if (before.frame === undefined || after.frame === undefined) return undefined;

  const span = (next < count ? after.distance : length) - before.distance;
  out.from = before.frame;
  out.to = after.frame;
  out.t = span ? (distance - before.distance) / span : 1;
  return out;
}
