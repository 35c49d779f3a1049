import { checkNumber, isObject } from '../core/check.js';
import { checkTime } from '../core/check-time.js';
import { describe, fail, WaylineError } from '../core/errors.js';
import type { LngLat } from './types.js';

/** A point as it was given, with only the fields that it had. */
export interface Place<D = unknown> extends LngLat {
  time?: number;
  elevation?: number;
  data?: D;
}

/** Reads any `GeoPoint` into a fresh object. */
export function readPlace<D>(name: string, value: unknown): Place<D> {
  const { lng, lat, time, elevation, data } = fieldsOf(value);
  if (lng === undefined && lat === undefined) fail(name, '[lng, lat] or { lng, lat }', value);

  const place: Place<D> = {
    lng: checkNumber(`${name}.lng`, lng),
    lat: checkLatitude(`${name}.lat`, lat),
  };
  const milliseconds = checkTime(`${name}.time`, time);
  if (milliseconds !== undefined) place.time = milliseconds;
  if (elevation !== undefined) place.elevation = checkNumber(`${name}.elevation`, elevation);
  if (data !== undefined) place.data = data as D;
  return place;
}

function fieldsOf(value: unknown): Partial<Record<keyof Place, unknown>> {
  if (!isObject(value)) return {};
  if (Array.isArray(value)) {
    return { lng: value[0], lat: value[1], elevation: value[2] ?? undefined };
  }
  const coords = isObject(value.coords) ? value.coords : value;
  return {
    lng: coords.lng ?? coords.lon ?? coords.long ?? coords.longitude,
    lat: coords.lat ?? coords.latitude,
    time: coords === value ? value.time : value.timestamp,
    elevation: value.elevation ?? undefined,
    data: value.data,
  };
}

function checkLatitude(name: string, value: unknown): number {
  const lat = checkNumber(name, value);
  if (Math.abs(lat) <= 90) return lat;
  throw new WaylineError(
    'invalid-argument',
    `${name} must be from -90 to 90; found ${describe(lat)}. Are the axes swapped? Longitude comes first.`,
  );
}
