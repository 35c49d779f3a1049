import { isObject } from '../../core/check.js';
import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { checkRowSize, skipper } from '../limits.js';
import { isFields, type Fields, type Tree } from '../text/json.js';
import type { Skipped } from '../types.js';
import { chooseColumns } from './columns.js';
import { namesAxes, namesPosition } from './headings.js';
import { fromColumns, fromItems, type Grid } from './json-rows.js';
import type { Request, Table } from './table.js';

/** The fields in which data frames and databases list the names of their columns. */
const HEADER_FIELD = /^(col(umn)?s|column_?names|fields|headers?|keys)$/i;

/** The points of a JSON file as a table, so that they are chosen and checked as any others are. */
export function jsonTable({ root, lines }: Tree, request: Request): Table {
  const skipped: Skipped[] = [];
  const skip = skipper(skipped);

  const searchList = (items: unknown[], line: number): Grid => {
    const [first] = items;
    const holdsLines = isFields(first) && Object.values(first).some(holdsPoints);
    if (!holdsLines || namesPosition(Object.keys(first), request)) {
      return fromItems(items, lines, request);
    }
    if (items.length === 1) return search(first);
    const message = `The list has ${items.length} items, with points inside each. Pass just one.`;
    return fault(line, message, 'ambiguous-file');
  };

  /** Looks through objects for the one list of points, and notes the fields beside it. */
  const search = (value: unknown): Grid => {
    const line = lines.get(value) ?? 1;
    if (Array.isArray(value)) return searchList(value, line);
    const fields = isFields(value) ? value : {};
    const keys = Object.keys(fields);
    checkRowSize(line, keys.length);
    const skipAllBut = (used: (string | undefined)[]): void => {
      const kept = new Set(used);
      for (const key of keys.filter((one) => !kept.has(one))) {
        const what = `the field ${describe(key)}`;
        skip({ what, reason: 'It holds no points.', line: lines.get(fields[key]) ?? line });
      }
    };

    const columns = keys.filter((key) => Array.isArray(fields[key]) && !holdsList(fields[key]));
    if (namesAxes(columns, request)) {
      skipAllBut(columns);
      return fromColumns(fields, columns, line);
    }
    const heading = keys.find((key) => isHeading(key, fields, request));
    const [first, second] = keys.filter((key) => key !== heading && holdsList(fields[key]));
    if (first === undefined) fault(line, 'The JSON holds no list of points.');
    if (second !== undefined) {
      const message = `Both ${describe(first)} and ${describe(second)} hold lists. Pass just one.`;
      fault(line, message, 'ambiguous-file');
    }
    const [header, rows] = search(fields[first]);
    const names = heading === undefined ? undefined : namesIn(fields[heading]);
    const fits = !header && names?.length === rows[0]?.cells.length;
    skipAllBut([first, fits ? heading : undefined]);
    return [names && fits ? { cells: names, line } : header, rows];
  };

  const [header, rows] = search(root);
  if (!rows.length) fault(header?.line ?? 1, 'The list of points is empty.');
  const columns = chooseColumns(header, rows, request);
  return { names: header?.cells ?? [], rows, columns, usualDecimal: '.', skipped };
}

/** Whether a field names the columns of the rows that are beside it. */
function isHeading(key: string, fields: Fields, request: Request): boolean {
  const names = namesIn(fields[key]);
  if (!names) return false;
  return HEADER_FIELD.test(key) || (!holdsPoints(fields[key]) && namesAxes(names, request));
}

/** The names in `["x", "y"]`, `[{ "name": "x" }, …]` or `{ "fields": […] }`. */
function namesIn(value: unknown): string[] | undefined {
  const list = isFields(value) ? (value.fields ?? value.columns) : value;
  if (!Array.isArray(list) || list.length < 2) return undefined;
  const nameOf = (item: unknown): unknown => (isFields(item) ? (item.name ?? item.label) : item);
  const isNamed = list.every((item) => typeof nameOf(item) === 'string');
  return isNamed ? (list.map(nameOf) as string[]) : undefined;
}

/** Whether it is a list whose first item has two numbers, as a point does. */
function holdsPoints(value: unknown): boolean {
  if (!Array.isArray(value) || !isObject(value[0])) return false;
  const values: unknown[] = Array.isArray(value[0]) ? value[0] : Object.values(value[0]);
  const isNumber = (one: unknown): boolean => typeof one === 'number';
  return values.findIndex(isNumber) < values.findLastIndex(isNumber);
}

const holders = new WeakMap<object, boolean>();

/** Whether it is a list of arrays or objects, or has one somewhere inside. */
function holdsList(value: unknown): boolean {
  if (!isFields(value)) return Array.isArray(value) && isObject(value[0]);
  // Remembered, as the search asks again at each level on its way down.
  if (!holders.has(value)) holders.set(value, Object.values(value).some(holdsList));
  return holders.get(value) === true;
}
