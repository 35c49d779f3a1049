import { checkDistance, checkFunction } from '../check.js';
import { distanceAt } from '../extent.js';
import type { Waypoint } from '../path/types.js';
import type { Distance, Pose } from '../types.js';
import { checkCourse } from './checked-course.js';
import type { Course } from './course.js';
import { rankAhead, waypointOfRank } from './layout.js';

/**
 * The last waypoint at or before a distance: the present chapter, caption or stop.
 *
 * It depends on the distance alone, so it is right whichever way a mover goes and after any jump. On
 * a closed course it looks back across the seam. Where there is none, it gives `undefined`. Of several
 * at one distance, as where a timed mover rests, it gives the last that counts.
 *
 * @example
 * ```ts
 * import { polyline, waypointAt } from 'wayline';
 *
 * const tour = polyline([{ x: 0, y: 0, data: 'Gate' }, [50, 0], { x: 90, y: 0, data: 'Hall' }]);
 * waypointAt(tour, 70)?.index; // 1
 * waypointAt(tour, 70, ({ data }) => data)?.data; // 'Gate'
 * ```
 *
 * @param course - A path, or any other course.
 * @param distance - How far along the course, such as a pose's `distance`.
 * @param counts - Which waypoints count, to pass over those that only shape the line. Default: all.
 */
export function waypointAt<W extends Waypoint>(
  course: Course<Pose, unknown, W>,
  distance: Distance,
  counts: (waypoint: W) => unknown = () => true,
): W | undefined {
  const { layout } = checkCourse('course', course);
  const along = distanceAt(layout, checkDistance('distance', distance, layout.length));
  checkFunction('counts', counts);

  const ahead = rankAhead(layout, along, 1);
  const first = layout.closed ? ahead - layout.waypoints.length : 0;
  for (let rank = ahead - 1; rank >= first; rank--) {
    const waypoint = waypointOfRank(layout, rank) as W;
    if (counts(waypoint)) return waypoint;
  }
  return undefined;
}
