import type { OpenFile } from '../open-file.js';
import { axisReader } from '../points/degrees.js';
import { wordsOf } from '../points/names.js';
import { coordinateOf, decimalOf, numberOf } from '../points/numerals.js';
import { skippedIn, tableOf } from '../points/read-table.js';
import type { Row } from '../points/table.js';
import { elevationColumns, PACKED_CLOCK, PACKED_DATE, timeColumns, UNIVERSAL } from './columns.js';
import type { TimeOptions, WrittenTime } from './times.js';
import { NO_VALUE, type TrackList } from './track-list.js';
import type { ReadTracksOptions, TracksContents } from './types.js';

const METRES_A_FOOT = 0.3048;
const IN_FEET = /(^| )(ft|feet)$/;

/** A table, in delimited text or JSON, as one track. */
export function readTableTrack(
  file: OpenFile,
  list: TrackList,
  options: ReadTracksOptions,
): TracksContents {
  const { lng, lat, delimiter } = options;
  const request = { x: lng, y: lat, delimiter, decimal: options.decimal, onGlobe: true };
  const table = tableOf(file, request);
  const { names, rows, columns, usualDecimal } = table;
  const decimal = options.decimal ?? decimalOf(rows, columns, usualDecimal);
  const east = axisReader(table, 'x', 'The longitude', decimal);
  const north = axisReader(table, 'y', 'The latitude', decimal);
  const heights = elevationColumns(table, options.elevation);
  const clocks = timeColumns(table, options.time);

  const scale = IN_FEET.test(wordsOf(names[heights[0]] ?? '')) ? METRES_A_FOOT : 1;
  const elevationIn = ({ cells, line }: Row): number | undefined => {
    const cell = cells[heights[0]] ?? '';
    if (NO_VALUE.test(cell)) return undefined;
    return scale * coordinateOf('The elevation', cell.replace(/ ?m$/, ''), decimal, line);
  };
  const timeIn = ({ cells, line }: Row): WrittenTime | undefined => {
    const [first, second] = clocks.map((at) => cells[at] ?? '');
    if (first === undefined || NO_VALUE.test(second ?? first)) return undefined;
    if (second !== undefined) return { text: joinDate(first, second), line };
    const number = numberOf(first, decimal);
    return { text: Number.isNaN(number) ? first : String(number), line };
  };
  const points = rows.map((row) =>
    list.point({
      lng: east.read(row),
      lat: north.read(row),
      elevation: elevationIn(row),
      time: timeIn(row),
      line: row.line,
    }),
  );
  list.add({ name: undefined, points }, 'the table', rows[0].line);

  const used = [...east.columns, ...north.columns, ...heights, ...clocks];
  const reason = 'It is not the position, the time or the elevation.';
  for (const thing of skippedIn(table, used, reason)) list.skip(thing);
  return list.contents(statedIn(clocks.map((at) => names[at] ?? '').join(' ')));
}

/** What the names of the columns say of their times, as `Time (UTC)` and `t_ms` do. */
function statedIn(name: string): TimeOptions {
  const words = wordsOf(name);
  const stated: TimeOptions = {};
  if (UNIVERSAL.test(words)) stated.timeZone = 'UTC';
  if (/(^| )(s|secs?|seconds?)$/.test(words)) stated.timeUnit = 's';
  if (/(^| )(ms|msec|millis|milliseconds?)$/.test(words)) stated.timeUnit = 'ms';
  const order = /\b(d+\W?m+\W?y+|m+\W?d+\W?y+|y+\W?m+\W?d+)\b/.exec(name.toLowerCase())?.[1];
  if (order) stated.dateOrder = order.replace(/\W/g, '').replace(/(.)\1+/g, '$1') as 'dmy';
  return stated;
}

function joinDate(date: string, clock: string): string {
  const day = date.replace(PACKED_DATE, '$1/$2/$3');
  if (!PACKED_CLOCK.test(clock)) return `${day} ${clock}`;
  const [whole, fraction = '0'] = clock.split('.');
  return `${day} ${whole.padStart(6, '0').replace(/(..)(..)(..)/, '$1:$2:$3')}.${fraction}`;
}
