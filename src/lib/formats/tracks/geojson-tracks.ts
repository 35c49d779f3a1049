import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { partsOf, showPart, type Part } from '../geojson.js';
import { isFields, type Fields, type Tree } from '../text/json.js';
import { isTimestamp, type WrittenTime } from './times.js';
import type { TrackList } from './track-list.js';
import type { TracksContents } from './types.js';

/** Each LineString of GeoJSON, and each line of a MultiLineString. */
export function readGeoJson(tree: Tree, list: TrackList, withTimes: boolean): TracksContents {
  const { parts, skipped } = partsOf(tree);
  for (const thing of skipped) list.skip(thing);
  const lines = parts.filter(({ kind }) => kind === 'line');
  const times = withTimes ? timesOf(lines) : undefined;

  for (const part of parts) {
    const { kind, name, positions } = part;
    if (kind !== 'line') {
      const reason = `It is ${kind === 'points' ? 'a loose waypoint' : 'an area'}, not a line.`;
      if (kind !== 'hole') list.skip({ what: showPart(part), reason, line: part.line });
      continue;
    }
    const own = times?.get(part);
    const timesLine = tree.lines.get(own);
    const points = positions.map((position, at) => {
      const line = tree.lines.get(position) ?? part.line;
      if (!Array.isArray(position)) {
        fault(line, `A position must be [longitude, latitude]; found ${describe(position)}.`);
      }
      const [lng, lat, elevation, fourth]: unknown[] = position;
      // A fourth number may be any measure, so it counts only if it is as large as a timestamp.
      const time = own ? own[at] : isTimestamp(fourth) && fourth;
      return list.point({ lng, lat, elevation, time: written(time, timesLine ?? line), line });
    });
    list.add({ name, points }, showPart(part), part.line);
  }
  return list.contents();
}

function written(time: unknown, line: number): WrittenTime | undefined {
  if (time === false || time === null) return undefined;
  return { text: typeof time === 'string' ? time : describe(time), line };
}

/** The times of each line whose feature has any. */
function timesOf(lines: Part[]): Map<Part, unknown[]> {
  const features = new Map<Fields, Part[]>();
  for (const part of lines) {
    const siblings = features.get(part.properties) ?? [];
    siblings.push(part);
    features.set(part.properties, siblings);
  }
  const times = new Map<Part, unknown[]>();
  for (const [properties, parts] of features) {
    const all = timesIn(properties, parts);
    if (!all?.length) continue;
    const lists = all.some(Array.isArray) ? all : shareOut(all, parts);
    for (const [at, part] of parts.entries()) {
      const own: unknown = lists[at];
      if (!Array.isArray(own) || !own.length) continue;
      if (own.length !== part.positions.length) {
        const message = `${showPart(part)} has ${part.positions.length} positions but ${own.length} times. To read it without times, set the option time to false.`;
        fault(part.line, message);
      }
      times.set(part, own);
    }
  }
  return times;
}

function timesIn(properties: Fields, parts: Part[]): unknown[] | undefined {
  const { coordinateProperties, coordTimes, times, timestamps, time } = properties;
  const inner = isFields(coordinateProperties) ? coordinateProperties : {};
  const sure = [inner.times, inner.time, coordTimes].find(Array.isArray);
  // Fields of these names may mean something else, unless they have one entry for each position.
  const count = parts.reduce((sum, { positions }) => sum + positions.length, 0);
  const likely = [times, timestamps, time].filter(Array.isArray);
  return sure ?? likely.find((list) => list.flat().length === count);
}

/** One list of times for each line, from a single list for them all. The last takes what is left. */
function shareOut(times: unknown[], parts: Part[]): unknown[][] {
  if (parts.length === 1) return [times];
  let end = 0;
  return parts.map(({ positions }, at) => {
    const start = end;
    end += positions.length;
    return times.slice(start, at === parts.length - 1 ? undefined : end);
  });
}
