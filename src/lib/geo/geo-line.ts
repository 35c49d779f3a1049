import { checkBoolean } from '../core/check.js';
import { checkOptions, type Rules } from '../core/options.js';
import { measure } from './marks.js';
import { MeasuredLine } from './measured-line.js';
import { readLine, samePlace } from './read-line.js';
import type { GeoJsonLine, GeoLine, GeoLineOptions, GeoPoint } from './types.js';

export const LINE_RULES: Rules = { closed: checkBoolean };

/**
 * The shortest way over the globe from each point to the next, measured in metres.
 *
 * Each leg is a geodesic on the WGS84 ellipsoid, and positions are within 0.001 m of it. Longitudes
 * start from the first point's and run on past ±180, so that nothing leaps at the antimeridian.
 * Between antipodes, where several ways are shortest, it goes over a pole.
 *
 * @example
 * ```ts
 * import { geoLine } from 'wayline/geo';
 *
 * const flight = geoLine([[-73.8, 40.6], [-0.5, 51.6]]);
 * flight.length; // 5551759.4
 * flight.at(0).bearing; // 51.2
 * ```
 */
export function geoLine<D>(
  points: readonly GeoPoint<D>[] | GeoJsonLine,
  options: GeoLineOptions = {},
): GeoLine<D> {
  checkOptions('geoLine', options, LINE_RULES);
  return measureLine(points, options);
}

export function measureLine<D>(points: unknown, options: GeoLineOptions): MeasuredLine<D> {
  const { places, isRing } = readLine<D>(points);
  const { closed = isRing } = options;
  const endsAtStart = isRing && places.length > 1 && samePlace(places[0], places.at(-1)!);
  const needsReturn = closed && !endsAtStart;
  return new MeasuredLine(measure(needsReturn ? [...places, places[0]] : places), closed);
}
