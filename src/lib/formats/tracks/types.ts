import type { ReadPointsOptions } from '../points/types.js';
import type { Skipped } from '../types.js';

/**
 * The options of `readTracks`. Each settles something that a file may leave open.
 *
 * @example
 * ```ts
 * import { readTracks } from 'wayline/formats';
 *
 * declare const log: ArrayBuffer;
 * readTracks(log, { timeZone: 'Europe/Oslo', dateOrder: 'dmy' });
 * ```
 */
export interface ReadTracksOptions extends Pick<ReadPointsOptions, 'decimal' | 'delimiter'> {
  /**
   * The zone of times that state none: `'UTC'`, an offset such as `'+02:00'`, or a name such as
   * `'Europe/Oslo'`. Default: UTC in GPX and in a column named so; otherwise an error.
   */
  timeZone?: string | undefined;
  /** The order of day, month and year in a date such as `01/02/2024`. Default: the one that the dates show; an error if they leave it open. */
  dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined;
  /** The unit of times that are plain numbers; `'serial'` is a spreadsheet's count of days. Default: the one in the column's name, or the one that puts them after 1973. */
  timeUnit?: 's' | 'ms' | 'serial' | undefined;
  /** A table's column of longitudes, by name or by index from 0. Default: the one named like `lon`. */
  lng?: string | number | undefined;
  /** Its column of latitudes, likewise. */
  lat?: string | number | undefined;
  /** Its column of times, likewise. With `false`, no times are read, in any format. */
  time?: string | number | false | undefined;
  /** Its column of elevations, likewise. With `false`, none are read, in any format. */
  elevation?: string | number | false | undefined;
}

/**
 * A place on a track. What the file does not give is absent.
 *
 * @example
 * ```ts
 * import type { TrackPoint } from 'wayline/formats';
 *
 * const summit: TrackPoint = { lng: 8.31, lat: 61.64, elevation: 2469 };
 * ```
 */
export interface TrackPoint {
  /** Degrees east. */
  lng: number;
  /** Degrees north. */
  lat: number;
  /** Milliseconds since 1970 began in UTC or, in a table that gives no dates, since its own zero. */
  time?: number;
  /** Metres. */
  elevation?: number;
}

/**
 * One unbroken line of a file.
 *
 * @example
 * ```ts
 * import type { Track } from 'wayline/formats';
 *
 * const isTimed = ({ points }: Track): boolean => points.some(({ time }) => time !== undefined);
 * ```
 */
export interface Track {
  /** The name of its GPX track or route, KML placemark or GeoJSON feature, if that has one. */
  name: string | undefined;
  /** At least one, in the order of the file. */
  points: TrackPoint[];
}

/**
 * What `readTracks` found.
 *
 * @example
 * ```ts
 * import type { TracksContents } from 'wayline/formats';
 *
 * declare const holiday: TracksContents;
 * const names = holiday.tracks.map(({ name }) => name ?? 'Untitled');
 * ```
 */
export interface TracksContents {
  /** In the order of the file. There may be none. */
  tracks: Track[];
  /** Empty tracks, loose waypoints, areas, and a table's other lines and columns. */
  skipped: Skipped[];
}

/**
 * The options of `decodePolyline`.
 *
 * @example
 * ```ts
 * import { decodePolyline } from 'wayline/formats';
 *
 * declare const shape: string;
 * decodePolyline(shape, { precision: 6 });
 * ```
 */
export interface DecodePolylineOptions {
  /** How many decimals were kept. The text does not say: Google and OSRM keep 5, Valhalla 6. Default: 5. */
  precision?: 5 | 6 | undefined;
}
