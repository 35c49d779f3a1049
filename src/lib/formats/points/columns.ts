import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { isNumeric } from './numerals.js';
import type { Row } from './table.js';
import type { ReadPointsOptions } from './types.js';

type Axis = 'x' | 'y';

const AXES = ['x', 'y'] as const;
const UNITS = 'm|mm|cm|km|in|ft|px|pt|pixels?|met(?:re|er)s?';
const PLACE = 'pos|position|coord|coordinate|loc|location';
const GEOGRAPHIC = { x: 'lon|lng|long|longitude|easting', y: 'lat|latitude|northing' };

/** For each axis, the patterns of its name, from the surest to the least sure. */
const PATTERNS = { x: patternsFor('x'), y: patternsFor('y') };

function patternsFor(axis: Axis): RegExp[] {
  return [
    `^${axis}$`,
    `^${axis} (${UNITS})$`,
    `(^| )((${PLACE}) ?${axis}|${axis} ?(${PLACE}))( (${UNITS}))?$`,
    `(^| )${axis}( |$)`,
    `(^| )(${GEOGRAPHIC[axis]})( |$)`,
  ].map((source) => new RegExp(source));
}

/** `posX`, `pos_x` and `Pos. X` all become `pos x`. */
function wordsOf(name: string): string {
  const spaced = name.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The columns that have the name asked for, or else the best claim to be the axis. */
function candidates(names: readonly string[], axis: Axis, asked?: string | number): number[] {
  const where = (list: readonly string[], test: (name: string) => boolean): number[] =>
    list.flatMap((name, index) => (test(name) ? [index] : []));
  if (typeof asked === 'string') {
    const exact = where(names, (name) => name === asked);
    const fold = (name: string): string => name.trim().normalize().toLowerCase();
    return exact.length ? exact : where(names, (name) => fold(name) === fold(asked));
  }
  const words = names.map(wordsOf);
  const tiers = PATTERNS[axis].map((pattern) => where(words, (name) => pattern.test(name)));
  return tiers.find((tier) => tier.length) ?? [];
}

/** Whether these cells name both axes, and so are a header. */
export function namesAxes(cells: readonly string[], options: ReadPointsOptions): boolean {
  const [x, y] = AXES.map((axis) => candidates(cells, axis, options[axis]));
  return x.length > 0 && y.length > 0 && new Set([...x, ...y]).size > 1;
}

/** Finds x and y: as asked, by name, or by being the only columns left that hold numbers. */
export function chooseColumns(
  header: Row | undefined,
  rows: readonly Row[],
  options: ReadPointsOptions,
): [x: number, y: number] {
  const names = header?.cells ?? [];
  const [{ cells: first }] = rows;
  const { line } = header ?? rows[0];
  const listed = (indices: number[]): string =>
    indices
      .slice(0, 12)
      .map((at) => (names[at] ? describe(names[at]) : at))
      .join(', ');
  const ambiguous = (problem: string): never =>
    fault(line, `${problem} Choose with the options x and y.`, 'ambiguous-file');

  const [x, y] = AXES.map((axis): number | undefined => {
    const asked = options[axis];
    if (typeof asked === 'number') {
      const width = Math.max(names.length, first.length);
      if (asked < width) return asked;
      fault(line, `${axis} is to be column ${asked}, but there are ${width}, counted from 0.`);
    }
    const found = candidates(names, axis, asked);
    if (found.length > 1) ambiguous(`The columns ${listed(found)} could each be ${axis}.`);
    if (asked === undefined || found.length) return found[0];
    const instead = header ? `the columns are ${listed([...names.keys()])}` : 'there is no header';
    return fault(line, `No column is named ${describe(asked)}: ${instead}.`);
  });
  if (x !== undefined && x === y) ambiguous(`Column ${listed([x])} cannot be both x and y.`);
  if (x !== undefined && y !== undefined) return [x, y];

  // Any of the first rows will do, so that a gap in the first is not taken for a column of text.
  const sample = rows.slice(0, 20);
  const holdsNumbers = (at: number): boolean => sample.some(({ cells }) => isNumeric(cells[at]));
  const free = [...first.keys()].filter((at) => at !== x && at !== y && holdsNumbers(at));
  const needed = x === undefined && y === undefined ? 2 : 1;
  if (free.length < needed) fault(line, 'The file needs two columns of numbers, for x and y.');
  if (free.length > needed && (header || needed === 1)) {
    ambiguous(`Any of the columns ${listed(free)} could be ${x === undefined ? 'x' : 'y'}.`);
  }
  if (free.length > needed && countsRows(sample, free[0])) {
    ambiguous(`Column ${free[0]} counts up by one, so it may be x or a row number.`);
  }
  return [x ?? free[0], y ?? free[needed - 1]];
}

function countsRows(rows: readonly Row[], column: number): boolean {
  const start = rows[0].cells[column] === '0' ? 0 : 1;
  return rows.length > 1 && rows.every(({ cells }, at) => cells[column] === String(start + at));
}
