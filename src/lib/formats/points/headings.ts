import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { AXES, called, DEGREES, GRID, positionWords, QUALIFIED, SHORT } from './names.js';
import { spelt, wordsOf, type Candidates, type Spelling } from './names.js';
import type { Request, Row } from './table.js';

/** The spellings that are seldom met in a title. */
const SURE: Spelling[] = [
  QUALIFIED,
  { x: [...DEGREES.x, ...GRID.x], y: [...DEGREES.y, ...GRID.y] },
];
const MOST_LISTED = 12;

/** Whether these cells name both axes of anything, and so are a header. */
export function namesAxes(cells: readonly string[], request: Request): boolean {
  return hasPair(cells, cells.map(wordsOf), [...SURE, ...SHORT], request);
}

/** Likewise, but only in words that a title would not use. */
export function surelyNamesAxes(cells: readonly string[], request: Request): boolean {
  return hasPair(cells, cells.map(wordsOf), SURE, request);
}

/** Whether these cells name both axes of a position, and not of a velocity, say. */
export function namesPosition(cells: readonly string[], request: Request): boolean {
  return hasPair(cells, positionWords(cells), [...SURE, ...SHORT], request);
}

function hasPair(
  cells: readonly string[],
  words: string[],
  spellings: Spelling[],
  request: Request,
): boolean {
  return spellings.some((spelling) => {
    const found = spelt(words, spelling);
    for (const axis of AXES) {
      const asked = request[axis];
      if (typeof asked === 'string') found[axis] = called(cells, asked);
    }
    return isPair(found);
  });
}

export function isPair({ x, y }: Candidates): boolean {
  return x.length > 0 && y.length > 0 && new Set([...x, ...y]).size > 1;
}

/** Columns as a message lists them: by name, or else by index. */
export function listed(names: readonly string[], indices: readonly number[]): string {
  return indices
    .slice(0, MOST_LISTED)
    .map((at) => (names[at] ? describe(names[at]) : at))
    .join(', ');
}

/** The column that an option asks for. `header` has no cells if the file has none. */
export function askedColumn(
  option: string,
  asked: string | number,
  { cells: names, line }: Row,
  first: Row,
): number {
  if (typeof asked === 'number') {
    const width = Math.max(names.length, first.cells.length);
    if (asked < width) return asked;
    fault(line, `${option} is to be column ${asked}, but there are ${width}, counted from 0.`);
  }
  const found = called(names, asked);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const message = `The columns ${found.join(', ')} are each named ${describe(asked)}. Set the option ${option} to one of those numbers.`;
    fault(line, message, 'ambiguous-file');
  }
  const all = listed(names, [...names.keys()]);
  const instead = names.length ? `the columns are ${all}` : 'there is no header';
  return fault(line, `No column is named ${describe(asked)}: ${instead}.`);
}
