import { MAX_CELLS, MAX_FILE_POINTS, tally } from '../limits.js';
import { namesPosition, surelyNamesAxes } from './headings.js';
import { isElevationName, roleOf } from './names.js';
import { isNumeric } from './numerals.js';
import type { Request, Row } from './table.js';

/** A table with more rows than this has a point in each. */
const MOST_SERIES = 50;
/** A label, then x, y and z. */
const WIDEST_POINT = 4;

/**
 * Turns a table that has a row for x and a row for y, as `x,0,10` over `y,5,6`, into a header and
 * a row for each point. Any other table gives undefined.
 */
export function turnSideways(rows: readonly Row[], request: Request): [Row, Row[]] | undefined {
  const isByIndex = typeof request.x === 'number' || typeof request.y === 'number';
  if (isByIndex || rows.length > MOST_SERIES) return undefined;
  const labels = rows.map(({ cells }) => cells[0] ?? '');
  if (labels.some((label) => isNumeric(label)) || !namesPosition(labels, request)) return undefined;

  // Points may be labelled X and Y too, but then there are others, and each row is short.
  const width = Math.max(...rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  const isMeasure = (label: string): boolean =>
    /^z\b/i.test(label) || isElevationName(label) || roleOf(label) !== undefined;
  const isAllMeasures = labels.filter((label) => !isMeasure(label)).length <= 2;
  const isWide = width > Math.max(WIDEST_POINT, rows.length);
  if (!isWide && !(isAllMeasures && surelyNamesAxes(labels, request))) return undefined;

  const { line } = rows[0];
  tally('points', MAX_FILE_POINTS)(line, width - 1);
  tally('cells', MAX_CELLS)(line, width * rows.length);
  const rowAt = (at: number): Row => ({ cells: rows.map(({ cells }) => cells[at] ?? ''), line });
  return [{ cells: labels, line }, Array.from({ length: width - 1 }, (_, at) => rowAt(at + 1))];
}
