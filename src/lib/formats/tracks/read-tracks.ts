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
 * table in CSV or JSON. Empty ones, loose waypoints and areas are listed in `skipped`. A broken file
 * is an `invalid-file` error. A time whose zone, unit or order of day and month is open is an
 * `ambiguous-file` error that names the option to set. Both give the line.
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
