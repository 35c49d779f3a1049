import { checkAim, checkNumber, isObject } from '../core/check.js';
import { headingOf, magnitude, withoutNegativeZero } from '../core/numbers.js';
import type { Point, PointLike, Pose } from '../core/types.js';
import { geodesicBetween, goStraight, reducedLength, type Geodesic } from './geodesic.js';
import { bearingOfHeading, DEGREE, geoPose, headingOfBearing } from './pose.js';
import { readPlace } from './read-point.js';
import type { GeoPoint, GeoPose, LngLat } from './types.js';

/** The fields that say where on the globe something is, which a flat point must not keep. */
const GLOBE_FIELDS = [
  'lng',
  'lon',
  'long',
  'longitude',
  'lat',
  'latitude',
  'bearing',
  'coords',
] as const;

/** Within this many metres of the origin, the plane stretches nothing that a double can show. */
const UNSTRETCHED = 0.1;

/** A point of the globe in flat metres, with its other fields. A `bearing` becomes a `heading`. */
export type OnPlane<T> = T extends readonly unknown[]
  ? Point
  : Omit<T, (typeof GLOBE_FIELDS)[number] | 'passed'> &
      (T extends { bearing: number } ? Pose : Point) &
      (T extends { passed: readonly (infer W)[] } ? { passed: OnPlane<W>[] } : unknown);

/** A flat point with its place on the globe added. A `heading` adds a `bearing`. */
export type OnGlobe<T> = (T extends readonly unknown[] ? Point : T) &
  (T extends Pose ? GeoPose : LngLat);

/** Flat metres around an origin: x runs east and y south, so that north is up on a screen. */
export interface LocalPlane {
  /** The place at (0, 0). */
  readonly origin: LngLat;
  /**
   * Gives a place `x` and `y` in metres, instead of its longitude and latitude, and a `heading`
   * instead of a `bearing`. Other fields are kept, and the waypoints in `passed` are converted too.
   */
  readonly toPlane: <T extends GeoPoint>(point: T) => OnPlane<T>;
  /**
   * Adds `lng` and `lat` to a flat point, and `bearing` if it has a `heading`. Its own fields are kept,
   * so `x` and `y` are still metres.
   */
  readonly toGlobe: <T extends PointLike>(point: T) => OnGlobe<T>;
}

/**
 * Converts between the globe and flat metres, for splines, trails, steering and crowds in a city.
 *
 * The projection is azimuthal equidistant. Distances and bearings from the origin are exact, and so is
 * a conversion there and back. Any other distance is too long by at most (r / 6,357 km)² / 6 of
 * itself, within r of the origin: 0.42 mm a kilometre at 10 km, and 4.2 cm a kilometre at 100 km.
 *
 * @example
 * ```ts
 * import { map } from 'rxjs';
 * import { arcLength, splinePath } from 'wayline';
 * import { localPlane } from 'wayline/geo';
 *
 * const oslo = localPlane([10.75, 59.91]);
 * const quays = [[10.73, 59.91], [10.72, 59.9], [10.69, 59.9]];
 * const ferry$ = splinePath(quays.map(oslo.toPlane)).pipe(
 *   arcLength({ speed: 6 }),
 *   map(oslo.toGlobe),
 * );
 * ```
 */
export function localPlane(origin: GeoPoint): LocalPlane {
  const { lng, lat } = readPlace('origin', origin);
  const centre = { lng, lat };
  return {
    origin: { lng, lat },
    toPlane: <T>(point: T) => toPlane(centre, point) as OnPlane<T>,
    toGlobe: <T>(point: T) => toGlobe(centre, point) as unknown as OnGlobe<T>,
  };
}

function toPlane(origin: LngLat, point: unknown): Point {
  const { lng, lat, ...carried } = readPlace('point', point);
  const ray = geodesicBetween(origin, { lng, lat });
  const outward = headingOfBearing(ray.leaving);
  const x = withoutNegativeZero(ray.length * Math.cos(outward));
  const y = withoutNegativeZero(ray.length * Math.sin(outward));

  const fields = fieldsOf(point);
  if (typeof fields.bearing === 'number') {
    const offRay = (checkNumber('point.bearing', fields.bearing) - ray.arriving) * DEGREE;
    const flatOffRay = stretchAngle(offRay, stretchAt(origin, ray));
    fields.heading = headingOfBearing(ray.leaving + flatOffRay / DEGREE);
  }
  if (Array.isArray(fields.passed)) {
    fields.passed = fields.passed.map((waypoint) => toPlane(origin, waypoint));
  }
  for (const name of GLOBE_FIELDS) delete fields[name];
  return { ...fields, ...carried, x, y };
}

function toGlobe(origin: LngLat, point: unknown): Point & LngLat {
  const { x, y, heading } = checkAim('point', point);
  const outward = headingOf(x, y);
  const leaving = bearingOfHeading(outward);
  const length = magnitude(x, y);
  const end = goStraight(origin, leaving, length);
  const placed = { ...fieldsOf(point), x, y, lng: end.lng, lat: end.lat };
  if (heading === undefined) return placed;

  const stretch = stretchAt(origin, { length, leaving, arriving: end.bearing });
  const offRay = stretchAngle(heading - outward, 1 / stretch);
  const { bearing } = geoPose(end, end.bearing + offRay / DEGREE);
  return Object.assign(placed, { bearing });
}

function fieldsOf(point: unknown): Record<string, unknown> {
  return isObject(point) && !Array.isArray(point) ? { ...point } : {};
}

/** How many times too long the plane makes a step across a ray from the origin, at the ray's end. */
function stretchAt(origin: LngLat, ray: Geodesic): number {
  return ray.length < UNSTRETCHED ? 1 : ray.length / reducedLength(origin, ray);
}

/** What an angle from a ray becomes when all that lies across the ray is stretched. */
function stretchAngle(angle: number, stretch: number): number {
  return Math.atan2(Math.sin(angle) * stretch, Math.cos(angle));
}
