import { checkLimit, MAX_PIECES } from '../limits.js';
import { TAU } from '../numbers.js';
import type { Pose } from '../types.js';
import type { Station } from './gauge.js';

// A path is a run of pieces. Each is one row of doubles, with these slots:
/** The distance at which the piece starts. */
const START = 0;
/** Six coefficients each, constant first, of quintics in the distance from `START`. */
const X = 1;
const Y = 7;
const HEADING = 13;
/** The source cubic's index, and its t where the piece starts. */
const CUBIC = 19;
const T = 20;
const ROW = 21;

/** So many that most buckets lie within one piece, and need no search. */
const BUCKETS_PER_PIECE = 8;

/** Every path is drafted here and then copied out at its exact size. */
const sharedDraft = /* @__PURE__ */ new Float64Array(1024 * ROW);

function quintic(rows: Float64Array, at: number, s: number): number {
  const square = s * s;
  const high = rows[at + 2] + rows[at + 3] * s + (rows[at + 4] + rows[at + 5] * s) * square;
  return rows[at] + rows[at + 1] * s + high * square;
}

/** The pieces of one path, behind uniform buckets in distance. The last piece is the end pose. */
export class Table {
  readonly count: number;
  private readonly rows: Float64Array;
  /** For each bucket, the last piece that starts in an earlier one. */
  private readonly buckets: Int32Array;
  private readonly bucketsPerUnit: number;

  constructor(rows: Float64Array) {
    const count = rows.length / ROW;
    const length = rows[rows.length - ROW + START];
    const size = count * BUCKETS_PER_PIECE;
    const buckets = new Int32Array(size + 2);
    const bucketsPerUnit = length > 1e-200 ? size / length : 0;
    let bucket = 1;
    for (let piece = 1; piece < count; piece++) {
      const last = (rows[piece * ROW + START] * bucketsPerUnit) | 0;
      while (bucket <= last) buckets[bucket++] = piece - 1;
    }
    while (bucket < size + 2) buckets[bucket++] = count - 1;

    this.count = count;
    this.rows = rows;
    this.buckets = buckets;
    this.bucketsPerUnit = bucketsPerUnit;
  }

  /** The piece that holds a distance in [0, length]. */
  pieceAt(distance: number): number {
    const bucket = (distance * this.bucketsPerUnit) | 0;
    let low = this.buckets[bucket];
    let high = this.buckets[bucket + 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.rows[middle * ROW + START] <= distance) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  poseIn(piece: number, distance: number, out: Pose): Pose {
    const { rows } = this;
    const row = piece * ROW;
    const along = distance - rows[row + START];
    const heading = quintic(rows, row + HEADING, along);
    out.x = quintic(rows, row + X, along);
    out.y = quintic(rows, row + Y, along);
    out.heading = heading > Math.PI ? heading - TAU : heading <= -Math.PI ? heading + TAU : heading;
    return out;
  }

  startOf(piece: number): number {
    return this.rows[piece * ROW + START];
  }

  /** The source cubic's index, and the piece's range of t on it. */
  sourceOf(piece: number): [cubic: number, from: number, to: number] {
    const { rows } = this;
    const row = piece * ROW;
    const continues = rows[row + ROW + CUBIC] === rows[row + CUBIC];
    return [rows[row + CUBIC], rows[row + T], continues ? rows[row + ROW + T] : 1];
  }
}

/** Writes a table piece by piece. A piece is drafted, may be tried and redrafted, and is kept. */
export class TableWriter {
  /** Which source cubic the next pieces come from, and where it starts. */
  cubic = 0;
  originX = 0;
  originY = 0;
  /** The drafted piece's arc length and change of heading. */
  length = 0;
  turn = 0;
  /** The length of the pieces kept so far. */
  distance = 0;

  private rows: Float64Array = sharedDraft;
  private row = 0;
  /** What rounding has dropped from `distance`, to be put back: Kahan's summation. */
  private dropped = 0;

  /** Drafts the quintics that match both stations in value, slope and second derivative. */
  draftCurve(from: Station, to: Station): void {
    const { rows, row, length } = this;
    this.draftStart(from);
    rows[row + X + 1] = from.cos;
    rows[row + X + 2] = (-from.curvature * from.sin) / 2;
    rows[row + Y + 1] = from.sin;
    rows[row + Y + 2] = (from.curvature * from.cos) / 2;
    rows[row + HEADING + 1] = from.curvature;
    rows[row + HEADING + 2] = from.spiral / 2;

    // Each quintic's last three slots first hold what it must meet at the far end.
    rows[row + X + 3] = to.x - from.x;
    rows[row + X + 4] = to.cos;
    rows[row + X + 5] = (-to.curvature * to.sin) / 2;
    rows[row + Y + 3] = to.y - from.y;
    rows[row + Y + 4] = to.sin;
    rows[row + Y + 5] = (to.curvature * to.cos) / 2;
    rows[row + HEADING + 3] = this.turn;
    rows[row + HEADING + 4] = to.curvature;
    rows[row + HEADING + 5] = to.spiral / 2;

    const inverse = 1 / length;
    for (let at = row + X; at <= row + HEADING; at += 6) {
      const slope = rows[at + 1];
      const bend = rows[at + 2];
      const value = ((rows[at + 3] * inverse - slope) * inverse - bend) * inverse;
      const rate = ((rows[at + 4] - slope) * inverse - 2 * bend) * inverse;
      const change = (rows[at + 5] - bend) * inverse;
      rows[at + 3] = 10 * value - 4 * rate + change;
      rows[at + 4] = (7 * rate - 15 * value - 2 * change) * inverse;
      rows[at + 5] = (6 * value - 3 * rate + change) * inverse * inverse;
    }
  }

  /** Drafts the chord between two stations, at the first one's heading. */
  draftLine(from: Station, to: Station): void {
    const { rows, row, length } = this;
    for (let at = row; at < row + ROW; at++) rows[at] = 0;
    this.draftStart(from);
    rows[row + X + 1] = length && (to.x - from.x) / length;
    rows[row + Y + 1] = length && (to.y - from.y) / length;
  }

  /** The drafted piece at some distance into it. The heading is not wrapped. */
  tryDraft(along: number, out: Pose): void {
    out.x = quintic(this.rows, this.row + X, along);
    out.y = quintic(this.rows, this.row + Y, along);
    out.heading = quintic(this.rows, this.row + HEADING, along);
  }

  keep(): void {
    const added = this.length + this.dropped;
    const distance = this.distance + added;
    this.dropped = added - (distance - this.distance);
    this.distance = Math.max(distance, this.distance);

    this.row += ROW;
    if (this.row === this.rows.length) {
      const pieces = this.row / ROW;
      checkLimit('The number of pieces at this tolerance', pieces, MAX_PIECES);
      const rows = new Float64Array(Math.min(2 * pieces, MAX_PIECES + 1) * ROW);
      rows.set(this.rows);
      this.rows = rows;
    }
  }

  /** Ends the table with the drafted piece. */
  finish(): Table {
    return new Table(this.rows.slice(0, this.row + ROW));
  }

  private draftStart(from: Station): void {
    const { rows, row } = this;
    rows[row + START] = this.distance;
    rows[row + X] = this.originX + from.x;
    rows[row + Y] = this.originY + from.y;
    rows[row + HEADING] = from.heading;
    rows[row + CUBIC] = this.cubic;
    rows[row + T] = from.t;
  }
}
