import { checkList, isObject } from '../core/check.js';
import { fail, WaylineError } from '../core/errors.js';
import { checkLimit, MAX_POINTS } from '../core/limits.js';
import { readPlace, type Place } from './read-point.js';
import type { LngLat } from './types.js';

/** The points of a line, and whether they came as a polygon's ring. */
export interface Places<D> {
  places: Place<D>[];
  isRing: boolean;
}

/** A list of points that has not been checked. */
interface Part {
  points: unknown;
  isRing: boolean;
}

/** Reads a list of points, or GeoJSON that holds one line. */
export function readLine<D>(input: unknown): Places<D> {
  if (Array.isArray(input)) return { places: readPlaces('points', input), isRing: false };
  if (!isObject(input) || typeof input.type !== 'string') {
    fail('points', 'an array of points, or GeoJSON', input);
  }

  const geometries = membersOf(input).map(partsOf);
  const lines = geometries.filter((parts) => parts.length > 0);
  if (lines.length !== 1) refuseLines(lines.length);
  const [parts] = lines;
  const places = joinParts<D>(parts);
  return { places, isRing: parts[0].isRing };
}

export function samePlace(a: LngLat, b: LngLat): boolean {
  return a.lat === b.lat && (a.lng - b.lng) % 360 === 0;
}

function readPlaces<D>(name: string, points: unknown): Place<D>[] {
  const list = checkList(name, points as unknown[], 1, MAX_POINTS);
  return list.map((point, index) => readPlace(`${name}[${index}]`, point));
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Every object in some GeoJSON, once each. */
function membersOf(root: Record<string, unknown>): Record<string, unknown>[] {
  const members = new Set([root]);
  for (const { geometry, features, geometries } of members) {
    const children = [geometry, ...listOf(features), ...listOf(geometries)];
    for (const child of children.filter(isObject)) members.add(child);
  }
  return [...members];
}

function partsOf({ type, coordinates }: Record<string, unknown>): Part[] {
  const line = (points: unknown): Part => ({ points, isRing: false });
  const outerRing = (rings: unknown): Part => ({ points: listOf(rings)[0], isRing: true });
  if (type === 'LineString') return [line(coordinates)];
  if (type === 'MultiLineString') return listOf(coordinates).map(line);
  if (type === 'Polygon') return [outerRing(coordinates)];
  if (type === 'MultiPolygon') return listOf(coordinates).map(outerRing);
  return [];
}

/** GeoJSON cuts a line in two at the antimeridian, so parts that meet are one line. */
function joinParts<D>(parts: Part[]): Place<D>[] {
  const places = readPlaces<D>('coordinates', parts[0].points);
  for (let index = 1; index < parts.length; index++) {
    const [first, ...rest] = readPlaces<D>(`coordinates[${index}]`, parts[index].points);
    const carriesOn = !parts[index].isRing && samePlace(places[places.length - 1], first);
    if (!carriesOn) refuseLines(parts.length);
    for (const place of rest) places.push(place);
    checkLimit('The number of points', places.length, MAX_POINTS);
  }
  return places;
}

function refuseLines(count: number): never {
  const advice = count > 1 ? ' Pass one of them, or list them with readTracks.' : '';
  const message = `The GeoJSON must hold one line; found ${count}.${advice}`;
  throw new WaylineError('invalid-argument', message);
}
