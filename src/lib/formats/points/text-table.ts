import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import type { Skipped } from '../types.js';
import { chooseColumns, namesAxes } from './columns.js';
import { isNumeric } from './numerals.js';
import { COMMENT, splitRows, type Delimiter } from './rows.js';
import type { Row, Table } from './table.js';
import type { ReadPointsOptions } from './types.js';

/** How far into a file to look for a header below titles that hold numbers. */
const PREAMBLE = 200;

/** Tells the header, the data and the rest apart in delimited text. */
export function textTable(text: string, options: ReadPointsOptions): Table {
  const [all, delimiter] = splitRows(text, options.delimiter);
  const { header, source, start } = findStart(all, options);
  const skipped: Skipped[] = [];
  const skip = ({ cells, line }: Row, reason: string): void =>
    void skipped.push({ what: describe(cells.filter(Boolean).join(delimiter)), reason, line });

  const body = all.slice(start).filter((row) => !isComment(row));
  const columns = chooseColumns(header, body, options);
  const holdsPoint = ({ cells }: Row): boolean => columns.some((at) => isNumeric(cells[at]));
  const end = body.filter(holdsPoint).pop()?.line ?? Infinity;
  const width = (header ?? body[0]).cells.length;
  const heading = source?.cells.join();

  const rows: Row[] = [];
  for (const [index, row] of all.entries()) {
    if (row === source) continue;
    if (isComment(row)) skip(row, 'It is a comment.');
    else if (index < start) skip(row, 'It stands above the data.');
    else if (row.cells.join() === heading) skip(row, 'It repeats the header.');
    else if (row.line > end) skip(row, 'It stands below the data.');
    else if (
      !row.cells.some((cell, at) => cell && columns.includes(at)) &&
      row.cells.length >= width
    ) {
      skip(row, 'It has neither x nor y.');
    } else {
      if (holdsPoint(row)) checkWidth(row, width, columns, delimiter);
      rows.push(row);
    }
  }
  if (!rows.length) fault(body[0].line, 'The columns of x and y are empty.');
  if (delimiter === ' ' && !header && !options.decimal) checkPairs(rows);
  const usualDecimal = delimiter === ';' ? ',' : '.';
  return { names: header?.cells ?? [], rows, columns, usualDecimal, skipped };
}

function isComment({ cells }: Row): boolean {
  // A spreadsheet writes a failed formula as #N/A or #REF!, and that is not to be passed over.
  return COMMENT.test(cells[0]) && !/^#(N\/A|[A-Z/0]+[!?])$/.test(cells[0]);
}

/** A comment's cells without its mark. Between spaces the mark is no column of its own. */
function uncomment({ cells: [first, ...rest], line }: Row, width: number): Row {
  const name = first.replace(COMMENT, '');
  return { cells: name || rest.length < width ? [name, ...rest] : rest, line };
}

function numbersIn({ cells }: Row): number {
  return cells.filter((cell) => isNumeric(cell)).length;
}

/** Where the data starts, the header above it, and the row that the header came from. */
function findStart(
  rows: readonly Row[],
  options: ReadPointsOptions,
): { header?: Row; source?: Row; start: number } {
  const isData = (row: Row): boolean => !isComment(row) && numbersIn(row) >= 2;
  const isNamed = (row: Row): boolean => !isData(row) && namesAxes(row.cells, options);
  const isBare = (row: Row): boolean => isData(row) && numbersIn(row) === row.cells.length;

  // A title may hold numbers, but a row of nothing else is data.
  const stop = rows
    .slice(0, PREAMBLE)
    .findIndex((row) => isBare(row) || (!isComment(row) && isNamed(row)));
  const from = stop >= 0 && !isBare(rows[stop]) ? stop : 0;
  let start = rows.findIndex((row, at) => at >= from && isData(row));
  if (start < 0)
    start = rows.findIndex((row, at) => at > from && !isComment(row) && numbersIn(row));
  if (start < 0) fault(rows[0]?.line ?? 1, 'The file has no row with two numbers in it.');
  const width = rows[start].cells.length;

  // A first row with a fault in it is still data, and must not pass for a title.
  for (let at = start - 1; at >= from; at--) {
    const { cells } = rows[at];
    if (isComment(rows[at])) continue;
    const startsAsData = isNumeric(cells[0]) && cells.length === width;
    if (
      !startsAsData &&
      !(from === stop && !isNamed(rows[at]) && numbersIn(rows[at]) && cells.length === width)
    )
      break;
    start = at;
  }

  const above = rows.slice(Math.max(0, start - PREAMBLE), start).reverse();
  const plain = above.filter((row) => !isComment(row));
  const fits = ({ cells }: Row): boolean => cells.length === width;
  const source =
    plain.find((row) => isNamed(row) && fits(row)) ??
    above.find(
      (row) => isComment(row) && isNamed(uncomment(row, width)) && fits(uncomment(row, width)),
    ) ??
    plain.find(isNamed) ??
    plain.slice(0, 1).find((row) => fits(row) && row.cells.filter(Boolean).length > 1);
  return { header: source && isComment(source) ? uncomment(source, width) : source, source, start };
}

/** A cell too many or too few moves the others along, and would be read as the wrong column. */
function checkWidth({ cells, line }: Row, width: number, columns: number[], mark: Delimiter): void {
  const extra = cells.slice(width).filter(Boolean);
  const isLeading = Math.max(...columns) < 2;
  const isSound =
    mark === ' '
      ? cells.length === width || (isLeading && !isNumeric(extra[0]))
      : !extra.length || (isLeading && !isNumeric(extra[0]) && !isNumeric(cells[2]));
  if (isSound) return;
  const hint =
    mark === ',' ? ' Between commas, a decimal comma needs quotes round its number.' : '';
  fault(
    line,
    `The row has ${cells.length} cells, where the first has ${width}.${hint}`,
    'ambiguous-file',
  );
}

/** One line such as `0,0 10,5 20,0` is more likely three points than three decimals. */
function checkPairs([{ cells, line }, second]: readonly Row[]): void {
  if (second || !cells.every((cell) => cell.includes(','))) return;
  const message = `${describe(cells[0])} could be a point or one number. Put each point on its own line, or set the option decimal.`;
  fault(line, message, 'ambiguous-file');
}
