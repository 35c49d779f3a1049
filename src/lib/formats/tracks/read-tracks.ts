import { oneOf } from '../../core/check.js';
import { checkOptions } from '../../core/options.js';
import { GEOJSON, GPX, KML } from '../identify.js';
import { openFile } from '../open-file.js';
import { checkColumn, TABLE_RULES } from '../points/read-table.js';
import { parseXml } from '../text/xml.js';
import type { FileContent } from '../types.js';
import { readGeoJson } from './geojson-tracks.js';
import { readGpx } from './gpx.js';
import { readKml } from './kml.js';
import { readTableTrack } from './table-track.js';
import { TrackList } from './track-list.js';
import type { ReadTracksOptions, TracksContents } from './types.js';
import { checkZone } from './zones.js';

/**
 * Reads the tracks of a GPX, KML or GeoJSON file, or of a table of longitudes and latitudes.
 *
 * Each GPX segment or route, KML line or `gx:Track`, and GeoJSON line is one track, and so is a
 * table in CSV or JSON with columns named like `lat` and `lon`. Empty ones, loose waypoints and
 * areas are listed in `skipped`.
 *
 * Times may be in ISO 8601, in numbers or English month names, or in two columns for the date and
 * the time. GeoJSON keeps them in `coordTimes`, `coordinateProperties.times`, `times` or a fourth
 * coordinate.
 *
 * - `2024-01-15 09:30` is UTC in GPX, or in a column whose name says so. Elsewhere it needs
 *   `timeZone`.
 * - `01/02/2024` is in the one order that fits every date in the file, and day first if it has
 *   dots. Otherwise it needs `dateOrder`.
 * - `1705311000` or `12.5` is in the unit that the column's name gives, or the one that puts it
 *   after 1973. Otherwise it needs `timeUnit`.
 * - `09:30:00` is the time since midnight, running on into the next day.
 *
 * A broken file is an `invalid-file` error. A time that needs an option is an `ambiguous-file`
 * error that names it. Both give the line.
 *
 * @example
 * ```ts
 * import { readTracks } from 'wayline/formats';
 *
 * const response = await fetch('ride.gpx');
 * const { tracks } = readTracks(await response.arrayBuffer());
 * const [{ lng, lat, time }] = tracks[0].points;
 * ```
 */
export function readTracks(file: FileContent, options: ReadTracksOptions = {}): TracksContents {
  checkOptions('readTracks', options, {
    timeZone: checkZone,
    dateOrder: oneOf('dmy', 'mdy', 'ymd'),
    timeUnit: oneOf('s', 'ms', 'serial'),
    lng: checkColumn,
    lat: checkColumn,
    time: checkColumnOrFalse,
    elevation: checkColumnOrFalse,
    ...TABLE_RULES,
  });
  const opened = openFile(file, 'readTracks');
  const { text, json, format } = opened;
  const list = new TrackList(options);
  if (format === GPX) return readGpx(parseXml(text), list);
  if (format === KML) return readKml(parseXml(text), list);
  if (format === GEOJSON && json) return readGeoJson(json, list, options.time !== false);
  return readTableTrack(opened, list, options);
}

function checkColumnOrFalse(name: string, value: unknown): void {
  if (value !== false) checkColumn(name, value);
}
