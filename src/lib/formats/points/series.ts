import { numberOf } from './numerals.js';
import type { Row } from './table.js';

/** Rows may have been deleted, or the count begun again, so not every step need be one. */
const SHARE_OF_STEPS = 2 / 3;
/** The years 2001 to 2096, in seconds since 1970. */
const RECENT = { from: 1e9, to: 4e9 };
/** Seconds, milliseconds, microseconds and nanoseconds. */
const TICKS_A_SECOND = [1, 1e3, 1e6, 1e9];

/** Whether the numbers in a column look like row numbers or like timestamps. */
export function seriesOf(rows: readonly Row[], column: number): 'count' | 'time' | undefined {
  const values = rows
    .map(({ cells }) => numberOf((cells[column] ?? '').replace(',', '.'), '.'))
    .filter((value) => !Number.isNaN(value));
  const steps = values.slice(1).map((value, at) => value - values[at]);
  if (!steps.length) return undefined;

  const isRecent = (value: number): boolean =>
    TICKS_A_SECOND.some((ticks) => value >= RECENT.from * ticks && value < RECENT.to * ticks);
  if (values.every(isRecent) && steps.every((step) => step >= 0)) return 'time';

  if (!values.every((value) => Number.isInteger(value) && value >= 0)) return undefined;
  const ones = steps.filter((step) => step === 1).length;
  const startsAsCount = values[0] <= 1;
  if (startsAsCount) return ones >= SHARE_OF_STEPS * steps.length ? 'count' : undefined;
  return ones === steps.length && ones > 1 ? 'count' : undefined;
}
