import { fault } from '../faults.js';
import { askedColumn, listed } from '../points/headings.js';
import { indicesOf, isElevationName, isTimeName, wordsOf } from '../points/names.js';
import { isNumeric } from '../points/numerals.js';
import type { Row, Table } from '../points/table.js';
import { parseStamp } from './stamps.js';
import { isTimestamp } from './times.js';
import { NO_VALUE } from './track-list.js';
import type { ReadTracksOptions } from './types.js';

/** What the first value of a column is. */
type Kind = 'zoned' | 'local' | 'date' | 'clock' | 'timestamp' | 'number' | 'other' | 'empty';

export const UNIVERSAL = /(^| )(utc|gmt|zulu|z)( |$)/;
const DATE_NAME = /(^| )(date|datum|fecha|day)( |$)/;
const PLAIN_TIME_NAME = /^(date ?)?time(stamp)?$/;
/** A span of time, which is no moment on the track. */
const SPAN_NAME = /(^| )(zone|offset|delta|diff|duration|interval|since|to|lap|moving)( |$)/;
/** A date or a time of day without its marks, as loggers write them. */
export const PACKED_DATE = /^(\d\d|\d{4})(\d\d)(\d\d)$/;
export const PACKED_CLOCK = /^\d{1,6}(\.\d+)?$/;

/** The column of elevations, if there is one. */
export function elevationColumns(table: Table, asked: ReadTracksOptions['elevation']): number[] {
  if (asked === false) return [];
  if (asked !== undefined) return [columnAsked(table, 'elevation', asked)];
  const holdsNumbers = (at: number): boolean => isNumeric(sampleOf(table, at).replace(/ ?m$/, ''));
  const found = indicesOf(table.names, (name, at) => isElevationName(name) && holdsNumbers(at));
  const plain = found.filter((at) => /^\S+( (m|ft))?$/.test(wordsOf(table.names[at])));
  return atMostOne(table, 'elevation', plain.length ? plain : found);
}

/** The column of times, or that of dates and that of times of day, or none. */
export function timeColumns(table: Table, asked: ReadTracksOptions['time']): number[] {
  if (asked === false) return [];
  const { names, rows, columns } = table;
  const all = indicesOf(names.length ? names : rows[0].cells, (_, at) => !columns.includes(at));
  const words = (at: number): string => wordsOf(names[at] ?? '');
  const isNamed = (at: number): boolean =>
    isTimeName(names[at] ?? '') && !SPAN_NAME.test(words(at));
  const kinds = new Map(all.map((at) => [at, kindOf(sampleOf(table, at))]));
  const holding = (kind: Kind): number[] => all.filter((at) => kinds.get(at) === kind);
  const isPackedDate = (at: number): boolean =>
    DATE_NAME.test(words(at)) && PACKED_DATE.test(sampleOf(table, at));
  const dates = [...holding('date'), ...all.filter(isPackedDate)];

  const choose = (): number[] => {
    const clocks = holding('clock').filter((at) => isNamed(at) || dates.length > 0);
    const numbers = holding('number').filter((at) => isNamed(at) && !dates.includes(at));
    const faulty = holding('other').filter((at) => PLAIN_TIME_NAME.test(words(at)));
    const stamps = holding('timestamp').filter(isNamed);
    const dated = dates.length ? clocks : [];
    // The more that a column says of the moment, the better its claim.
    const tiers = [
      holding('zoned'),
      stamps,
      holding('local'),
      dated,
      faulty,
      clocks,
      numbers,
      dates,
    ];
    const found = tiers.find((tier) => tier.length) ?? [];
    const narrowed = [
      found.filter((at) => UNIVERSAL.test(words(at))),
      found.filter((at) => PLAIN_TIME_NAME.test(words(at))),
      found.filter(isNamed),
    ];
    return atMostOne(table, 'time', narrowed.find((some) => some.length) ?? found);
  };
  const [time] = asked === undefined ? choose() : [columnAsked(table, 'time', asked)];
  if (time === undefined) return [];

  const sample = sampleOf(table, time);
  const isPackedClock =
    PACKED_CLOCK.test(sample) && dates.some(isPackedDate) && !dates.includes(time);
  if (kindOf(sample) !== 'clock' && !isPackedClock) return [time];
  // Of several dates, the time's own is the nearest.
  const [date] = dates.sort((a, b) => Math.abs(a - time) - Math.abs(b - time));
  return date === undefined ? [time] : [date, time];
}

function kindOf(cell: string): Kind {
  if (!cell) return 'empty';
  if (isNumeric(cell)) return isTimestamp(Number(cell.replace(',', '.'))) ? 'timestamp' : 'number';
  const stamp = parseStamp(cell);
  if (!stamp) return 'other';
  if (!stamp.date) return 'clock';
  if (stamp.clock === undefined) return 'date';
  return stamp.offset === undefined ? 'local' : 'zoned';
}

/** The first value in a column. A receiver may give no time or height for its first fixes. */
function sampleOf({ rows }: Table, column: number): string {
  const isFilled = ({ cells }: Row): boolean => !NO_VALUE.test(cells[column] ?? '');
  return rows.find(isFilled)?.cells[column] ?? '';
}

function columnAsked({ names, rows }: Table, option: string, asked: string | number): number {
  return askedColumn(option, asked, { cells: names, line: rows[0].line }, rows[0]);
}

function atMostOne({ names, rows }: Table, option: string, found: number[]): number[] {
  if (found.length <= 1) return found;
  const message = `The columns ${listed(names, found)} could each be the ${option}. Choose with the option ${option}, or set it to false.`;
  return fault(rows[0].line, message, 'ambiguous-file');
}
