import { checkBoolean } from '../../core/check.js';
import { fail } from '../../core/errors.js';
import { isFields, type Fields } from '../text/json.js';
import { toNumber } from '../text/numbers.js';

// TMX holds every value as text, and both forms leave out a value that is the default.

export function numberIn(fields: Fields, key: string): number {
  return fields[key] === undefined ? 0 : toNumber(key, fields[key]);
}

export function textIn(fields: Fields, key: string): string {
  const value = fields[key] ?? '';
  return typeof value === 'string' ? value : fail(key, 'a string', value);
}

export function listIn(fields: Fields, key: string): Fields[] {
  const list = fields[key] ?? [];
  if (!Array.isArray(list)) fail(key, 'an array', list);
  return list.map((item, at) => (isFields(item) ? item : fail(`${key}[${at}]`, 'an object', item)));
}

export function toBoolean(name: string, value: unknown): boolean {
  if (value === 'true' || value === '1' || value === 1) return true;
  if (value === 'false' || value === '0' || value === 0) return false;
  return checkBoolean(name, value);
}
