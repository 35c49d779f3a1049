import { describe, fail, WaylineError } from '../../core/errors.js';
import { checkLimit } from '../../core/limits.js';
import { checkOptions } from '../../core/options.js';
import { MAX_FILE_POINTS } from '../limits.js';
import { MAX_LATITUDE, MAX_LONGITUDE } from './track-list.js';
import type { DecodePolylineOptions, TrackPoint } from './types.js';

/** The character `?`, which stands for 0. */
const ZERO = 63;
/** Each character holds one digit in this base, plus the base itself if another follows. */
const BASE = 32;
/** Enough for any 32-bit number. */
const MOST_DIGITS = 7;

/**
 * Reads an encoded polyline, as routing services send them.
 *
 * Broken text is an `invalid-file` error that gives the position, counted from 0. The wrong
 * `precision` makes a line ten times too large or too small, and is found out only if that takes it
 * off the globe.
 *
 * @example
 * ```ts
 * import { decodePolyline } from 'wayline/formats';
 *
 * decodePolyline('_ibE_seK_ibE_ibE'); // [{ lng: 2, lat: 1 }, { lng: 3, lat: 2 }]
 * ```
 */
export function decodePolyline(text: string, options: DecodePolylineOptions = {}): TrackPoint[] {
  const { precision = 5 } = checkOptions('decodePolyline', options, { precision: checkPrecision });
  if (typeof text !== 'string') fail('text', 'an encoded polyline, as a string', text);
  const end = text.trimEnd().length;
  let position = text.length - text.trimStart().length;

  const broken = (expected: string): never => {
    const found = position < end ? describe(text.slice(position, position + 12)) : 'the end';
    const hint = text.includes('\\\\')
      ? ' If it was copied from JSON, each \\\\ should be \\.'
      : '';
    const message = `The polyline needs ${expected} at position ${position}; found ${found}.${hint}`;
    throw new WaylineError('invalid-file', message);
  };
  /** The change in one coordinate since the last point. Its lowest bit is its sign. */
  const readStep = (): number => {
    let value = 0;
    for (let place = 0; place < MOST_DIGITS; place++) {
      const digit = text.charCodeAt(position) - ZERO;
      if (!(digit >= 0 && digit < 2 * BASE)) broken('a character from ? to ~');
      position++;
      value += (digit % BASE) * BASE ** place;
      if (digit < BASE) return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
    }
    return broken('the end of a number');
  };

  const scale = 10 ** precision;
  const points: TrackPoint[] = [];
  let north = 0;
  let east = 0;
  while (position < end) {
    north += readStep();
    east += readStep();
    const point = { lng: east / scale, lat: north / scale };
    if (Math.abs(point.lat) > MAX_LATITUDE || Math.abs(point.lng) > MAX_LONGITUDE) {
      const hint = precision === 5 ? ' Try the option precision: 6.' : '';
      const message = `Point ${points.length} of the polyline is off the globe, at longitude ${point.lng} and latitude ${point.lat}.${hint}`;
      throw new WaylineError('invalid-file', message);
    }
    points.push(point);
    checkLimit('The number of points', points.length, MAX_FILE_POINTS);
  }
  return points;
}

function checkPrecision(name: string, value: unknown): void {
  if (value !== 5 && value !== 6) fail(name, '5 or 6', value);
}
