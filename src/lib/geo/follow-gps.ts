import type { OperatorFunction } from 'rxjs';
import type { FixPose } from '../core/fixes/fix-follower.js';
import type { Ground } from '../core/fixes/ground.js';
import { followOn, type FixOptions } from '../stream/fixes.js';
import { geodesicBetween, poseBetween } from './geodesic.js';
import { bearingOfHeading, geoPose, unroll } from './pose.js';
import { readPlace } from './read-point.js';
import type { GeoPoint, GeoPose } from './types.js';

/** In metres: about how far apart two fixes from a phone at rest can be. */
const GPS_JITTER = 10;

const GLOBE: Ground<GeoPose> = {
  read(fix) {
    const place = readPlace('fix', fix);
    return { place: geoPose(place, 0), time: place.time };
  },

  join(from, next) {
    const to = unroll(next, from.lng);
    const { length, leaving, arriving } = geodesicBetween(from, to);
    const at = (distance: number): GeoPose =>
      distance < length ? poseBetween(from, to, leaving, distance) : geoPose(to, arriving);
    return { length, at };
  },

  face: (pose, heading) => geoPose(pose, bearingOfHeading(heading)),
};

/**
 * Turns live longitudes and latitudes into smooth poses, `delay` milliseconds behind them.
 *
 * It is `followFixes` on the globe: `speed` is in metres per second, and longitude runs on across the
 * antimeridian. A fix may be the browser's `GeolocationPosition`. It faces north until it first moves.
 *
 * @example
 * ```ts
 * import { Observable } from 'rxjs';
 * import { followGps } from 'wayline/geo';
 *
 * const position$ = new Observable<GeolocationPosition>((subscriber) => {
 *   const id = navigator.geolocation.watchPosition((position) => subscriber.next(position));
 *   return () => navigator.geolocation.clearWatch(id);
 * });
 * position$.pipe(followGps({ delay: 2000 })).subscribe(({ lng, lat }) => console.log(lng, lat));
 * ```
 */
export function followGps(options: FixOptions = {}): OperatorFunction<GeoPoint, FixPose<GeoPose>> {
  return followOn('followGps', GLOBE, options, GPS_JITTER);
}
