import { clamp, countUpTo } from '../numbers.js';
import type { CheckedCourse } from './checked-course.js';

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
  /** The path's own heading at the waypoint before, whichever way the mover faces. */
  fromHeading?: number;
  /** The same at the waypoint after. */
  toHeading?: number;
}

/**
 * Fills `out`, and returns it, if the waypoints on both sides of a distance have frames. The
 * headings cost two look-ups, so they are given only `withHeadings`. The distance comes in an
 * object, since a bare number might be boxed for each mover of a crowd.
 */
export function authoredAt(
  course: CheckedCourse,
  { distance }: { distance: number },
  out: AuthoredFrames,
  withHeadings: boolean = false,
): AuthoredFrames | undefined {
  const { waypoints, distances, closed, length } = course.layout;
  const count = waypoints.length;
  const next = Math.min(countUpTo(distances, distance), closed ? count : count - 1);
  const before = waypoints[Math.max(next - 1, 0)];
  const after = waypoints[next % count];
  if (before.frame === undefined || after.frame === undefined) return undefined;

  const span = next < count ? after.distance - before.distance : length - before.distance;
  out.from = before.frame;
  out.to = after.frame;
  // A hand-written course may run on beyond its first or last waypoint.
  out.t = span > 0 ? clamp((distance - before.distance) / span, 0, 1) : 1;
  if (withHeadings) {
    out.fromHeading = course.at(before.distance).heading;
    out.toHeading = course.at(after.distance).heading;
  }
  return out;
}
