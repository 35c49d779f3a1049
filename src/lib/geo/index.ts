export { followGps } from './follow-gps.js';
export { geoLine } from './geo-line.js';
export { geoPath } from './geo-path.js';
export { localPlane, type LocalPlane, type OnGlobe, type OnPlane } from './local-plane.js';
export type {
  GeoJsonLine,
  GeoLine,
  GeoLineOptions,
  GeoPoint,
  GeoPose,
  GeoWaypoint,
  LngLat,
} from './types.js';
