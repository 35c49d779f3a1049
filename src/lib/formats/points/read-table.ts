import { oneOf, type Check } from '../../core/check.js';
import { describe, fail } from '../../core/errors.js';
import { skipper } from '../limits.js';
import type { OpenFile } from '../open-file.js';
import type { Skipped } from '../types.js';
import { jsonTable } from './json-table.js';
import { DELIMITERS } from './rows.js';
import type { Request, Table } from './table.js';
import { textTable } from './text-table.js';

/** The options of every reader of tables. */
export const TABLE_RULES = { decimal: oneOf('.', ','), delimiter: oneOf(...DELIMITERS) };

export const checkColumn = nameOrIndexOf('column');
export const checkPart = nameOrIndexOf('line');

function nameOrIndexOf(thing: string): Check<void> {
  return (name, value) => {
    const isIndex = Number.isInteger(value) && (value as number) >= 0;
    const isName = typeof value === 'string' && value.trim() !== '';
    if (!isIndex && !isName) fail(name, `a ${thing}'s name, or its index counted from 0`, value);
  };
}

export function tableOf({ text, json }: OpenFile, request: Request): Table {
  return json ? jsonTable(json, request) : textTable(text, request);
}

/** The lines that gave no point, and each column that holds something and is not among `used`. */
export function skippedIn(table: Table, used: number[], reason: string): Skipped[] {
  const seen = new Set(used);
  const skipped = [...table.skipped];
  const skip = skipper(skipped);
  for (const { cells, line } of table.rows) {
    for (const [index, cell] of cells.entries()) {
      if (!cell || seen.has(index)) continue;
      seen.add(index);
      const name = table.names[index];
      skip({ what: `column ${name ? describe(name) : index}`, reason, line });
    }
  }
  return skipped.sort((a, b) => a.line - b.line);
}
