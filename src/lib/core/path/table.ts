import { checkLimit, MAX_PIECES } from '../limits.js';
import { TAU } from '../numbers.js';
import type { Pose } from '../types.js';
import type { Probe, Station } from './gauge.js';

// A path is a run of pieces. Each is one row of doubles, with these slots:
/** The distance at which the piece starts. */
const START = 0;
/** Seven coefficients each, constant first, of polynomials in the distance from `START`. */
const X = 1;
const Y = 8;
const HEADING = 15;
/** The source cubic's index, and its t where the piece starts. */
const CUBIC = 22;
const T = 23;
const ROW = 24;

/** Covers every row. Masking with it tells the compiler that adding a slot cannot overflow. */
const ROW_MASK = 0x3ffffff;

/** So many that most buckets lie within one piece, and need no search. */
const BUCKETS_PER_PIECE = 8;

/** Every path is drafted here and then copied out at its exact size. */
const sharedDraft = /* @__PURE__ */ new Float64Array(1024 * ROW);

function sextic(rows: Float64Array, at: number, s: number): number {
  const high = rows[at + 3] + s * (rows[at + 4] + s * (rows[at + 5] + s * rows[at + 6]));
  return rows[at] + s * (rows[at + 1] + s * (rows[at + 2] + s * high));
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
    const row = (piece * ROW) & ROW_MASK;
    const along = distance - rows[row + START];
    const heading = sextic(rows, row + HEADING, along);
    out.x = sextic(rows, row + X, along);
    out.y = sextic(rows, row + Y, along);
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
  /** The drafted piece's arc length. */
  length = 0;
  /** The length of the pieces kept so far. */
  distance = 0;

  private rows: Float64Array = sharedDraft;
  private row = 0;
  /** What rounding has dropped from `distance`, to be put back: Kahan's summation. */
  private dropped = 0;

  /**
   * Drafts the polynomials that match both ends in value, slope and second derivative, and pass
   * through the middle probe.
   */
  draftCurve(from: Station, middle: Probe, to: Station): void {
    const { rows, length } = this;
    const row = this.row & ROW_MASK;
    this.draftStart(from);
    rows[row + X + 1] = from.cos;
    rows[row + X + 2] = -0.5 * from.curvature * from.sin;
    rows[row + Y + 1] = from.sin;
    rows[row + Y + 2] = 0.5 * from.curvature * from.cos;
    rows[row + HEADING + 1] = from.curvature;
    rows[row + HEADING + 2] = 0.5 * from.spiral;

    // Each polynomial's last four slots first hold what it must meet.
    rows[row + X + 3] = to.x - from.x;
    rows[row + X + 4] = to.cos;
    rows[row + X + 5] = -0.5 * to.curvature * to.sin;
    rows[row + X + 6] = middle.x - from.x;
    rows[row + Y + 3] = to.y - from.y;
    rows[row + Y + 4] = to.sin;
    rows[row + Y + 5] = 0.5 * to.curvature * to.cos;
    rows[row + Y + 6] = middle.y - from.y;
    rows[row + HEADING + 3] = to.turn;
    rows[row + HEADING + 4] = to.curvature;
    rows[row + HEADING + 5] = 0.5 * to.spiral;
    rows[row + HEADING + 6] = middle.turn;

    // Newton's divided differences on the nodes 0, 0, 0, length, length, length and middle.
    const overLength = 1 / length;
    const overMiddle = 1 / middle.along;
    const overRest = 1 / (middle.along - length);
    for (let at = row + X; at <= row + HEADING; at += 7) {
      const slope = rows[at + 1];
      const bend = rows[at + 2];
      const mean = rows[at + 3] * overLength;
      const early = (mean - slope) * overLength;
      const late = (rows[at + 4] - mean) * overLength;
      const centre = (late - early) * overLength;
      const third = (early - bend) * overLength;
      const fourth = (centre - third) * overLength;
      const fifth =
        (((rows[at + 5] - late) * overLength - centre) * overLength - fourth) * overLength;
      const toMiddle = ((rows[at + 6] * overMiddle - slope) * overMiddle - bend) * overMiddle;
      const sixth = (((toMiddle - third) * overRest - fourth) * overRest - fifth) * overRest;
      rows[at + 3] = third - length * (fourth - length * (fifth - length * sixth));
      rows[at + 4] = fourth - length * (2 * fifth - 3 * length * sixth);
      rows[at + 5] = fifth - 3 * length * sixth;
      rows[at + 6] = sixth;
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

  /** Notes in a probe how far the draft misses it. */
  tryDraft(probe: Probe): void {
    const { rows } = this;
    const row = this.row & ROW_MASK;
    const x = sextic(rows, row + X, probe.along) - this.originX - probe.x;
    const y = sextic(rows, row + Y, probe.along) - this.originY - probe.y;
    probe.gapSquared = x * x + y * y;
    probe.swerve = sextic(rows, row + HEADING, probe.along) - rows[row + HEADING] - probe.turn;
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
