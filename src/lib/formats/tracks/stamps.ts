export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A time, taken apart but not yet placed. */
export interface Stamp {
  /** Its three numbers as they stand, and the orders that its spelling allows. */
  date: { parts: number[]; orders: readonly DateOrder[] } | undefined;
  /** Milliseconds since midnight. */
  clock: number | undefined;
  /** Milliseconds ahead of UTC. */
  offset: number | undefined;
}

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const ZONE = /^(?:z|(?:utc?|gmt)?(?:([+-])(\d\d?)(?::?([0-5]\d))?)?(?: utc)?)$/;
const CLOCK = /(?<![\d:])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)?(?![\d:])/;
/** ISO 8601 without its marks, and the date of a photograph. */
const PACKED = /^(\d{4})(\d\d)(\d\d)[t _-]?(\d\d)(\d\d)(\d\d)(?!\d)/;
const EXIF = /^(\d{4}):(\d\d):(\d\d) /;
const NUMERIC_DATE = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const DAY_FIRST = /^(\d\d?)(?:st|nd|rd|th|\.)?[ /-]?([a-z]{3,})\.?,?[ /-]?(\d\d|\d{4})$/;
const MONTH_FIRST = /^([a-z]{3,})\.?[ /-](\d\d?)(?:st|nd|rd|th)?,?[ /-](\d\d|\d{4})$/;
/** No time is written longer than this. */
const LONGEST = 100;
/** As in POSIX, the years 69 to 99 are of the twentieth century. */
const CENTURY_PIVOT = 69;

/** Reads a date, a time of day or both, in their usual spellings. */
export function parseStamp(written: string): Stamp | undefined {
  if (written.length > LONGEST) return undefined;
  const text = written
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(WEEKDAY, '')
    .replace(/ ?(\([^()]*\)|\[[^[\]]*\])$/, '')
    .replace(PACKED, '$1-$2-$3 $4:$5:$6')
    .replace(EXIF, '$1-$2-$3 ');
  const found = CLOCK.exec(text);
  if (!found) {
    const date = parseDate(text);
    return date && { date, clock: undefined, offset: undefined };
  }

  let before = text.slice(0, found.index).replace(/(?<=\d)t$|,? (at )?$|_$/, '');
  let after = text.slice(found.index + found[0].length).trim();
  // C and Unix put the year last: Jan 15 10:30:00 UTC 2024.
  const [, zone, year] = /^(?:(\S+) )?(\d{4})$/.exec(after) ?? [];
  if (year) {
    before += ` ${year}`;
    after = zone ?? '';
  }
  const date = before ? parseDate(before) : undefined;
  const clock = clockOf(found, date !== undefined);
  const offset = after ? parseOffset(after) : undefined;
  const isSound = clock !== undefined && (!before || date) && (!after || offset !== undefined);
  return isSound ? { date, clock, offset } : undefined;
}

/** Reads `Z`, `UTC`, `+02:00` or `GMT-5` as milliseconds ahead of UTC. */
export function parseOffset(text: string): number | undefined {
  const match = text ? ZONE.exec(text.toLowerCase()) : null;
  if (!match) return undefined;
  const [, sign, hours = 0, minutes = 0] = match;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE;
  if (size >= DAY) return undefined;
  return sign === '-' ? -size : size;
}

/** The start of the day in UTC, if the three numbers make a date in that order. */
export function dayOf(parts: readonly number[], order: DateOrder): number | undefined {
  const [written, month, day] = ['y', 'm', 'd'].map((letter) => parts[order.indexOf(letter)]);
  const century = written < CENTURY_PIVOT ? 2000 : 1900;
  const year = written < 100 ? century + written : written;
  const start = Date.UTC(year, month - 1, day);
  const isReal = month >= 1 && month <= 12 && day >= 1 && start < Date.UTC(year, month, 1);
  return isReal ? start : undefined;
}

function parseDate(text: string): Stamp['date'] {
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) {
    const [, first, mark, second, third] = numeric;
    const parts = [first, second, third].map(Number);
    if (first.length === 4) return { parts, orders: ['ymd'] };
    if (first.length === 3 || third.length % 2) return undefined;
    // Nobody who writes dots puts the month first.
    if (mark === '.') return { parts, orders: third.length === 4 ? ['dmy'] : ['dmy', 'ymd'] };
    return { parts, orders: third.length === 4 ? ['dmy', 'mdy'] : ['dmy', 'mdy', 'ymd'] };
  }
  const [, day, name, year] =
    DAY_FIRST.exec(text) ?? DAY_FIRST.exec(text.replace(MONTH_FIRST, '$2 $1 $3')) ?? [];
  const month = name ? MONTHS.findIndex((one) => one.startsWith(name)) + 1 : 0;
  return month ? { parts: [Number(day), month, Number(year)], orders: ['dmy'] } : undefined;
}

function clockOf(match: RegExpExecArray, isDated: boolean): number | undefined {
  const [, written, minutes, seconds = '0', fraction = '', half] = match;
  let hours = Number(written);
  if (half && (hours < 1 || hours > 12)) return undefined;
  if (half) hours = (hours % 12) + (half === 'p' ? 12 : 0);
  // A leap second is written as 60.
  if (Number(minutes) > 59 || Number(seconds) > 60) return undefined;
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  const clock = hours * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND + milliseconds;
  return isDated && hours >= 24 && clock > DAY ? undefined : clock;
}
