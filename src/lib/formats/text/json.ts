import { printParseErrorCode, visit } from 'jsonc-parser';
import { isObject } from '../../core/check.js';
import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { checkDepth, MAX_NODES, tally } from '../limits.js';

export type Fields = Record<string, unknown>;

/** A parsed file, which knows where each of its arrays and objects starts. */
export interface Tree {
  root: unknown;
  lines: Map<unknown, number>;
}

const PROBLEMS: Record<string, string> = {
  InvalidCommentToken: 'JSON has no comments',
  PropertyNameExpected: 'expected a name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfString: 'a string is not closed',
};

export function isFields(value: unknown): value is Fields {
  return isObject(value) && !Array.isArray(value);
}

/**
 * Parses strict JSON. Unlike `JSON.parse` it knows lines, and refuses a field that is given twice.
 * With `exact` it also refuses a number that would be written back as another.
 */
export function parseJson(text: string, exact = false): Tree {
  const lines = new Map<unknown, number>();
  const count = tally('objects, arrays and fields', MAX_NODES);
  const top: unknown[] = [];
  const open: (Fields | unknown[])[] = [top];
  let key = '';

  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== '__proto__') parent[key] = value;
    else {
      const field = { value, enumerable: true, writable: true, configurable: true };
      Object.defineProperty(parent, key, field);
    }
  };
  const begin = (value: Fields | unknown[], line: number): void => {
    count(line);
    checkDepth(line, 'Arrays and objects', open.length);
    add(value);
    open.push(value);
    lines.set(value, line);
  };
  const end = (): void => void open.pop();

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, row) => begin({}, row + 1),
      onArrayBegin: (_offset, _length, row) => begin([], row + 1),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, _offset, _length, row) {
        count(row + 1);
        key = name;
        if (Object.hasOwn(open[open.length - 1], name)) {
          fault(row + 1, `The field ${describe(name)} is given twice.`, 'ambiguous-file');
        }
      },
      onLiteralValue(value, offset, length, row) {
        if (exact && typeof value === 'number') {
          checkExact(value, text.slice(offset, offset + length), row + 1);
        }
        add(value);
      },
      onError(code, offset, length, row) {
        const problem = PROBLEMS[printParseErrorCode(code)] ?? 'this is not a JSON value';
        const found = length ? describe(text.slice(offset, offset + length)) : 'the end';
        fault(row + 1, `The JSON is broken: ${problem}; found ${found}.`);
      },
    },
    { disallowComments: true },
  );
  return { root: top[0], lines };
}

function checkExact(value: number, written: string, line: number): void {
  if (Number.isSafeInteger(value)) return;
  const isWhole = /^-?\d+$/.test(written);
  if (Number.isFinite(value) && (!isWhole || String(value) === written)) return;
  fault(line, `The number ${describe(written)} is too large to keep exactly; put it in quotes.`);
}
