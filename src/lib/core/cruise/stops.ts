import { checkDistance, checkNonNegative } from '../check.js';
import { distanceAt } from '../extent.js';
import type { Waypoint } from '../path/types.js';
import type { CheckedCourse } from '../travel/checked-course.js';
import type { Layout } from '../travel/layout.js';
import type { Limits } from './limits.js';

/** A stop on one course. It is shaped like a waypoint, so that stops are ranked as waypoints are. */
export interface PlacedStop<D = unknown> extends Waypoint<D> {
  /** In seconds. */
  wait: number;
  /** The waypoint that it was made from, if any. */
  waypoint: Waypoint<D> | undefined;
}

export function placeStops<D>(
  course: CheckedCourse,
  stops: Limits<D>['stops'],
): Layout<PlacedStop<D>> {
  const { layout } = course;
  const placed: PlacedStop<D>[] = [];
  if (typeof stops === 'function') {
    for (const waypoint of layout.waypoints as readonly Waypoint<D>[]) {
      const wait = stops({ ...waypoint }) ?? false;
      if (wait === false) continue;
      const milliseconds = checkNonNegative(`The wait at waypoint ${waypoint.index}`, wait);
      placed.push({ ...waypoint, wait: milliseconds / 1000, waypoint });
    }
  } else {
    for (const [index, { at, wait }] of stops.entries()) {
      const distance = distanceAt(layout, checkDistance('at', at, layout.length));
      const { x, y } = course.at(distance);
      placed.push({ x, y, index, distance, wait: wait / 1000, waypoint: undefined });
    }
    placed.sort((a, b) => a.distance - b.distance);
  }
  return { ...layout, waypoints: placed, distances: placed.map(({ distance }) => distance) };
}
