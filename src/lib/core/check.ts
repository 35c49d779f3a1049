import { fail } from './errors.js';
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

export function isFinitePose(pose: Pose): boolean {
  return isNumber(pose?.x) && isNumber(pose.y) && isNumber(pose.heading);
}

export function checkNumber(name: string, value: unknown): number {
  if (isNumber(value)) return value;
  return Number.isFinite(value)
    ? fail(name, 'within ±1e15', value, 'limit-exceeded')
    : fail(name, 'a finite number', value);
}

export function checkPositive(name: string, value: unknown): number {
  const number = checkNumber(name, value);
  return number > 0 ? number : fail(name, 'above 0', value);
}

export function checkNonNegative(name: string, value: unknown): number {
  const number = checkNumber(name, value);
  return number >= 0 ? number : fail(name, '0 or more', value);
}

/** Lets `Infinity` through as well, for a limit that can be lifted. */
export function orInfinity(check: Check<number>): Check<number> {
  return (name, value) => (value === Infinity ? value : check(name, value));
}

export function checkFunction(name: string, value: unknown): unknown {
  return typeof value === 'function' ? value : fail(name, 'a function', value);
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

  const label = index === undefined ? name : `${name}[${index}]`;
  if ((x ?? y) === undefined) fail(label, '{ x, y } or [x, y]', value);
  return { x: checkNumber(`${label}.x`, x), y: checkNumber(`${label}.y`, y) };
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

/** Resolves a `Distance` on a path of the given length. */
export function checkDistance(name: string, value: unknown, length: number = 0): number {
  if (typeof value !== 'string') return checkNumber(name, value);
  if (!/\d%$/.test(value)) fail(name, 'a number or a percentage', value);
  const percentage = checkNumber(name, Number(value.slice(0, -1)));
  return (percentage / 100) * length;
}
