import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { DEGREES, indicesOf, spelt, wordsOf, type Axis, type Candidates } from './names.js';
import { angleOf, coordinateOf } from './numerals.js';
import { SAMPLE_ROWS, type Decimal, type Row, type Table } from './table.js';

const HEMISPHERES = {
  x: { positive: /^(e|east)$/i, negative: /^(w|west)$/i, letters: 'E or W' },
  y: { positive: /^(n|north)$/i, negative: /^(s|south)$/i, letters: 'N or S' },
};
/** The name of a column of hemispheres, as against one of compass headings. */
const HEMISPHERE_NAME = /(^| )(n ?s|e ?w|hemi\w*|(gps ?)?(lat|lon|lng)\w*)( |$)/;

/** Reads one coordinate from each row of a table. */
export interface AxisReader {
  read(row: Row): number;
  /** The columns that it reads. */
  columns: number[];
}

/** The columns that hold nothing but hemispheres: E and W for x, N and S for y. */
export function hemisphereColumns(sample: readonly Row[]): Candidates {
  const of = (axis: Axis): number[] =>
    indicesOf(sample[0].cells, (first, at) => {
      const isLetter = (cell: string): boolean => signOf(axis, cell) !== undefined;
      return isLetter(first) && sample.every(({ cells }) => !cells[at] || isLetter(cells[at]));
    });
  return { x: of('x'), y: of('y') };
}

/**
 * The reader of x or y, called `label` in errors. A longitude or latitude may be in degrees and
 * minutes, and have its hemisphere in the cell, in a column of its own or in the header.
 */
export function axisReader(table: Table, axis: Axis, label: string, decimal: Decimal): AxisReader {
  const column = table.columns[axis === 'x' ? 0 : 1];
  const words = wordsOf(table.names[column] ?? '');
  const isDegrees = spelt([words], DEGREES)[axis].length > 0;
  const letters = lettersFor(table, axis, column, isDegrees);
  const runsBackward = isDegrees && countsBackward(axis, words);

  const read = ({ cells, line }: Row): number => {
    const cell = cells[column] ?? '';
    const angle = angleOf(cell);
    const value = angle?.degrees ?? coordinateOf(label, cell, decimal, line);
    const letter =
      angle?.hemisphere ?? (letters === undefined ? undefined : (cells[letters] ?? ''));
    // Subtracting from 0 gives no -0.
    if (letter === undefined) return runsBackward ? 0 - value : value;
    const sign = signOf(axis, letter);
    if (sign === undefined) {
      const expected = HEMISPHERES[axis].letters;
      fault(line, `The hemisphere of ${label} must be ${expected}; found ${describe(letter)}.`);
    }
    if (value < 0 && sign > 0) {
      const message = `${label} is ${describe(cell)}, yet its hemisphere is ${describe(letter)}.`;
      fault(line, message, 'ambiguous-file');
    }
    return value > 0 ? sign * value : value;
  };
  return { read, columns: letters === undefined ? [column] : [column, letters] };
}

/** The column that holds the hemisphere of `column`, if one does. */
function lettersFor(
  { names, rows }: Table,
  axis: Axis,
  column: number,
  isDegrees: boolean,
): number | undefined {
  const found = hemisphereColumns(rows.slice(0, SAMPLE_ROWS));
  const named = found[axis].find((at) => HEMISPHERE_NAME.test(wordsOf(names[at] ?? '')));
  if (named !== undefined && isDegrees) return named;
  if (!found.x.length || !found.y.length) return undefined;
  const beside = [column + 1, column - 1].find((at) => found[axis].includes(at));
  return beside ?? (isDegrees ? found[axis][0] : undefined);
}

/** Whether the name says that it counts west or south, as `Longitude (°W)` does. */
function countsBackward(axis: Axis, words: string): boolean {
  const all = words.split(' ');
  const letters = all.filter((one) => signOf(axis, one) !== undefined);
  return letters.length === 1 && signOf(axis, all[all.length - 1]) === -1;
}

function signOf(axis: Axis, letter: string): number | undefined {
  if (HEMISPHERES[axis].positive.test(letter)) return 1;
  return HEMISPHERES[axis].negative.test(letter) ? -1 : undefined;
}
