import { fault } from '../faults.js';
import { namesAxes, surelyNamesAxes } from './headings.js';
import { roleOf } from './names.js';
import { isNumeric, isValue } from './numerals.js';
import { COMMENT, isComment, type Delimiter } from './rows.js';
import type { Request, Row } from './table.js';

/** How many rows of titles and comments are searched for the header. */
const PREAMBLE = 200;
/** The most words in a label before the names of a header. */
const MOST_LABEL_WORDS = 3;
/** What a sentence has, and a list of names has not. */
const PROSE = /:|^(of|in|is|are|the|and|for|at|to|by|from)$/i;
/** What programs write where a number is missing. */
const MISSING = /^(#.+|[+-]?(nan|inf|infinity)|n\/?a|null|none)$/i;
/** A cell that may have been meant as a number. */
const SPOILT = /\p{Nd}|^[-?]*$/u;

/** The index of the first row of data. */
export function findStart(rows: Row[], delimiter: Delimiter, request: Request): number {
  // A title may hold numbers, so look for a header first, but not beyond a row of nothing else.
  const isBare = (row: Row): boolean => numbersIn(row) >= Math.max(2, row.cells.length);
  const isHeader = (row: Row): boolean =>
    !isComment(row) && numbersIn(row) < 2 && surelyNamesAxes(row.cells, request);
  const stop = rows.slice(0, PREAMBLE).findIndex((row) => isBare(row) || isHeader(row));
  const isHeadless = stop >= 0 && isBare(rows[stop]);
  const from = isHeadless ? 0 : stop + 1;

  const firstWith = (count: number): number =>
    rows.findIndex((row, at) => at >= from && numbersIn(row) >= count);
  let start = isHeadless ? stop : firstWith(2);
  if (start < 0) start = firstWith(1);
  if (start < 0) fault(rows[0]?.line ?? 1, 'The file has no row with two numbers in it.');

  // A first row with a fault in it is still data, and must not pass for a title.
  const width = rows[start].cells.length;
  const isSpoilt = (row: Row): boolean => {
    const { cells } = row;
    if (isComment(row) || isHeader(row)) return false;
    if (!numbersIn(row)) return cells.filter((cell) => MISSING.test(cell)).length > 1;
    if (from > 0) return true;
    if (isNumeric(cells[0]) && isNumeric(cells[1])) return true;
    if (cells.length !== width) return false;
    if (numbersIn(row) > 1) return true;
    const startsAsData = delimiter !== ' ' && isNumeric(cells[0]);
    return (
      startsAsData || cells.slice(0, 2).every((cell) => SPOILT.test(cell) || MISSING.test(cell))
    );
  };
  for (let at = start - 1; at >= from; at--) {
    if (isSpoilt(rows[at])) start = at;
    else if (!isComment(rows[at])) break;
  }
  return start;
}

/** The header among the rows above the data, which may be a comment, without its mark. */
export function findHeader(
  above: Row[],
  width: number,
  delimiter: Delimiter,
  request: Request,
): Row | undefined {
  const nearest = above
    .slice(-PREAMBLE)
    .reverse()
    .map((row) => (delimiter === ' ' ? joinUnits(row) : row));
  const plain = nearest.filter((row) => !isComment(row));
  const comments = nearest.filter(isComment).map((row) => uncomment(row, width));
  const fits = ({ cells }: Row): boolean => cells.length === width;
  const isNamed = ({ cells }: Row): boolean => namesAxes(cells, request);
  const isSure = ({ cells }: Row): boolean => surelyNamesAxes(cells, request);
  const isTerse = ({ cells }: Row): boolean => delimiter !== ' ' && !cells.join().includes(' ');
  // A title fills only its first cell, which is the one that a data frame leaves empty.
  const isWords = (row: Row): boolean => !numbersIn(row) && row.cells.slice(1).some(Boolean);

  // Weaker evidence counts only just above the data, or above a row of units.
  const close = nearest.slice(0, 2).map((row) => (isComment(row) ? uncomment(row, width) : row));
  const respelt = close.slice(0, 1).flatMap((row) => resplit(row, width));
  return (
    [...plain, ...comments].find((row) => fits(row) && isSure(row)) ??
    respelt.find(isSure) ??
    plain.find(isSure) ??
    comments.find((row) => isTerse(row) && isSure(row)) ??
    close.find((row) => fits(row) && isNamed(row) && (delimiter !== ' ' || row === close[0])) ??
    plain.slice(0, 1).find((row) => fits(row) && isWords(row)) ??
    close.find((row) => fits(row) && isWords(row) && startsWithRole(row)) ??
    respelt.find((row) => startsWithRole(row) && isNamed(row))
  );
}

/** Any comment may happen to fit the data. A list that starts with a time or an id is no accident. */
function startsWithRole({ cells }: Row): boolean {
  return roleOf(cells[0]) !== undefined && !cells.some((cell) => PROSE.test(cell));
}

function numbersIn(row: Row): number {
  return isComment(row) ? 0 : row.cells.filter((cell) => isValue(cell)).length;
}

/** The row as `width` names, if it has a delimiter of its own or a label, as `Columns: t x y` has. */
function resplit({ cells, line }: Row, width: number): Row[] {
  if (cells.length > width + MOST_LABEL_WORDS) return [];
  const text = cells
    .join(' ')
    .trim()
    .replace(/^[\p{L} ]+[:=]\s*/u, '');
  const splits = [/\s*[,;|\t]\s*/, /\s+(?![[(])/].map((mark) => text.split(mark, width + 1));
  const isNames = (names: string[]): boolean =>
    names.length === width && names.every((name) => !/ [^[(]/.test(name) && !isValue(name));
  return splits.filter(isNames).map((names) => ({ cells: names, line }));
}

/** Between spaces, `x [m]` is one name. */
function joinUnits({ cells, line }: Row): Row {
  const names: string[] = [];
  for (const cell of cells)
    names.push(names.length && /^[[(]/.test(cell) ? `${names.pop()} ${cell}` : cell);
  return { cells: names, line };
}

/** A mark that stands alone is either padding or, as in `#,x,y`, the name of a column. */
function uncomment({ cells: [first, ...rest], line }: Row, width: number): Row {
  const name = first.replace(COMMENT, '');
  return { cells: name || rest.length < width ? [name, ...rest] : rest, line };
}
