import { isObject } from '../../core/check.js';
import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { checkDepth, MAX_ITEMS, MAX_NODES, tally } from '../limits.js';
import { lineCounter } from './decode.js';

export type Fields = Record<string, unknown>;

/** A parsed file, which knows where each of its arrays and objects starts. */
export interface Tree {
  root: unknown;
  lines: Map<unknown, number>;
}

const SPACE = /[ \t\n]*/y;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.+-])/y;
const NUMBER_LIST = /\[[-+\d.eE, \t\n]*\]/y;

export function isFields(value: unknown): value is Fields {
  return isObject(value) && !Array.isArray(value);
}

/**
 * Parses strict JSON. Unlike `JSON.parse` it knows lines, stops at the limits, and refuses a field
 * that is given twice. With `exact` it also refuses a number that would be written back as another.
 */
export function parseJson(text: string, exact = false): Tree {
  return new JsonReader(text, exact).tree();
}

/** Follows the brackets. Strings and lists of numbers are left to `JSON.parse`. */
class JsonReader {
  private readonly text: string;
  private readonly exact: boolean;
  private readonly lineAt: (offset: number) => number;
  private readonly lines = new Map<unknown, number>();
  private readonly countNodes = tally('objects, arrays and fields', MAX_NODES);
  private readonly countItems = tally('items in lists that hold more than numbers', MAX_ITEMS);
  private at = 0;

  constructor(text: string, exact: boolean) {
    this.text = text;
    this.exact = exact;
    this.lineAt = lineCounter(text);
  }

  tree(): Tree {
    const root = this.value(1);
    if (this.peek() !== undefined) this.broken('expected the end of the file');
    return { root, lines: this.lines };
  }

  private value(depth: number): unknown {
    const mark = this.peek();
    if (mark === '"') return this.string();
    if (mark !== '{' && mark !== '[') return this.literal();

    const line = this.lineAt(this.at);
    this.countNodes(line);
    checkDepth(line, 'Arrays and objects', depth);
    const value = mark === '{' ? this.object(depth) : (this.numbers() ?? this.array(depth, line));
    this.lines.set(value, line);
    return value;
  }

  private object(depth: number): Fields {
    const fields: Fields = {};
    this.each('}', () => {
      if (this.peek() !== '"') this.broken('expected a name in double quotes');
      const line = this.lineAt(this.at);
      const name = this.string();
      this.countNodes(line);
      if (Object.hasOwn(fields, name)) {
        fault(line, `The field ${describe(name)} is given twice.`, 'ambiguous-file');
      }
      if (!this.take(':')) this.broken('expected a colon');
      setField(fields, name, this.value(depth + 1));
    });
    return fields;
  }

  private array(depth: number, line: number): unknown[] {
    const items: unknown[] = [];
    this.each(']', () => {
      this.countItems(line);
      items.push(this.value(depth + 1));
    });
    // A copy has no room to spare, which is most of the memory of a short list.
    return items.slice();
  }

  /** A list of nothing but numbers. A faulty one is left to `array`, which finds the fault. */
  private numbers(): number[] | undefined {
    const end = this.endOf(NUMBER_LIST);
    if (end === undefined) return undefined;
    const list = tryParse(this.text.slice(this.at, end)) as number[] | undefined;
    const needsCheck = this.exact && list?.some((one) => Math.abs(one) > Number.MAX_SAFE_INTEGER);
    if (!list || needsCheck) return undefined;
    this.at = end;
    return list;
  }

  /** Calls `read` for each entry between the bracket that is next and `closing`. */
  private each(closing: string, read: () => void): void {
    this.at++;
    if (this.take(closing)) return;
    do read();
    while (this.take(','));
    if (!this.take(closing)) this.broken(`expected a comma or ${closing}`);
  }

  private string(): string {
    const { text } = this;
    let end = this.at + 1;
    while (text[end] !== '"') {
      if (end >= text.length || text[end] === '\n') this.broken('a string is not closed');
      end += text[end] === '\\' ? 2 : 1;
    }
    const value = tryParse(text.slice(this.at, end + 1));
    if (typeof value !== 'string') this.broken('a string has a faulty escape, or a tab');
    this.at = end + 1;
    return value;
  }

  private literal(): unknown {
    const end = this.endOf(LITERAL) ?? this.broken('expected a value');
    const written = this.text.slice(this.at, end);
    const value: unknown = JSON.parse(written);
    if (this.exact && typeof value === 'number') checkExact(value, written, this.lineAt(this.at));
    this.at = end;
    return value;
  }

  /** The next character that is not a space. */
  private peek(): string | undefined {
    this.at = this.endOf(SPACE) ?? this.at;
    return this.text[this.at];
  }

  private take(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.at++;
    return true;
  }

  private endOf(pattern: RegExp): number | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }

  private broken(problem: string): never {
    const [rest] = this.text.slice(this.at, this.at + 20).split('\n');
    const cause = /^\/[/*]/.test(rest) ? 'JSON has no comments' : problem;
    const found = rest ? describe(rest) : 'the end';
    return fault(this.lineAt(this.at), `The JSON is broken: ${cause}; found ${found}.`);
  }
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function setField(fields: Fields, name: string, value: unknown): void {
  if (name !== '__proto__') fields[name] = value;
  else {
    const field = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(fields, name, field);
  }
}

function checkExact(value: number, written: string, line: number): void {
  if (Number.isSafeInteger(value)) return;
  const isWhole = /^-?\d+$/.test(written);
  if (Number.isFinite(value) && (!isWhole || String(value) === written)) return;
  fault(line, `The number ${describe(written)} is too large to keep exactly; put it in quotes.`);
}
