import { checkOptions } from '../../core/options.js';
import { GEOJSON } from '../identify.js';
import { MAX_FILE_POINTS, tally } from '../limits.js';
import { openFile } from '../open-file.js';
import type { FileContent } from '../types.js';
import { axisReader } from './degrees.js';
import { geoJsonTable } from './geojson-table.js';
import { decimalOf } from './numerals.js';
import { checkColumn, checkPart, skippedIn, TABLE_RULES, tableOf } from './read-table.js';
import type { Table } from './table.js';
import type { Column, PointsContents, ReadPointsOptions } from './types.js';

const RULES = { x: checkColumn, y: checkColumn, ...TABLE_RULES, part: checkPart };

/**
 * Reads points from CSV, TSV, space-separated text, JSON or GeoJSON.
 *
 * It works out the encoding, the header and the following, and options settle what it cannot.
 *
 * - **Columns.** It takes those named as a position, such as `x`, `X (mm)`, `posX`, `position.x`,
 *   `lon` or `east`, and a plain `x` and `y` before any others. Under other names it takes the only
 *   two that hold numbers, but never a time, a row number or an acceleration. With no header it
 *   takes the first two that hold numbers, unless there are more and the first looks like row
 *   numbers or timestamps. Anything else is ambiguous.
 * - **Degrees.** A hemisphere gives the sign, in the cell (`33°48'S`) or in a column of its own.
 *   Longitude and latitude are not projected.
 * - **Delimiter.** A tab, semicolon, bar, comma or spaces: whichever gives rows of numbers.
 * - **Decimal mark.** The one that the numbers show. If none shows it, `1,234` between semicolons
 *   and `1.234` elsewhere are decimals, and the reverse is ambiguous.
 *
 * Titles, totals, footers, other columns, and comments that start with `#`, `//` or `%` are listed
 * in `skipped`, and so is a row whose x and y are both blank. The header may itself be a comment. A
 * table may also lie on its side, with a row for x and a row for y.
 *
 * JSON may be a list of pairs or of objects, an object that holds one such list, perhaps beside its
 * `columns`, or an object with one list for each column. From GeoJSON it reads the one line or
 * polygon, or the one that `part` chooses, or else all the points.
 *
 * A row that lacks one coordinate, or has a faulty one, is an `invalid-file` error, and a file that
 * could be read two ways an `ambiguous-file` error. Both give the line.
 *
 * @example
 * ```ts
 * import { catmullRom } from 'wayline';
 * import { readPoints } from 'wayline/formats';
 *
 * const { points } = readPoints('# Lap 1\nt;x_m;y_m\n0;0;0\n1;12,5;4\n2;30;-1,5');
 * const path = catmullRom(points);
 * ```
 */
export function readPoints(file: FileContent, options: ReadPointsOptions = {}): PointsContents {
  checkOptions('readPoints', options, RULES);
  const table = openTable(file, options);
  const { names, rows, columns, usualDecimal } = table;

  const decimal = options.decimal ?? decimalOf(rows, columns, usualDecimal);
  const across = axisReader(table, 'x', 'x', decimal);
  const down = axisReader(table, 'y', 'y', decimal);
  const countPoints = tally('points', MAX_FILE_POINTS);
  const points = rows.map((row) => {
    countPoints(row.line);
    return { x: across.read(row), y: down.read(row) };
  });
  const [x, y] = columns.map((index): Column => ({ index, name: names[index] || undefined }));
  const skipped = skippedIn(table, [...across.columns, ...down.columns], 'It is neither x nor y.');
  return { points, columns: { x, y }, skipped };
}

function openTable(file: FileContent, options: ReadPointsOptions): Table {
  const opened = openFile(file, 'readPoints');
  const { json, format } = opened;
  return json && format === GEOJSON ? geoJsonTable(json, options) : tableOf(opened, options);
}
