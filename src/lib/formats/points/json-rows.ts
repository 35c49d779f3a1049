import { isObject } from '../../core/check.js';
import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { checkRowSize, MAX_CELLS, MAX_FILE_POINTS, tally } from '../limits.js';
import { isFields, type Fields, type Tree } from '../text/json.js';
import { namesAxes } from './headings.js';
import { called, PLAIN, positionWords, spelt, wordsOf } from './names.js';
import { isValue } from './numerals.js';
import { turnSideways } from './sideways.js';
import type { Request, Row } from './table.js';

export type Grid = [header: Row | undefined, rows: Row[]];

/** How far down a position is looked for, as in `pose.pose.position.x`. */
const DEEPEST = 4;
/** So that a long name is not repeated in full for every field inside it. */
const LONGEST_PREFIX = 100;
/** The names of lists that hold a position, each with the names of its items. */
const TUPLES: [RegExp, string[]][] = [
  [/(^| )lat(itude)? ?(lng|lon|long|longitude)$/, ['lat', 'lng', 'elevation']],
  [/(^| )(lng|lon|long|longitude) ?lat(itude)?$/, ['lng', 'lat', 'elevation']],
  [
    /(^| )(pos|position|point|pt|p|loc|location|coord(inate)?s?|xyz?|cent(er|re))$/,
    ['x', 'y', 'z'],
  ],
];
/** x, y, z and a time or a weight. */
const LONGEST_TUPLE = 4;

/** Reads `{ "x": [0, 1], "y": [5, 6] }`. */
export function fromColumns(fields: Fields, names: string[], line: number): Grid {
  const columns = names.map((name) => fields[name] as unknown[]);
  const length = columns.reduce((most, column) => Math.max(most, column.length), 0);
  tally('points', MAX_FILE_POINTS)(line, length);
  tally('cells', MAX_CELLS)(line, length * columns.length);
  const rowAt = (at: number): Row => ({ cells: columns.map((list) => cellOf(list[at])), line });
  return [{ cells: names, line }, Array.from({ length }, (_, at) => rowAt(at))];
}

/** Reads `[[0, 5], [1, 6]]`, perhaps with a header, or `[{ "x": 0, "y": 5 }]`. */
export function fromItems(items: unknown[], lines: Tree['lines'], request: Request): Grid {
  const byName = isFields(items[0]);
  for (const [at, item] of items.entries()) {
    if (isObject(item) && isFields(item) === byName) continue;
    const form = at ? `${byName ? 'an object' : 'an array'} like the first` : '[x, y] or { x, y }';
    const line = lines.get(item) ?? lines.get(items[at - 1]) ?? lines.get(items) ?? 1;
    fault(line, `Point ${at} must be ${form}; found ${describe(item)}.`);
  }
  // One more, for a header.
  if (items.length > MAX_FILE_POINTS + 1) tally('points', MAX_FILE_POINTS)(1, items.length);
  if (byName) return fromObjects(items as Fields[], lines, request);

  const countCells = tally('cells', MAX_CELLS);
  const rows = (items as unknown[][]).map((item): Row => {
    const line = lines.get(item) ?? 1;
    checkRowSize(line, item.length);
    countCells(line, item.length);
    return { cells: item.map(cellOf), line };
  });
  if (!rows.length) return [undefined, rows];
  const isWord = (value: unknown): boolean => typeof value === 'string' && !isValue(value.trim());
  const hasHeader = (items[0] as unknown[]).every(isWord) || namesAxes(rows[0].cells, request);
  if (hasHeader && rows[0].cells.length) return [rows[0], rows.slice(1)];
  return turnSideways(rows, request) ?? [undefined, rows];
}

function fromObjects(items: Fields[], lines: Tree['lines'], request: Request): Grid {
  const columns = new Map<string, number>();
  const columnOf = (name: string): number => {
    if (!columns.has(name)) columns.set(name, columns.size);
    return columns.get(name) as number;
  };
  const countCells = tally('cells', MAX_CELLS);
  for (const item of items) Object.keys(item).forEach(columnOf);
  checkRowSize(lines.get(items) ?? 1, columns.size);
  const depth = isSettled([...columns.keys()], request) ? 0 : DEEPEST;

  const rows = items.map((item): Row => {
    const line = lines.get(item) ?? 1;
    const found: [column: number, cell: string][] = [];
    const add = (name: string, value: unknown, levels: number): void => {
      const inner = levels > 0 ? entriesOf(name, value) : [];
      if (!inner.length) found.push([columnOf(name), cellOf(value)]);
      for (const [key, one] of inner)
        add(`${name.slice(0, LONGEST_PREFIX)}.${key}`, one, levels - 1);
    };
    for (const key of Object.keys(item)) add(key, item[key], depth);
    checkRowSize(line, columns.size);
    countCells(line, columns.size);
    const cells = new Array<string>(columns.size).fill('');
    for (const [column, cell] of found) cells[column] = cell;
    return { cells, line };
  });
  return [{ cells: [...columns.keys()], line: rows[0].line }, rows];
}

/** Whether the outermost fields hold the position, so that what is nested does not matter. */
function isSettled(keys: string[], request: Request): boolean {
  // A track's time or elevation may be nested, though its position is not.
  if (request.onGlobe) return false;
  const found = spelt(positionWords(keys), PLAIN);
  const has = (axis: 'x' | 'y'): boolean => {
    const asked = request[axis];
    return (typeof asked === 'string' ? called(keys, asked) : found[axis]).length > 0;
  };
  return has('x') && has('y');
}

/** What is inside an object, or a short list of numbers. */
function entriesOf(name: string, value: unknown): [string, unknown][] {
  if (isFields(value)) return Object.entries(value);
  const isTuple = Array.isArray(value) && value.length >= 2 && value.length <= LONGEST_TUPLE;
  if (!isTuple || value.some(isObject)) return [];
  const keys = tupleKeys(name);
  return value.map((item, at) => [keys[at] ?? String(at), item]);
}

function tupleKeys(name: string): string[] {
  const words = wordsOf(name);
  return TUPLES.find(([pattern]) => pattern.test(words))?.[1] ?? [];
}

/** A fraction is written with an exponent, so that 1.234 cannot be taken for a thousand. */
function cellOf(value: unknown): string {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'number' && !Number.isInteger(value)) return value.toExponential();
  return value === undefined ? '' : describe(value);
}
