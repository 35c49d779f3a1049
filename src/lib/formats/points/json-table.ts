import { isObject } from '../../core/check.js';
import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { MAX_CELLS, MAX_FILE_POINTS, tally } from '../limits.js';
import { isFields, parseJson, type Fields, type Tree } from '../text/json.js';
import type { Skipped } from '../types.js';
import { chooseColumns, namesAxes } from './columns.js';
import type { Row, Table } from './table.js';
import type { ReadPointsOptions } from './types.js';

/** The points of a JSON file as a table, so that they are chosen and checked as any others are. */
export function jsonTable(text: string, options: ReadPointsOptions): Table {
  const { root, lines } = parseJson(text);
  const skipped: Skipped[] = [];

  /** Looks through objects for the one list of points, and notes the fields beside it. */
  const search = (value: unknown): [header: Row | undefined, rows: Row[]] => {
    const line = lines.get(value) ?? 1;
    if (Array.isArray(value)) return fromItems(value, lines, options);
    const fields = isFields(value) ? value : {};
    const keys = Object.keys(fields);
    const columns = keys.filter((key) => Array.isArray(fields[key]) && !holdsList(fields[key]));
    const isByColumn = namesAxes(columns, options);
    const used = new Set(isByColumn ? columns : keys.filter((key) => holdsList(fields[key])));
    const [first, second] = used;
    if (!used.size) fault(line, 'The JSON holds no list of points.');
    if (used.size > 1 && !isByColumn) {
      const message = `Both ${describe(first)} and ${describe(second)} hold lists. Pass just one.`;
      fault(line, message, 'ambiguous-file');
    }
    for (const key of keys.filter((one) => !used.has(one))) {
      const what = `the field ${describe(key)}`;
      skipped.push({ what, reason: 'It holds no points.', line: lines.get(fields[key]) ?? line });
    }
    return isByColumn ? fromColumns(fields, columns, line) : search(fields[first]);
  };

  const [header, rows] = search(root);
  if (!rows.length) fault(header?.line ?? 1, 'The list of points is empty.');
  const columns = chooseColumns(header, rows, options);
  return { names: header?.cells ?? [], rows, columns, usualDecimal: '.', skipped };
}

/** Reads `{ "x": [0, 1], "y": [5, 6] }`. */
function fromColumns(fields: Fields, names: string[], line: number): [Row, Row[]] {
  const columns = names.map((name) => fields[name] as unknown[]);
  const length = columns.reduce((most, column) => Math.max(most, column.length), 0);
  tally('points', MAX_FILE_POINTS)(line, length);
  tally('cells', MAX_CELLS)(line, length * columns.length);
  const rowAt = (at: number): Row => ({ cells: columns.map((list) => cellOf(list[at])), line });
  return [{ cells: names, line }, Array.from({ length }, (_, at) => rowAt(at))];
}

/** Reads `[[0, 5], [1, 6]]`, perhaps with a header, or `[{ "x": 0, "y": 5 }]`. */
function fromItems(
  items: unknown[],
  lines: Tree['lines'],
  options: ReadPointsOptions,
): [Row | undefined, Row[]] {
  const byName = isFields(items[0]);
  const names = new Set<string>();
  for (const [at, item] of items.entries()) {
    if (!isObject(item) || isFields(item) !== byName) {
      const form = at
        ? `${byName ? 'an object' : 'an array'} like the first`
        : '[x, y] or { x, y }';
      const line = lines.get(item) ?? lines.get(items[at - 1]) ?? lines.get(items) ?? 1;
      fault(line, `Point ${at} must be ${form}; found ${describe(item)}.`);
    }
    if (byName) for (const key of Object.keys(item)) names.add(key);
  }

  const keys = [...names];
  const countCells = tally('cells', MAX_CELLS);
  const rows = (items as Fields[]).map((item): Row => {
    const line = lines.get(item) ?? 1;
    const own = (key: string): unknown => (Object.hasOwn(item, key) ? item[key] : undefined);
    const values: unknown[] = Array.isArray(item) ? item : keys.map(own);
    countCells(line, values.length);
    return { cells: values.map(cellOf), line };
  });
  if (byName) return [{ cells: keys, line: rows[0].line }, rows];
  return [rows[0] && namesAxes(rows[0].cells, options) ? rows.shift() : undefined, rows];
}

const holders = new WeakMap<object, boolean>();

/** Whether it is a list of arrays or objects, or has one somewhere inside. */
function holdsList(value: unknown): boolean {
  if (!isFields(value)) return Array.isArray(value) && isObject(value[0]);
  // Remembered, as the search asks again at each level on its way down.
  if (!holders.has(value)) holders.set(value, Object.values(value).some(holdsList));
  return holders.get(value) === true;
}

/** A fraction is written with an exponent, so that 1.234 cannot be taken for a thousand. */
function cellOf(value: unknown): string {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'number' && !Number.isInteger(value)) return value.toExponential();
  return value === undefined ? '' : describe(value);
}
