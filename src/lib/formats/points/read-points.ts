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
 * It finds the encoding, the delimiter, the decimal mark and the header itself. x and y are the
 * columns named as a position, or the only two that hold numbers or, without a header, the first two
 * that do. Titles, comments and other columns are listed in `skipped`. A faulty row is an
 * `invalid-file` error, and a file that could be read two ways an `ambiguous-file` error. Both give
 * the line.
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
