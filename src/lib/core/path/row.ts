// A path is a run of pieces. Each is one row of doubles, with these slots.

/** The distance at which the piece starts. */
export const START = 0;
/** Seven coefficients each, constant first, of polynomials in the distance from `START`. */
export const X = 1;
export const Y = 8;
export const HEADING = 15;
/** The source cubic's t where the piece starts. */
export const T = 22;
export const ROW = 23;

// While a piece is drafted, the four rows after it hold its far end and three points between, each
// with its distance from the piece's start in `START`.
export const END = 23;
export const EARLY = 46;
export const MIDDLE = 69;
export const LATE = 92;

/** One of a row's polynomials, whose coefficients start at `at`. */
export function sextic(rows: Float64Array, at: number, s: number): number {
  const high = rows[at + 3] + s * (rows[at + 4] + s * (rows[at + 5] + s * rows[at + 6]));
  return rows[at] + s * (rows[at + 1] + s * (rows[at + 2] + s * high));
}
