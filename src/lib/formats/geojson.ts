import { describe } from '../core/errors.js';
import { fault } from './faults.js';
import { MAX_PATHS, MAX_SKIPPED, tally } from './limits.js';
import { isFields, type Fields, type Tree } from './text/json.js';
import type { Skipped } from './types.js';

/** One list of positions in a GeoJSON file. */
export interface Part {
  kind: 'points' | 'line' | 'outline' | 'hole';
  /** Not yet checked. */
  positions: unknown[];
  /** The type of its geometry, such as `LineString`. */
  type: string;
  /** The name of its feature. */
  name: string | undefined;
  /** The properties of its feature: the same object for every part of one feature. */
  properties: Fields;
  line: number;
}

/** For each type of geometry, what its parts are, and how many lists lie around one position. */
const GEOMETRIES = new Map<unknown, [kind: Part['kind'], depth: number]>([
  ['Point', ['points', 0]],
  ['MultiPoint', ['points', 1]],
  ['LineString', ['line', 1]],
  ['MultiLineString', ['line', 2]],
  ['Polygon', ['outline', 2]],
  ['MultiPolygon', ['outline', 3]],
]);
/** For each type that holds others, the field that they are in. */
const HOLDERS = new Map<unknown, string>([
  ['Feature', 'geometry'],
  ['FeatureCollection', 'features'],
  ['GeometryCollection', 'geometries'],
]);
const NO_PROPERTIES: Fields = {};

/** Whether it is a GeoJSON object, or a bare list of features. */
export function isGeoJson(value: unknown): boolean {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  if (!isFields(first)) return false;
  if (Array.isArray(value)) return first.type === 'Feature' && 'geometry' in first;
  if (first.type === 'Feature') return hasType(first.geometry) || first.geometry === null;
  const field = GEOMETRIES.has(first.type) ? 'coordinates' : HOLDERS.get(first.type);
  return field !== undefined && field in first;
}

/** Every list of positions in the file, in order, and the features that have none. */
export function partsOf({ root, lines }: Tree): { parts: Part[]; skipped: Skipped[] } {
  const parts: Part[] = [];
  const skipped: Skipped[] = [];
  const countParts = tally('geometries', MAX_PATHS + MAX_SKIPPED);

  const listOf = (name: string, value: unknown, line: number): unknown[] =>
    Array.isArray(value) ? value : fault(line, `${name} must be a list; found ${describe(value)}.`);

  const readGeometry = (geometry: Fields, properties: Fields, line: number): void => {
    const type = geometry.type as string;
    const [kind, depth] =
      GEOMETRIES.get(type) ?? fault(line, `${describe(type)} is not a type of GeoJSON.`);
    const name = nameOf(properties);
    const add = (value: unknown, levels: number, index: number): void => {
      const list = listOf('coordinates', value, line);
      if (levels > 1 && list.length) {
        for (const [at, inner] of list.entries()) add(inner, levels - 1, at);
        return;
      }
      countParts(line);
      parts.push({
        kind: kind === 'outline' && index > 0 ? 'hole' : kind,
        positions: levels === 0 && list.length ? [list] : list,
        type,
        name,
        properties,
        line: lines.get(list) ?? line,
      });
    };
    add(geometry.coordinates, depth, 0);
  };

  const read = (value: unknown, properties: Fields, above: number): void => {
    const line = lines.get(value) ?? above;
    if (!isFields(value)) fault(line, `GeoJSON needs an object here; found ${describe(value)}.`);
    const field = HOLDERS.get(value.type);
    if (field === undefined) return readGeometry(value, properties, line);
    if (field !== 'geometry') {
      for (const inner of listOf(field, value[field], line)) read(inner, properties, line);
      return;
    }
    const own = isFields(value.properties) ? value.properties : {};
    if (value.geometry) return read(value.geometry, own, line);
    const what = showPart({ type: 'Feature', name: nameOf(own) });
    skipped.push({ what, reason: 'It has no geometry.', line });
  };

  for (const value of Array.isArray(root) ? root : [root]) read(value, NO_PROPERTIES, 1);
  return { parts, skipped };
}

/** The part as a person would look for it in the file. */
export function showPart({ type, name }: Pick<Part, 'type' | 'name'>): string {
  return name === undefined ? type : `${type} ${describe(name)}`;
}

function hasType(value: unknown): boolean {
  return isFields(value) && typeof value.type === 'string';
}

function nameOf({ name, Name, NAME, title }: Fields): string | undefined {
  return [name, Name, NAME, title].find((one): one is string => typeof one === 'string' && !!one);
}
