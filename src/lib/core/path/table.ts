// The only module that knows how a table is packed: a row of doubles for each piece, with these slots.
import { checkLimit, MAX_PIECES } from '../limits.js';
import { TAU } from '../numbers.js';
import type { Pose } from '../types.js';
import { HEADING, TERMS, X, Y, type Draft, type Sextics } from './draft.js';
import { sextic } from './sextic.js';

const { PI } = Math;

/** The distance at which the piece starts. */
const START = 0;
/** The source cubic's t where the piece starts. */
const T = 1;
/** The coefficients of each channel in turn, of polynomials in the distance from `START`. */
const SEXTICS = 2;
const X_SEXTIC = SEXTICS + X * TERMS;
const Y_SEXTIC = SEXTICS + Y * TERMS;
const HEADING_SEXTIC = SEXTICS + HEADING * TERMS;
const FLAT_WIDTH = SEXTICS + (HEADING + 1) * TERMS;

/** So many that most buckets lie within one piece, and need no search. */
const BUCKETS_PER_PIECE = 8;
/** Covers every row. Masking with it tells the compiler that adding a slot cannot overflow. */
const ROW_MASK = 0x7ffffff;

/** Every table starts here, and is then copied out at its exact size. */
const scratch = /* @__PURE__ */ new Float64Array(24_000);

/** The pieces of one path, behind uniform buckets in distance. The last piece is the end pose. */
export class Table {
  /** How many pieces there are. */
  declare readonly count: number;
  declare readonly rows: Float64Array;
  /** How many doubles a row has. */
  declare readonly width: number;
  /** For each bucket, the last piece that starts in an earlier one. */
  declare private readonly buckets: Int32Array;
  declare private readonly bucketsPerUnit: number;

  constructor(rows: Float64Array, width: number) {
    const count = rows.length / width;
    const length = rows[rows.length - width + START];
    const buckets = new Int32Array(count * BUCKETS_PER_PIECE + 2);
    const bucketsPerUnit = (count * BUCKETS_PER_PIECE) / (length > 0 ? length : 1);
    let bucket = 1;
    for (let next = 1; next < count; next++) {
      const last = (rows[next * width + START] * bucketsPerUnit) | 0;
      for (; bucket <= last; bucket++) buckets[bucket] = next - 1;
    }
    this.count = count;
    this.rows = rows;
    this.width = width;
    this.buckets = buckets.fill(count - 1, bucket);
    this.bucketsPerUnit = bucketsPerUnit;
  }

  /** The piece that holds a distance in [0, length]. */
  pieceAt(distance: number): number {
    const bucket = (distance * this.bucketsPerUnit) | 0;
    let low = this.buckets[bucket];
    let high = this.buckets[bucket + 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= distance) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  startOf(piece: number): number {
    return this.rows[piece * this.width + START];
  }

  endOf(piece: number): number {
    return this.startOf(Math.min(piece + 1, this.count - 1));
  }

  /** The source cubic's t where a piece starts. */
  tOf(piece: number): number {
    return this.rows[piece * this.width + T];
  }

  /**
   * The pose of a flat path. A look-up takes twice as long unless the compiler can inline the whole
   * of it, and that leaves little room for more code here or in what this calls.
   */
  poseIn(piece: number, distance: number, out: Pose): Pose {
    const { rows } = this;
    const row = (piece * this.width) & ROW_MASK;
    const along = distance - rows[row + START];
    out.x = sextic(rows, row + X_SEXTIC, along);
    out.y = sextic(rows, row + Y_SEXTIC, along);
    out.heading = wrapOnce(sextic(rows, row + HEADING_SEXTIC, along));
    return out;
  }
}

// A crowd reads a flat table by these, with `rows` in hand and each mover's row remembered from its
// last tick. That makes its tick about 1.3 times as fast as `pieceAt` and `poseIn` would.

/** Where the piece that holds a distance in [0, length) starts in `rows`. `hint` is any such row. */
export function rowNear(table: Table, rows: Float64Array, hint: number, distance: number): number {
  const row = hint & ROW_MASK;
  const holds = rows[row + START] <= distance && distance < rows[row + FLAT_WIDTH + START];
  return holds ? row : (table.pieceAt(distance) * FLAT_WIDTH) & ROW_MASK;
}

export function alongRow(rows: Float64Array, row: number, distance: number): number {
  return distance - rows[row + START];
}

export function xInRow(rows: Float64Array, row: number, along: number): number {
  return sextic(rows, row + X_SEXTIC, along);
}

export function yInRow(rows: Float64Array, row: number, along: number): number {
  return sextic(rows, row + Y_SEXTIC, along);
}

export function headingInRow(rows: Float64Array, row: number, along: number): number {
  return wrapOnce(sextic(rows, row + HEADING_SEXTIC, along));
}

/** Where in its `rows` a table has the coefficients of a piece. They lie as `Sextics` do. */
export function sexticsOf(table: Table, piece: number): number {
  return ((piece * table.width) & ROW_MASK) + SEXTICS;
}

/** A piece starts in range and turns by a radian at most. Unlike `wrapAngle`, this rounds nothing. */
function wrapOnce(heading: number): number {
  if (heading > PI) return heading - TAU;
  return heading <= -PI ? heading + TAU : heading;
}

/** Gathers the pieces of a draft into a table. Each is drafted in place, in the row after the last. */
export class TableWriter implements Sextics {
  /** The length of the pieces so far. */
  declare length: number;
  declare terms: Float64Array;
  declare first: number;
  declare private readonly draft: Draft;
  declare private readonly width: number;

  constructor(draft: Draft) {
    this.length = 0;
    this.terms = scratch;
    this.first = SEXTICS;
    this.draft = draft;
    this.width = SEXTICS + draft.channels * TERMS;
  }

  /** Keeps the drafted piece, and moves on to the next row. */
  keep(): void {
    const { terms, draft, width } = this;
    const row = this.first - SEXTICS;
    terms[row + START] = this.length;
    terms[row + T] = draft.start.t;
    this.length += draft.end.along;
    this.first += width;
    const hasRoomForNext = row + 2 * width <= terms.length;
    if (hasRoomForNext) return;

    checkLimit('The number of pieces', row / width, MAX_PIECES);
    this.terms = new Float64Array(Math.min(2 * row, (MAX_PIECES + 2) * width));
    this.terms.set(terms);
  }

  /** The table of the pieces that were kept. */
  finish(): Table {
    return new Table(this.terms.slice(0, this.first - SEXTICS), this.width);
  }
}
