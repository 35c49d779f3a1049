import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { lineCounter } from '../text/decode.js';
import { childrenNamed, textOf, type Element } from '../text/xml.js';
import { showNamed, type TrackList } from './track-list.js';
import type { TrackPoint, TracksContents } from './types.js';

const NOT_LINES = new Map([
  ['Point', 'It is a loose waypoint, not part of a track.'],
  ['Polygon', 'It is an area, not a line.'],
  ['Model', 'It is a model, not a line.'],
  ['GroundOverlay', 'It is an image, not a line.'],
  ['NetworkLink', 'It refers to another file, and nothing is fetched.'],
]);
/** The specification allows no space beside a comma, but Google Earth does. */
const TUPLE = /[^\s,]+(?:\s*,[ \t]*[^\s,]*){0,3}|,/g;

/** Each line and each `gx:Track` of KML, in whatever folder. */
export function readKml(root: Element, list: TrackList): TracksContents {
  const search = (element: Element, above: string | undefined): void => {
    const { name: tag, line } = element;
    const isFeature = tag === 'Placemark' || tag === 'NetworkLink' || tag === 'GroundOverlay';
    const name = isFeature ? textOf(element, 'name') : above;
    const reason = NOT_LINES.get(tag);
    if (reason) list.skip({ what: showNamed(tag, name), reason, line });
    else if (tag === 'LineString' || tag === 'LinearRing') {
      list.add({ name, points: linePoints(element, list) }, showNamed(tag, name), line);
    } else if (tag === 'Track') {
      list.add({ name, points: trackPoints(element, list) }, showNamed('gx:Track', name), line);
    } else for (const child of element.children) search(child, name);
  };
  search(root, undefined);
  return list.contents();
}

function linePoints(element: Element, list: TrackList): TrackPoint[] {
  const points: TrackPoint[] = [];
  for (const { text, line: first } of childrenNamed(element, 'coordinates')) {
    const lineAt = lineCounter(text);
    for (const { 0: tuple, index } of text.matchAll(TUPLE)) {
      const line = first + lineAt(index) - 1;
      const values = tuple.split(',');
      if (values.length < 2 || values[3]) refuseTuple(tuple, 'commas', line);
      const [lng, lat, elevation] = values;
      points.push(list.point({ lng, lat, elevation, line }));
    }
  }
  return points;
}

function trackPoints(track: Element, list: TrackList): TrackPoint[] {
  const times = childrenNamed(track, 'when');
  const places = childrenNamed(track, 'coord');
  if (times.length && times.length !== places.length) {
    const message = `A gx:Track needs one <when> for each <gx:coord>; found ${times.length} for ${places.length}.`;
    fault(track.line, message);
  }
  return places.flatMap(({ text, line }, at) => {
    const tuple = text.trim();
    // This is how KML marks a time at which the position is not known.
    if (!tuple) {
      list.skip({ what: '<gx:coord>', reason: 'It is empty.', line });
      return [];
    }
    const values = tuple.split(/[\s,]+/, 4);
    if (values.length < 2 || values.length > 3) refuseTuple(tuple, 'spaces', line);
    const [lng, lat, elevation] = values;
    return list.point({ lng, lat, elevation, time: times[at], line });
  });
}

function refuseTuple(tuple: string, marks: string, line: number): never {
  const expected = `a longitude, a latitude and perhaps an altitude, with ${marks} between`;
  return fault(line, `A position must be ${expected}; found ${describe(tuple)}.`);
}
