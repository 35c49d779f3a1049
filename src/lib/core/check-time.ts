import { checkNumber } from './check.js';
import { fail } from './errors.js';

/** Reads a time that may be missing into milliseconds. JSON writes a missing one as `null`. */
export function checkTime(name: string, value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined;
  const time = value instanceof Date ? value.getTime() : value;
  if (typeof time !== 'number') fail(name, 'milliseconds or a Date', value);
  return checkNumber(name, time);
}
