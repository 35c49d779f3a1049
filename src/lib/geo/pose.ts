import { modulo, withoutNegativeZero, wrapAngle } from '../core/numbers.js';
import type { GeoPose, LngLat } from './types.js';

/** One degree, in radians. */
export const DEGREE = Math.PI / 180;
/** The bearing of heading 0. */
export const EAST = 90;

export function headingOfBearing(bearing: number): number {
  return wrapAngle((bearing - EAST) * DEGREE);
}

export function bearingOfHeading(heading: number): number {
  return modulo(heading / DEGREE + EAST, 360);
}

/** The pose at a place. `azimuth` is a bearing that may be outside [0, 360). */
export function geoPose({ lng, lat }: LngLat, azimuth: number): GeoPose {
  const bearing = modulo(azimuth, 360);
  const y = withoutNegativeZero(-lat);
  return { x: lng, y, heading: headingOfBearing(bearing), lng, lat, bearing };
}

/** The whole turns, in degrees, that bring `lng` closest to `near`. Exactly half a turn stays. */
export function turnsToward(lng: number, near: number): number {
  const gap = near - lng;
  return Math.abs(gap) <= 180 ? 0 : 360 * Math.round(gap / 360);
}

/** The same place, named by the longitude that is closest to `near`. */
export function unroll<T extends LngLat>(place: T, near: number): T {
  return { ...place, lng: place.lng + turnsToward(place.lng, near) };
}
