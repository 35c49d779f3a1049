import { MAX_PIECES } from '../core/limits.js';
import { checkPath } from '../core/path/measured-path.js';
import type { Path } from '../core/path/types.js';
import { fault } from './faults.js';
import type { Skipped } from './types.js';

/** The most bytes in a file, or characters if it is given as text. */
export const MAX_FILE_SIZE = 50_000_000;
/** The most XML elements and attributes, or JSON objects, arrays and fields. */
export const MAX_NODES = 2_000_000;
/** The most items in JSON lists, apart from lists of nothing but numbers. */
export const MAX_ITEMS = 5_000_000;
/** The most lines in a table. */
export const MAX_LINES = 1_000_000;
/** The most cells in a table. */
export const MAX_CELLS = 5_000_000;
/** The deepest nesting of elements, `use` references, entities, or JSON arrays and objects. */
export const MAX_DEPTH = 256;
/** The most characters that entities, `use` references or templates may each add to a file. */
export const MAX_EXPANSION = 10_000_000;
/** The most paths in one file. */
export const MAX_PATHS = 50_000;
/** The most shapes, objects, waypoints, lines or columns that a reader may leave out. */
export const MAX_SKIPPED = 500_000;
/** The most points or path commands in one file, over all its paths. */
export const MAX_FILE_POINTS = 500_000;
/** The most characters in the style sheets of an SVG file, apart from embedded fonts and images. */
export const MAX_STYLE_SIZE = 2_000_000;
/** The most comparisons of a style rule with an element. */
export const MAX_STYLE_STEPS = 10_000_000;

/** Adds `amount`, by default 1, to a running total for something found on `line`. */
export type Tally = (line: number, amount?: number) => void;

/** A running total of `what`, which refuses the file once it passes `limit`. */
export function tally(what: string, limit: number): Tally {
  let total = 0;
  return (line, amount = 1) => {
    total += amount;
    if (total > limit) fault(line, `The file has more than ${limit} ${what}.`, 'limit-exceeded');
  };
}

/** Adds to a list of what a reader leaves out, within the limit. */
export function skipper(skipped: Skipped[]): (thing: Skipped) => void {
  return (thing) => {
    skipped.push(thing);
    checkSkipped(thing.line, skipped.length);
  };
}

export function checkSkipped(line: number, count: number): void {
  if (count > MAX_SKIPPED) {
    fault(line, `The file has more than ${MAX_SKIPPED} things to skip.`, 'limit-exceeded');
  }
}

/** A row may hold a label and one coordinate of every point. */
export function checkRowSize(line: number, cells: number): void {
  if (cells > MAX_FILE_POINTS + 1) {
    fault(line, `The row has more than ${MAX_FILE_POINTS + 1} cells.`, 'limit-exceeded');
  }
}

export function checkDepth(line: number, what: string, depth: number): void {
  if (depth > MAX_DEPTH) {
    fault(line, `${what} are nested more than ${MAX_DEPTH} deep.`, 'limit-exceeded');
  }
}

/** Holds the paths of a file, taken together, to the limit on the pieces of one path. */
export function pieceCounter(): (line: number, path: Path) => void {
  const count = tally('pieces of curve at this tolerance', MAX_PIECES);
  return (line, path) => count(line, checkPath('path', path).table.count);
}
