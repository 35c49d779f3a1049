import type { Skipped } from '../types.js';
import type { Decimal } from './numerals.js';

export interface Row {
  cells: string[];
  /** The line on which it starts. */
  line: number;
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
