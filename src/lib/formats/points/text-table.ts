import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { checkSkipped, skipper } from '../limits.js';
import type { Skipped } from '../types.js';
import { chooseColumns } from './columns.js';
import { findHeader, findStart } from './header.js';
import { namesAxes } from './headings.js';
import { isNumeric, isValue } from './numerals.js';
import { isComment, splitRows, type Delimiter } from './rows.js';
import { turnSideways } from './sideways.js';
import { SAMPLE_ROWS, type Request, type Row, type Table } from './table.js';

const SUMMARY =
  /^((grand |sub)?totals?|totale|totaal|sum(me|ma)?|somme|gesamt|average|avg|mean|median|合計|合计):?$/i;
/** These may also be the names of points, unless they stand in a column of numbers. */
const MAYBE_SUMMARY = /^(total|sum|min(imum)?|max(imum)?|count|std|stdev)\b/i;

/** Tells the header, the data and the rest apart in delimited text. */
export function textTable(text: string, request: Request): Table {
  const [all, delimiter] = splitRows(text, request.delimiter);
  const usualDecimal = delimiter === ';' ? ',' : '.';
  const start = findStart(all, delimiter, request);
  const header = findHeader(all.slice(0, start), all[start].cells.length, delimiter, request);
  const body = all.slice(start).filter((row) => !isComment(row));
  const noteOn = ({ cells, line }: Row, reason: string): Skipped => ({
    what: describe(cells.filter(Boolean).join(delimiter)),
    reason,
    line,
  });

  const isUpright = header && namesAxes(header.cells, request);
  const series = isUpright ? [] : body.filter(({ cells }) => cells.some((cell) => isValue(cell)));
  const turned = turnSideways(series, request);
  if (turned) {
    const [labels, rows] = turned;
    const others = all.filter((row) => !series.includes(row));
    checkSkipped(labels.line, others.length);
    const skipped = others.map((row) => noteOn(row, 'It is not a row of numbers.'));
    const columns = chooseColumns(labels, rows, request);
    return { names: labels.cells, rows, columns, usualDecimal, skipped };
  }

  const isSummary = ({ cells }: Row): boolean => {
    const at = cells.findIndex(Boolean);
    const isAmongNumbers = isNumeric(body[0].cells[at]);
    return SUMMARY.test(cells[at]) || (isAmongNumbers && MAYBE_SUMMARY.test(cells[at]));
  };
  const columns = chooseColumns(header, body, request);
  const width = (header ?? body[0]).cells.length;
  const holdsPoint = ({ cells }: Row): boolean => columns.some((at) => isValue(cells[at]));
  let last = body.length - 1;
  while (last > 0 && (!holdsPoint(body[last]) || isSummary(body[last]))) last--;
  const heading = header?.cells.join();

  const reasonToSkip = (row: Row): string | undefined => {
    const { cells, line } = row;
    if (isComment(row)) return 'It is a comment.';
    if (line < body[0].line) return 'It stands above the data.';
    if (line > body[last].line) return 'It stands below the data.';
    if (holdsPoint(row)) return undefined;
    if (cells.join() === heading) return 'It repeats the header.';
    return columns.every((at) => cells[at] === '') ? 'It has neither x nor y.' : undefined;
  };
  const rows: Row[] = [];
  const skipped: Skipped[] = [];
  const skip = skipper(skipped);
  for (const row of all) {
    if (row.line === header?.line) continue;
    const reason = reasonToSkip(row);
    if (reason) skip(noteOn(row, reason));
    else {
      if (holdsPoint(row)) checkWidth(row, width, columns, delimiter);
      rows.push(row);
    }
  }
  if (!rows.length) fault(body[0].line, 'The columns of x and y are empty.');
  if (!header && !request.decimal) checkPairs(rows);
  return { names: header?.cells ?? [], rows, columns, usualDecimal, skipped };
}

/** A cell too many or too few moves the others along, unless it is only a remark at the end. */
function checkWidth({ cells, line }: Row, width: number, columns: number[], mark: Delimiter): void {
  const isRagged = mark === ' ' ? cells.length !== width : cells.slice(width).some(Boolean);
  if (!isRagged) return;
  const isLeading = Math.max(...columns) < 2;
  const hasRemark = cells.length > width && !isNumeric(cells[mark === ' ' ? width : 2]);
  if (isLeading && (hasRemark || (mark === ' ' && cells.length < width))) return;
  const hint = mark === ',' ? ' A cell that holds a comma needs quotation marks.' : '';
  const message = `The row has ${cells.length} cells, where the first has ${width}.${hint}`;
  fault(line, message, 'ambiguous-file');
}

/**
 * `0,0 10,5 20,0` may be three points. As decimals they would be a single row, or would end in a
 * zero without all being padded to the same length.
 */
function checkPairs(rows: readonly Row[]): void {
  const cells = rows.slice(0, SAMPLE_ROWS).flatMap((row) => row.cells);
  if (!cells.every((cell) => /^-?\d+,\d+$/.test(cell))) return;
  const lengths = new Set(cells.map((cell) => cell.length - cell.indexOf(',')));
  const isUneven = lengths.size > 1 && cells.some((cell) => /,\d+0$/.test(cell));
  if (!isUneven && (rows.length > 1 || cells.length < 3)) return;
  const message = `${describe(cells[0])} could be a point or one number. Put each point on its own line, or set the option decimal.`;
  fault(rows[0].line, message, 'ambiguous-file');
}
