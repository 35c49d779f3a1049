import type { Point } from '../../core/types.js';
import type { Skipped } from '../types.js';

/**
 * The options of `readPoints`. Each settles something that the reader otherwise works out.
 *
 * @example
 * ```ts
 * import { readPoints } from 'wayline/formats';
 *
 * declare const survey: ArrayBuffer;
 * readPoints(survey, { x: 'Rechtswert', y: 'Hochwert', decimal: ',' });
 * ```
 */
export interface ReadPointsOptions {
  /** The column of x, by name or by index from 0. Default: the one named like `x`, `X` or `x_m`. */
  x?: string | number | undefined;
  /** The column of y, likewise. */
  y?: string | number | undefined;
  /** The decimal mark. Default: the one that the numbers show; an error if they leave it open. */
  decimal?: '.' | ',' | undefined;
  /** What stands between cells. A space means any run of spaces and tabs. Default: detected. */
  delimiter?: ',' | ';' | '\t' | '|' | ' ' | undefined;
  /** Which line or polygon of a GeoJSON file to read, by name or by index from 0. Default: the only one. */
  part?: string | number | undefined;
}

/**
 * A column of a table, or a field of the points in a JSON file.
 *
 * @example
 * ```ts
 * import { readPoints } from 'wayline/formats';
 *
 * readPoints('t,x_m,y_m\n0,1,2').columns.x; // { index: 1, name: 'x_m' }
 * ```
 */
export interface Column {
  /** Its place, counted from 0. */
  index: number;
  /** Its name, if the file gives one. */
  name: string | undefined;
}

/**
 * What `readPoints` found.
 *
 * @example
 * ```ts
 * import { catmullRom } from 'wayline';
 * import type { PointsContents } from 'wayline/formats';
 *
 * declare const lap: PointsContents;
 * const path = catmullRom(lap.points, { closed: true });
 * ```
 */
export interface PointsContents {
  /** One for each row of data, in order. There is at least one. */
  points: Point[];
  /** The columns that were used. */
  columns: {
    /** The column that x came from. */
    x: Column;
    /** The column that y came from. */
    y: Column;
  };
  /** Titles, comments, footers and the other columns. */
  skipped: Skipped[];
}
