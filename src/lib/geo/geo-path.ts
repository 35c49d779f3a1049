import { defer, isObservable, type Observable } from 'rxjs';
import { checkOptions } from '../core/options.js';
import { mapLive, type Live } from '../stream/live.js';
import { LINE_RULES, lineThrough } from './geo-line.js';
import { unroll } from './pose.js';
import { readLine } from './read-line.js';
import type { GeoJsonLine, GeoLine, GeoLineOptions, GeoPoint, LngLat } from './types.js';

/** A line that starts within this many degrees of an end of the one before carries on from it. */
const NEARBY = 1;

/**
 * Emits the line over the globe through some points, as `geoLine` makes it.
 *
 * Given a stream of point lists, it emits a new line for each. One that starts near the start or the
 * end of the line before takes up its longitude, so a journey in stages does not leap either.
 *
 * @example
 * ```ts
 * import { arcLength } from 'wayline';
 * import { geoPath } from 'wayline/geo';
 *
 * geoPath([[139.7, 35.7], [-118.2, 34]])
 *   .pipe(arcLength({ duration: 8000 }))
 *   .subscribe(({ lng, lat, bearing }) => console.log(lng, lat, bearing));
 * ```
 */
export function geoPath<D>(
  points: Live<readonly GeoPoint<D>[] | GeoJsonLine>,
  options: GeoLineOptions = {},
): Observable<GeoLine<D>> {
  checkOptions('geoPath', options, LINE_RULES);
  const lines = (): Observable<GeoLine<D>> => {
    let ends: LngLat[] = [];
    return mapLive(points, (input) => {
      const { places, isRing } = readLine<D>(input);
      places[0] = carryOn(places[0], ends);
      const line = lineThrough({ places, isRing }, options);
      ends = [line.at(0), line.at(line.length)];
      return line;
    });
  };
  // Fixed points are read now, so that a fault in them is thrown.
  return isObservable(points) ? defer(lines) : lines();
}

function carryOn<T extends LngLat>(start: T, ends: readonly LngLat[]): T {
  for (const end of ends) {
    const moved = unroll(start, end.lng);
    if (Math.hypot(moved.lng - end.lng, moved.lat - end.lat) < NEARBY) return moved;
  }
  return start;
}
