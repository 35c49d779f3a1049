import { isNumber } from '../../core/check.js';
import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { MAX_FILE_POINTS, MAX_PATHS, skipper, tally } from '../limits.js';
import { isNumeral } from '../text/numbers.js';
import type { Skipped } from '../types.js';
import { readTimes, type TimeOptions, type WrittenTime } from './times.js';
import type { ReadTracksOptions, Track, TrackPoint, TracksContents } from './types.js';

export const MAX_LATITUDE = 90;
/** Some files count from 0 to 360, or run on past the antimeridian. */
export const MAX_LONGITUDE = 540;
/** What programs write where they have no value. */
export const NO_VALUE = /^(|-+|nan|nat|n\/?a|null|none|undefined)$/i;

/** A point as its file has it: each value a number, the text of one, or missing. */
export interface WrittenPoint {
  lng: unknown;
  lat: unknown;
  elevation?: unknown;
  time?: WrittenTime | undefined;
  line: number;
}

/** Gathers the tracks of a file of any format, and checks their points. */
export class TrackList {
  private readonly options: ReadTracksOptions;
  private readonly tracks: Track[] = [];
  private readonly skipped: Skipped[] = [];
  /** Times are read last, since any date in the file may show the order of day and month. */
  private readonly times: WrittenTime[] = [];
  private readonly timed: TrackPoint[] = [];
  private readonly countPoints = tally('points', MAX_FILE_POINTS);
  private readonly countTracks = tally('tracks', MAX_PATHS);
  readonly skip = skipper(this.skipped);

  constructor(options: ReadTracksOptions) {
    this.options = options;
  }

  point({ lng, lat, elevation, time, line }: WrittenPoint): TrackPoint {
    this.countPoints(line);
    const point: TrackPoint = {
      lng: numberIn('longitude', lng, line),
      lat: numberIn('latitude', lat, line),
    };
    checkOnGlobe(point, line);
    if (time && this.options.time !== false && !isMissing(time.text)) {
      this.times.push(time);
      this.timed.push(point);
    }
    if (this.options.elevation !== false && !isMissing(elevation)) {
      point.elevation = numberIn('elevation', elevation, line);
    }
    return point;
  }

  /** Adds a track or, if it is empty, skips it as `what`. */
  add(track: Track, what: string, line: number): void {
    if (!track.points.length) return this.skip({ what, reason: 'It has no points.', line });
    this.countTracks(line);
    this.tracks.push(track);
  }

  /** `stated` is what the format or the header says of times, which the options override. */
  contents(stated: TimeOptions = {}): TracksContents {
    const { timeZone = stated.timeZone, timeUnit = stated.timeUnit } = this.options;
    const { dateOrder = stated.dateOrder } = this.options;
    const times = readTimes(this.times, { timeZone, timeUnit, dateOrder });
    for (const [at, point] of this.timed.entries()) point.time = times[at];
    return { tracks: this.tracks, skipped: this.skipped.sort((a, b) => a.line - b.line) };
  }
}

/** How `skipped` shows an XML element that has a name. */
export function showNamed(tag: string, name: string | undefined): string {
  return name === undefined ? `<${tag}>` : `<${tag}> ${describe(name)}`;
}

function isMissing(value: unknown): boolean {
  return typeof value === 'string' ? NO_VALUE.test(value.trim()) : (value ?? null) === null;
}

function numberIn(name: string, written: unknown, line: number): number {
  const isText = typeof written === 'string' && isNumeral(written.trim());
  const value = isText ? Number(written) : written;
  if (isNumber(value)) return value;
  const found = written === undefined ? 'nothing' : describe(written);
  return fault(line, `The ${name} must be a number; found ${found}.`);
}

function checkOnGlobe({ lng, lat }: TrackPoint, line: number): void {
  if (Math.abs(lat) <= MAX_LATITUDE && Math.abs(lng) <= MAX_LONGITUDE) return;
  const fitsSwapped = Math.abs(lng) <= MAX_LATITUDE && Math.abs(lat) <= 2 * MAX_LATITUDE;
  const hint = fitsSwapped ? 'Are the two swapped?' : 'They must be in degrees, on WGS84.';
  fault(line, `Longitude ${lng} and latitude ${lat} are off the globe. ${hint}`);
}
