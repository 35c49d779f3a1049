import { checkNumber } from '../../core/check.js';
import { fail } from '../../core/errors.js';
import { checkLimit, MAX_POINTS } from '../../core/limits.js';

/** The source of a pattern for a number as XML formats and CSS write it. */
export const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const WHOLE = new RegExp(`^${NUMBER}$`);
const ITEM = new RegExp(String.raw`(${NUMBER})\s*(?:,\s*)?`, 'y');

export function isNumeral(text: string): boolean {
  return WHOLE.test(text);
}

/** Reads a number, or the text of one. */
export function toNumber(name: string, value: unknown): number {
  const isText = typeof value === 'string' && isNumeral(value.trim());
  return checkNumber(name, isText ? Number(value) : value);
}

/** Reads numbers that are set apart by commas, spaces or their own signs. */
export function toNumbers(name: string, list: string): number[] {
  const text = list.trim();
  const numbers: number[] = [];
  for (let at = 0; at < text.length; at = ITEM.lastIndex) {
    ITEM.lastIndex = at;
    const item = ITEM.exec(text) ?? fail(name, 'a list of numbers', text.slice(at));
    numbers.push(checkNumber(name, Number(item[1])));
    checkLimit(`The number of values in ${name}`, numbers.length, 2 * MAX_POINTS);
  }
  return numbers;
}

/** Reads the `points` attribute that SVG and TMX share. */
export function toPairs(list: string): [number, number][] {
  const numbers = toNumbers('points', list);
  if (numbers.length % 2) fail('The number of values in points', 'even', numbers.length);
  return Array.from({ length: numbers.length / 2 }, (_, at) => [
    numbers[2 * at],
    numbers[2 * at + 1],
  ]);
}
