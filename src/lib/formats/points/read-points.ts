import { oneOf } from '../../core/check.js';
import { checkOptions } from '../../core/options.js';
import { describe, fail } from '../../core/errors.js';
import { MAX_FILE_POINTS, tally } from '../limits.js';
import { decode } from '../text/decode.js';
import type { FileContent, Skipped } from '../types.js';
import { jsonTable } from './json-table.js';
import { coordinateOf, decimalOf } from './numerals.js';
import { DELIMITERS } from './rows.js';
import type { Table } from './table.js';
import { textTable } from './text-table.js';
import type { Column, PointsContents, ReadPointsOptions } from './types.js';

/** Not a title such as `[Track]`. JSON under a comment or a fence is broken, and is told so. */
const JSON_START = /^\s*(?:(?:\/\/|```).*\n\s*){0,20}(\{|\[\s*([[\]{"]|[-\d.]+\s*,|null|$))/;

/**
 * Reads points from CSV, TSV, space-separated text or JSON.
 *
 * It finds the encoding, the delimiter, the decimal mark and the header itself. x and y are the
 * columns named like them or, without a header, the first two that hold numbers. Titles, comments
 * and other columns are listed in `skipped`. A faulty row is an `invalid-file` error, and a file
 * that could be read two ways an `ambiguous-file` error. Both give the line.
 *
 * @example
 * ```ts
 * import { catmullRom } from 'wayline';
 * import { readPoints } from 'wayline/formats';
 *
 * const { points } = readPoints('# Lap 1\nt;x_m;y_m\n0;0;0\n1;12,5;4\n2;30;-1,5');
 * const path = catmullRom(points);
 * ```
 */
export function readPoints(file: FileContent, options: ReadPointsOptions = {}): PointsContents {
  checkPointsOptions(options);
  // Numbers are the same in every code page, so a wrong guess can only garble a name.
  const text = decode(file, 'windows-1252');
  const table = (JSON_START.test(text) ? jsonTable : textTable)(text, options);
  const { names, rows, columns, usualDecimal } = table;

  const decimal = options.decimal ?? decimalOf(rows, columns, usualDecimal);
  const countPoints = tally('points', MAX_FILE_POINTS);
  const points = rows.map(({ cells, line }) => {
    countPoints(line);
    return {
      x: coordinateOf('x', cells[columns[0]] ?? '', decimal, line),
      y: coordinateOf('y', cells[columns[1]] ?? '', decimal, line),
    };
  });
  const [x, y] = columns.map((index): Column => ({ index, name: names[index] || undefined }));
  const skipped = [...table.skipped, ...otherColumns(table)].sort((a, b) => a.line - b.line);
  return { points, columns: { x, y }, skipped };
}

function checkPointsOptions(options: ReadPointsOptions): void {
  checkOptions('readPoints', options, {
    x: checkColumn,
    y: checkColumn,
    decimal: oneOf('.', ','),
    delimiter: oneOf(...DELIMITERS),
  });
}

function checkColumn(name: string, value: unknown): void {
  const isIndex = Number.isInteger(value) && (value as number) >= 0;
  const isName = typeof value === 'string' && value.trim() !== '';
  if (!isIndex && !isName) fail(name, "a column's name, or its index counted from 0", value);
}

/** Each column that holds something and was not used, at the line of its first value. */
function otherColumns({ names, rows, columns }: Table): Skipped[] {
  const seen = new Set(columns);
  const skipped: Skipped[] = [];
  for (const { cells, line } of rows) {
    for (const [index, cell] of cells.entries()) {
      if (!cell || seen.has(index)) continue;
      seen.add(index);
      const what = `column ${names[index] ? describe(names[index]) : index}`;
      skipped.push({ what, reason: 'It is neither x nor y.', line });
    }
  }
  return skipped;
}
