import { isObject } from '../../core/check.js';
import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { MAX_CELLS, tally } from '../limits.js';
import { isFields, parseJson, type Fields } from '../text/json.js';
import type { Skipped } from '../types.js';
import { chooseColumns, namesAxes } from './columns.js';
import type { Row, Table } from './table.js';
import type { ReadPointsOptions } from './types.js';

/** The points of a JSON file as a table, so that they are chosen and checked as any others are. */
export function jsonTable(text: string, options: ReadPointsOptions): Table {
  const { root, lines } = parseJson(text);
  const countCells = tally('cells', MAX_CELLS);
  const skipped: Skipped[] = [];
  const lineOf = (value: unknown, otherwise: number): number => lines.get(value) ?? otherwise;

  /** Looks through objects for the one list of points, and notes the fields beside it. */
  const findList = (value: unknown, line: number): unknown[] | Fields => {
    if (Array.isArray(value) || !isFields(value)) {
      return Array.isArray(value) ? value : fault(line, 'The JSON holds no list of points.');
    }
    const keys = Object.keys(value);
    const isColumn = (key: string): boolean => Array.isArray(value[key]) && !isList(value[key]);
    let used = keys.filter(isColumn);
    const isByColumn = namesAxes(used, options);
    if (!isByColumn) used = keys.filter((key) => leadsToList(value[key]));
    if (!isByColumn && used.length > 1) {
      const message = `Both ${describe(used[0])} and ${describe(used[1])} hold lists. Pass just one.`;
      fault(line, message, 'ambiguous-file');
    }
    const kept = new Set(used);
    for (const key of keys.filter((one) => !kept.has(one))) {
      const what = `the field ${describe(key)}`;
      skipped.push({
        what,
        reason: 'It is not the list of points.',
        line: lineOf(value[key], line),
      });
    }
    if (isByColumn) return Object.fromEntries(used.map((key) => [key, value[key]]));
    return findList(value[used[0]], lineOf(value[used[0]], line));
  };

  const list = findList(root, lineOf(root, 1));
  const line = lineOf(list, lineOf(root, 1));
  const rowOf = (values: unknown[], at: number): Row => ({ cells: values.map(cellOf), line: at });
  let header: Row | undefined;
  let rows: Row[];
  if (!Array.isArray(list)) {
    const columns = Object.values(list) as unknown[][];
    const length = columns.reduce((most, column) => Math.max(most, column.length), 0);
    countCells(line, length * columns.length);
    header = { cells: Object.keys(list), line };
    rows = Array.from({ length }, (_, at) =>
      rowOf(
        columns.map((column) => column[at]),
        line,
      ),
    );
  } else {
    const byName = isFields(list[0]);
    const stray = list.findIndex((item) => !isObject(item) || isFields(item) !== byName);
    if (stray >= 0) {
      const expected = stray
        ? `${byName ? 'an object' : 'an array'}, as the first is`
        : '[x, y] or { x, y }';
      fault(
        lineOf(list[stray], line),
        `Point ${stray} must be ${expected}; found ${describe(list[stray])}.`,
      );
    }
    const names = new Set<string>();
    if (byName)
      for (const item of list) for (const key of Object.keys(item as Fields)) names.add(key);
    const keys = [...names];
    rows = list.map((item) => {
      const values = byName
        ? keys.map((key) =>
            Object.hasOwn(item as Fields, key) ? (item as Fields)[key] : undefined,
          )
        : (item as unknown[]);
      countCells(lineOf(item, line), values.length);
      return rowOf(values, lineOf(item, line));
    });
    if (byName) header = { cells: keys, line: rows[0].line };
    else if (rows.length && namesAxes(rows[0].cells, options)) header = rows.shift();
  }
  if (!rows.length) fault(line, 'The list of points is empty.');
  const columns = chooseColumns(header, rows, options);
  return { names: header?.cells ?? [], rows, columns, usualDecimal: '.', skipped };
}

function isList(value: unknown): boolean {
  return Array.isArray(value) && isObject(value[0]);
}

function leadsToList(value: unknown): boolean {
  return isFields(value) ? Object.values(value).some(leadsToList) : isList(value);
}

/** A JSON number is written with an exponent, so that no decimal mark can be read into it. */
function cellOf(value: unknown): string {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'number')
    return Number.isInteger(value) ? String(value) : value.toExponential();
  return value === undefined ? '' : describe(value);
}
