import { isNumber } from '../../core/check.js';
import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { isNumeral } from '../text/numbers.js';
import { DAY, dayOf, parseStamp, SECOND, type DateOrder, type Stamp } from './stamps.js';
import type { ReadTracksOptions } from './types.js';
import { checkZone } from './zones.js';

export type TimeOptions = Pick<ReadTracksOptions, 'timeZone' | 'dateOrder' | 'timeUnit'>;

export interface WrittenTime {
  text: string;
  line: number;
}

/** A time in 1973, in seconds. A smaller number more likely counts from the start of a recording. */
const EARLIEST = 1e8;
/** The milliseconds in a second, a millisecond, a microsecond and a nanosecond. */
const UNITS = [SECOND, 1, 1e-3, 1e-6];
/** As 20240115103000. In milliseconds it would be six centuries hence. */
const PACKED = /^(19|20)\d{12}$/;
/** The day that spreadsheets call 1 January 1970. */
const SERIAL_EPOCH = 25_569;
const WAY_OUT = 'To read the file without times, set the option time to false.';

/** Whether a number is large enough to count from 1970. */
export function isTimestamp(value: unknown): value is number {
  return typeof value === 'number' && value >= EARLIEST;
}

/** All the times of a file, in milliseconds. */
export function readTimes(written: readonly WrittenTime[], options: TimeOptions): number[] {
  const isSerial = options.timeUnit === 'serial';
  const isPlain = ({ text }: WrittenTime): boolean =>
    !isSerial && isNumeral(text.trim()) && !PACKED.test(text);
  const unit = unitOf(written.filter(isPlain), options.timeUnit);
  const order = options.dateOrder ?? orderOf(written);
  const { timeZone } = options;
  const zone = timeZone === undefined ? undefined : checkZone('timeZone', timeZone);
  let previous = -Infinity;

  const momentOf = (time: WrittenTime): number => {
    const text = isSerial ? spellSerial(time.text) : time.text;
    const { date, clock, offset } = parseStamp(text) ?? refuse(time);
    if (!date) return afterMidnights((clock ?? 0) - (offset ?? 0), previous);
    const day = dayOf(date.parts, orderFor(date, order)) ?? refuse(time);
    const wall = day + (clock ?? 0);
    if (offset !== undefined) return wall - offset;
    if (zone) return zone(wall, previous);
    // A date alone has no hour that a zone could shift.
    if (clock === undefined) return wall;
    const message = `The time ${describe(time.text.trim())} has no zone. Set the option timeZone, to 'UTC', '+02:00' or 'Europe/Oslo', say.`;
    return fault(time.line, message, 'ambiguous-file');
  };

  return written.map((time) => {
    // To the microsecond, which removes the rounding of the product.
    previous = isPlain(time) ? Number((Number(time.text) * unit).toFixed(3)) : momentOf(time);
    return isNumber(previous) ? previous : refuse(time);
  });
}

/** A spreadsheet's count of days as a date and a time, which has no zone. Other text stays. */
function spellSerial(text: string): string {
  const date = new Date(Math.round((Number(text) - SERIAL_EPOCH) * DAY));
  return Number.isNaN(date.getTime()) ? text : date.toISOString().replace('Z', '');
}

/** The milliseconds in the unit of times that are plain numbers. */
function unitOf(numbers: WrittenTime[], asked: TimeOptions['timeUnit']): number {
  if (asked) return asked === 's' ? SECOND : 1;
  // A receiver that has no fix yet may give 0, and says nothing by it.
  const sample = numbers.find(({ text }) => Number(text) !== 0);
  if (!sample) return 1;
  const value = Number(sample.text);
  const unit = UNITS.findLast((size) => value * size >= EARLIEST * SECOND);
  if (unit !== undefined) return unit;
  const message = `The time ${describe(sample.text)} has no unit. Set the option timeUnit to 's' or 'ms', or to 'serial' for a spreadsheet's days. ${WAY_OUT}`;
  return fault(sample.line, message, 'ambiguous-file');
}

/** The one order in which every date of the file is real, where their spelling allows several. */
function orderOf(written: readonly WrittenTime[]): DateOrder {
  let orders: DateOrder[] = ['dmy', 'mdy', 'ymd'];
  const open: [WrittenTime, number[]][] = [];
  for (const time of written) {
    const date = /^\s*\d{4}/.test(time.text) ? undefined : parseStamp(time.text)?.date;
    if (!date || date.orders.length === 1) continue;
    const isReal = (order: DateOrder): boolean => dayOf(date.parts, order) !== undefined;
    orders = orders.filter((order) => date.orders.includes(order) && isReal(order));
    if (!orders.length) refuse(time);
    if (open.at(-1)?.[1].join() !== date.parts.join()) open.push([time, date.parts]);
  }
  for (const [{ text, line }, parts] of open) {
    if (orders.every((order) => dayOf(parts, order) === dayOf(parts, orders[0]))) continue;
    const message = `The date in ${describe(text.trim())} could be read more than one way. Set the option dateOrder to '${orders.join("' or '")}'.`;
    fault(line, message, 'ambiguous-file');
  }
  return orders[0];
}

function orderFor({ orders }: NonNullable<Stamp['date']>, order: DateOrder): DateOrder {
  return orders.length === 1 ? orders[0] : order;
}

/** A time of day that falls back by over half a day has passed midnight. */
function afterMidnights(clock: number, previous: number): number {
  return clock + DAY * Math.max(0, Math.round((previous - clock) / DAY));
}

function refuse({ text, line }: WrittenTime): never {
  const message = `A time must be such as 2024-01-15T10:30:00Z; found ${describe(text.trim())}. ${WAY_OUT}`;
  return fault(line, message);
}
