// Tracks on the globe, as paths in metres, and back.
import type { Point } from 'wayline';
import { localPlane } from 'wayline/geo';
import { readTracks } from 'wayline/formats';
import type { Skipped } from 'wayline/formats';
import { curveOf } from '../model/curve.js';
import { gap, snapped } from '../model/numbers.js';
import type { DrawnPath, Origin } from '../model/types.js';
import { blankPath } from '../model/work.js';
import { looped } from './read-table.js';

/** In metres. Within this of its origin, a plane is true to 4.2 cm a kilometre. */
const SAME_PLANE = 100_000;
const MILLIMETRE = 0.001;
/** A billionth of a degree is a tenth of a millimetre. */
const DEGREE_DIGITS = 9;
/** How many lines stand for each span of a curve. */
const SPAN_LINES = 16;

/**
 * Each track as a path in metres. Tracks near each other, or near one of the `known` origins, share
 * a plane, so that they line up.
 */
export function pathsOfTracks(
  name: string,
  content: string | Uint8Array,
  known: readonly Origin[],
  curve: 'catmullRom' | 'polyline',
): { paths: DrawnPath[]; notes: string[]; skipped: Skipped[] } {
  const { tracks, skipped } = readTracks(content);
  const origins = [...known];
  const paths = tracks.map((track, index): DrawnPath => {
    const places = track.points.map(({ lng, lat }): Origin => ({ lng, lat }));
    const near = origins.find((each) => gap(localPlane(each).toPlane(places[0])) < SAME_PLANE);
    const origin = near ?? places[0];
    if (!near) origins.push(origin);
    const { toPlane } = localPlane(origin);
    const points = places.map((place) => snapped(toPlane(place), MILLIMETRE));
    const unnamed = tracks.length > 1 ? `${name} (${index + 1})` : name;
    return { ...blankPath(track.name ?? unnamed), curve, origin, ...looped(points) };
  });

  const notes = [
    'A track is in metres, with north up, and remembers where it is for the export.',
    'Times, elevations and other properties are not kept.',
  ];
  if (paths.some(({ points }) => points.some((point) => gap(point) > SAME_PLANE))) {
    notes.push(
      'It reaches over 100 km from its origin, where a flat map stretches distances. For such a journey, use geoLine.',
    );
  }
  return { paths, notes, skipped };
}

/** A path that has an origin, as a GeoJSON line. A curve becomes short lines. */
export function geoJsonOf(path: DrawnPath, origin: Origin): string {
  const curve = curveOf(path);
  const count = path.points.length * SPAN_LINES + 1;
  const along: Point[] = path.curve === 'polyline' ? [...path.points] : curve.sample({ count });
  const isShort = path.closed && gap(along[0], along[along.length - 1]) > 0;
  // A line needs two positions.
  if (isShort || along.length < 2) along.push(along[0]);

  const { toGlobe } = localPlane(origin);
  const coordinates = along.map(({ x, y }) => {
    const { lng, lat } = toGlobe({ x, y });
    return [lng, lat].map((degrees) => Number(degrees.toFixed(DEGREE_DIGITS)));
  });
  const geometry = { type: 'LineString', coordinates };
  return `${JSON.stringify({ type: 'Feature', properties: { name: path.name }, geometry })}\n`;
}
