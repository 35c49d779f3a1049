import { isNumber, isObject } from '../../core/check.js';
import { describe, WaylineError } from '../../core/errors.js';
import { checkLimit } from '../../core/limits.js';
import { MAX_DEPTH, MAX_FILE_SIZE, MAX_ITEMS, MAX_NODES } from '../limits.js';

/** Writes values as JSON, and refuses any that would not be read back the same. */
export class JsonWriter {
  private readonly open = new Set<object>();
  private nodes = 0;
  private items = 0;
  private size = 0;

  /** Each field of an object, as `"key": value`. The object lies `depth` levels down in the file. */
  fields(object: object, name: string, depth: number): string[] {
    const hasSymbol = Object.getOwnPropertySymbols(object).some((key) =>
      Object.prototype.propertyIsEnumerable.call(object, key),
    );
    if (hasSymbol) refuse(name, 'an object with a symbol for a key');
    const entries = Object.entries(object);
    this.count(1 + entries.length);
    return entries.map(([key, value]) => {
      const place = `${name}.${key.slice(0, 40)}`;
      return `${this.value(key, place, depth)}: ${this.value(value, place, depth + 1)}`;
    });
  }

  /** Counts objects, arrays and fields as the reader will, so that what is written can be read. */
  count(nodes: number): void {
    this.nodes += nodes;
    checkLimit('The number of objects, arrays and fields', this.nodes, MAX_NODES);
  }

  private value(value: unknown, name: string, depth: number): string {
    if (!isObject(value)) {
      const text = literal(value, name);
      this.size += text.length + ', '.length;
      checkLimit('The size of a file', this.size, MAX_FILE_SIZE);
      return text;
    }
    if (this.open.has(value)) refuse(name, 'a cycle');
    checkLimit(`The nesting of ${name.slice(0, 60)}`, depth, MAX_DEPTH);
    this.open.add(value);
    const text = Array.isArray(value)
      ? this.array(value, name, depth)
      : this.object(value, name, depth);
    this.open.delete(value);
    return text;
  }

  private array(array: unknown[], name: string, depth: number): string {
    const keys = Object.keys(array);
    if (keys.length !== array.length || keys.some((key, at) => key !== String(at))) {
      refuse(name, 'an array with holes or named fields');
    }
    this.count(1);
    if (!array.every(isNumber)) this.items += array.length;
    checkLimit('The number of items in lists that hold more than numbers', this.items, MAX_ITEMS);
    return `[${array.map((item, at) => this.value(item, `${name}[${at}]`, depth + 1)).join(', ')}]`;
  }

  private object(object: object, name: string, depth: number): string {
    // Not compared with Object.prototype, as each frame and worker has its own.
    const prototype = Object.getPrototypeOf(object);
    if (prototype && (Object.getPrototypeOf(prototype) || !('hasOwnProperty' in prototype))) {
      refuse(name, `an instance of ${prototype.constructor?.name || 'a class'}`);
    }
    const fields = this.fields(object, name, depth);
    return fields.length ? `{ ${fields.join(', ')} }` : '{}';
  }
}

function literal(value: unknown, name: string): string {
  if (Object.is(value, -0)) return '-0';
  const isText = typeof value === 'string';
  if (isText || typeof value === 'boolean' || value === null || Number.isFinite(value)) {
    return JSON.stringify(value);
  }
  return refuse(name, typeof value === 'bigint' ? 'a BigInt' : describe(value));
}

function refuse(name: string, found: string): never {
  const message = `${name} must be plain data that JSON can hold; found ${found}.`;
  throw new WaylineError('invalid-board', message);
}
