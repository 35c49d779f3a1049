import { defer, map, type Observable } from 'rxjs';
import { checkOptions } from '../core/options.js';
import { mapLive, type LiveInput } from '../stream/live.js';
import { LINE_RULES, measureLine } from './geo-line.js';
import { turnsToward } from './pose.js';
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
  points: LiveInput<readonly GeoPoint<D>[] | GeoJsonLine>,
  options: GeoLineOptions = {},
): Observable<GeoLine<D>> {
  checkOptions('geoPath', options, LINE_RULES);
  const line$ = mapLive(points, (input) => measureLine<D>(input, options));
  return defer(() => {
    let ends: LngLat[] = [];
    return line$.pipe(
      map((given) => {
        const line = given.movedEast(turnsToMeet(given.at(0), ends));
        ends = [line.at(0), line.at(line.length)];
        return line;
      }),
    );
  });
}

/** The whole turns, in degrees, that bring `start` beside one of `ends`, or else 0. */
function turnsToMeet(start: LngLat, ends: readonly LngLat[]): number {
  for (const end of ends) {
    const turns = turnsToward(start.lng, end.lng);
    if (Math.hypot(start.lng + turns - end.lng, start.lat - end.lat) < NEARBY) return turns;
  }
  return 0;
}
