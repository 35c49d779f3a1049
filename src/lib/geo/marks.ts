import { geodesicBetween } from './geodesic.js';
import { EAST, unroll } from './pose.js';
import type { Place } from './read-point.js';

/** A point of a measured line. */
export interface Mark<D> {
  /** Its longitude is within half a turn of the one before. */
  place: Place<D>;
  distance: number;
  /** The bearing on the way in. */
  arriving: number;
  /** The bearing on the way out. */
  leaving: number;
}

/** Joins places by geodesics. A line of no length has heading 0, as a flat one does. */
export function measure<D>(places: readonly Place<D>[]): Mark<D>[] {
  const marks: Mark<D>[] = [{ place: places[0], distance: 0, arriving: EAST, leaving: EAST }];
  for (const next of places.slice(1)) {
    const from = marks[marks.length - 1];
    const place = unroll(next, from.place.lng);
    const { length, leaving, arriving } = geodesicBetween(from.place, place);
    const distance = from.distance + length;
    const hasMoved = distance > from.distance;
    if (hasMoved) from.leaving = leaving;
    // On a pole, a repeated point may have another longitude, from which bearings then count.
    const bearing = hasMoved ? arriving : from.arriving + arriving - leaving;
    marks.push({ place, distance, arriving: bearing, leaving: bearing });
  }
  return marks;
}

/** The same marks, from the last to the first. */
export function reverseMarks<D>(marks: readonly Mark<D>[]): Mark<D>[] {
  const length = marks[marks.length - 1].distance;
  const reversed = marks.map(({ place, distance, arriving, leaving }) => {
    return { place, distance: length - distance, arriving: leaving + 180, leaving: arriving + 180 };
  });
  return reversed.reverse();
}

/** A mark, further along the line by some metres and further east by some whole turns. */
export function shiftMark<D>(mark: Mark<D>, metres: number, degrees: number): Mark<D> {
  const place = degrees === 0 ? mark.place : { ...mark.place, lng: mark.place.lng + degrees };
  return { ...mark, place, distance: mark.distance + metres };
}
