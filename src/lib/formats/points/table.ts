import type { Skipped } from '../types.js';
import type { ReadPointsOptions } from './types.js';

export type Decimal = '.' | ',';

export interface Row {
  cells: string[];
  /** The line on which it starts. */
  line: number;
}

/** What a reader wants of a table. */
export interface Request extends ReadPointsOptions {
  /** Whether x and y must be a longitude and a latitude, which the options `lng` and `lat` choose. */
  onGlobe?: boolean;
}

/** The rows of data in a file of either kind, and the columns that hold x and y. */
export interface Table {
  /** Empty if there is no header. */
  names: string[];
  /** At least one. */
  rows: Row[];
  columns: [x: number, y: number];
  /** The decimal mark that goes with this kind of file. */
  usualDecimal: Decimal;
  skipped: Skipped[];
}

/** How many rows are looked at to tell what a column holds. */
export const SAMPLE_ROWS = 20;
