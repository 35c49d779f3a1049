// The package is CommonJS, in which Node finds no named exports.
import geographiclib from 'geographiclib-geodesic';
import { geoPose, turnsToward } from './pose.js';
import type { GeoPose, LngLat } from './types.js';

const { WGS84, STANDARD, REDUCEDLENGTH, LONG_UNROLL } = geographiclib.Geodesic;

/** The shortest way between two places. */
export interface Geodesic {
  /** In metres. */
  length: number;
  /** The bearing at its start. */
  leaving: number;
  /** The bearing at its end. */
  arriving: number;
}

export function geodesicBetween(from: LngLat, to: LngLat): Geodesic {
  const { s12, azi1, azi2 } = WGS84.Inverse(from.lat, from.lng, to.lat, to.lng);
  return { length: s12!, leaving: azi1!, arriving: azi2! };
}

/** Metres that the end of a geodesic moves sideways for each radian that its start is turned. */
export function reducedLength(from: LngLat, { leaving, length }: Geodesic): number {
  return WGS84.Direct(from.lat, from.lng, leaving, length, REDUCEDLENGTH).m12!;
}

/** The pose after going straight for some metres, with no leap in its longitude. */
export function goStraight(from: LngLat, bearing: number, metres: number): GeoPose {
  if (metres === 0) return geoPose(from, bearing);
  const end = WGS84.Direct(from.lat, from.lng, bearing, metres, STANDARD | LONG_UNROLL);
  return geoPose({ lng: end.lon2!, lat: end.lat2! }, end.azi2!);
}

/** The pose some metres along the geodesic that leaves `from` at `bearing` and ends at `to`. */
export function poseBetween(from: LngLat, to: LngLat, bearing: number, metres: number): GeoPose {
  const pose = goStraight(from, bearing, metres);
  // Over a pole, half a turn east is as good as half a turn west: take the one that `to` has.
  const turns = turnsToward(pose.lng, (from.lng + to.lng) / 2);
  return turns === 0 ? pose : geoPose({ lng: pose.lng + turns, lat: pose.lat }, pose.bearing);
}
