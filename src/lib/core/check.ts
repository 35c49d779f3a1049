import { fail, WaylineError } from './errors.js';
import { checkLimit, MAX_NUMBER } from './limits.js';
import { wrapAngle } from './numbers.js';
import type { Point, Pose } from './types.js';

/** Checks one value, called `name` in the error, and returns it. */
export type Check<T> = (name: string, value: unknown) => T;

export function isNumber(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= MAX_NUMBER;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function checkNumber(name: string, value: unknown): number {
  if (isNumber(value)) return value;
  return Number.isFinite(value)
    ? fail(name, 'within ±1e15', value, 'limit-exceeded')
    : fail(name, 'a finite number', value);
}

export function checkPositive(name: string, value: unknown): number {
  return checkNumber(name, value) > 0 ? (value as number) : fail(name, 'above 0', value);
}

export function checkNonNegative(name: string, value: unknown): number {
  return checkNumber(name, value) >= 0 ? (value as number) : fail(name, '0 or more', value);
}

export function checkCount(name: string, value: unknown, least: number, limit: number): number {
  if (!Number.isInteger(value) || (value as number) < least) {
    fail(name, `a whole number, ${least} or more`, value);
  }
  checkLimit(name, value as number, limit);
  return value as number;
}

export function checkBoolean(name: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : fail(name, 'true or false', value);
}

export function oneOf<T extends string>(...choices: T[]): Check<T> {
  return (name, value) =>
    choices.includes(value as T) ? (value as T) : fail(name, `'${choices.join("' or '")}'`, value);
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: T[]): T {
  return oneOf(...choices)(name, value);
}

/** Returns a copy of the list without holes, so that `map` and `forEach` see every entry. */
export function checkList<T>(name: string, list: readonly T[], least: number, limit: number): T[] {
  if (!Array.isArray(list) || list.length < least) {
    fail(name, `an array of ${least} or more`, list);
  }
  checkLimit(`${name}.length`, list.length, limit);
  return [...list];
}

/** Reads either form of a point into a fresh `{ x, y }`. With `index`, it is an entry of `name`. */
export function checkPoint(name: string, value: unknown, index?: number): Point {
  const isPair = Array.isArray(value);
  const x: unknown = isPair ? value[0] : (value as Point | undefined)?.x;
  const y: unknown = isPair ? value[1] : (value as Point | undefined)?.y;
  if (isNumber(x) && isNumber(y)) return { x, y };

  if (index !== undefined) name += `[${index}]`;
  if ((x ?? y) === undefined) fail(name, '{ x, y } or [x, y]', value);
  return { x: checkNumber(`${name}.x`, x), y: checkNumber(`${name}.y`, y) };
}

/** Reads a point that may have a heading. */
export function checkAim(name: string, value: unknown): Point & { heading: number | undefined } {
  const { x, y } = checkPoint(name, value);
  const { heading } = value as { heading?: unknown };
  if (heading === undefined) return { x, y, heading };
  return { x, y, heading: wrapAngle(checkNumber(`${name}.heading`, heading)) };
}

/** Reads the pose that something starts from. Without a heading it faces along +x. */
export function checkStart(name: string, value: unknown): Pose {
  const { x, y, heading = 0 } = checkAim(name, value);
  return { x, y, heading };
}

/** Refuses options that are not an object, or that hold a name which `owner` does not take. */
export function checkOptions<T extends object>(owner: string, options: T, known: string[]): T {
  return checkRules(owner, options, Object.fromEntries(known.map((key) => [key, undefined])));
}

/** The check for each option. One without is checked where it is used. */
export type Rules = Record<string, Check<unknown> | undefined>;

/** Refuses an option that has no rule, or that is given and breaks its rule. */
export function checkRules<T extends object>(owner: string, options: T, rules: Rules): T {
  const known = Object.keys(rules);
  // `pipe` hands its stream to an operator that was never called.
  if (!isObject(options) || Array.isArray(options) || 'subscribe' in options) {
    fail(`${owner}: options`, 'an object', options);
  }
  for (const [key, value] of Object.entries(options)) {
    if (!known.includes(key)) {
      throw new WaylineError(
        'unknown-option',
        `${owner} has no option "${key}"; expected one of ${known.join(', ')}.`,
      );
    }
    if (value !== undefined) rules[key]?.(key, value);
  }
  return options;
}

/** Resolves a `Distance` on a path of the given length. */
export function checkDistance(name: string, value: unknown, length: number = 0): number {
  if (typeof value !== 'string') return checkNumber(name, value);
  return /\d%$/.test(value)
    ? (checkNumber(name, +value.slice(0, -1)) / 100) * length
    : fail(name, 'a number or a percentage', value);
}
