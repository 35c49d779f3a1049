import { TAU } from '../numbers.js';
import type { Pose } from '../types.js';
import { HEADING, ROW, sextic, START, X, Y } from './row.js';

/** So many that most buckets lie within one piece, and need no search. */
const BUCKETS_PER_PIECE = 8;
/** Covers every row. Masking with it tells the compiler that adding a slot cannot overflow. */
const ROW_MASK = 0x3ffffff;

/** The pieces of one path, behind uniform buckets in distance. The last piece is the end pose. */
export class Table {
  declare readonly rows: Float64Array;
  /** For each bucket, the last piece that starts in an earlier one. */
  declare private readonly buckets: Int32Array;
  declare private readonly scale: number;

  constructor(rows: Float64Array) {
    const count = rows.length / ROW;
    const buckets = new Int32Array(count * BUCKETS_PER_PIECE + 2);
    const scale = (count * BUCKETS_PER_PIECE) / (rows[rows.length - ROW + START] || 1);
    for (let piece = 0, bucket = 1; bucket < buckets.length; piece++) {
      const last = piece + 1 < count ? rows[(piece + 1) * ROW + START] * scale : buckets.length - 1;
      while (bucket <= last) buckets[bucket++] = piece;
    }
    this.rows = rows;
    this.buckets = buckets;
    this.scale = scale;
  }

  /** The piece that holds a distance in [0, length]. */
  pieceAt(distance: number): number {
    const bucket = (distance * this.scale) | 0;
    let low = this.buckets[bucket];
    let high = this.buckets[bucket + 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= distance) low = middle;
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
}
