import { checkLimit, MAX_PIECES } from '../limits.js';
import { clamp, headingOf, magnitude } from '../numbers.js';
import { isStraight, turningPoints, type Cubic } from './cubic.js';
import { measure, scratch, speedAt, survey, termsOf, type Terms } from './gauge.js';
import { EARLY, END, HEADING, LATE, MIDDLE, ROW, sextic, START, T, X, Y } from './row.js';
import { Table } from './table.js';

const HEADING_TOLERANCE = 1e-4;
/** The share of each tolerance that a piece may use where it is checked. The rest is for between. */
const MARGIN = 0.8;

/**
 * Fits x, y and heading as polynomials in distance, so that a look-up needs no search for t and no
 * trigonometry. `heading` is used if the cubics have no length.
 *
 * It walks along each cubic and sizes every step by the error of the one before, as an ODE solver
 * does. `joints` gets the distance at which each cubic starts, and then the whole length.
 */
export function fit(
  cubics: readonly Cubic[],
  tolerance: number,
  heading: number,
  joints: number[],
): Table {
  let rows = scratch;
  let piece = 0;
  rows[START] = 0;

  /** Keeps the drafted piece, whose end is where the next one starts. */
  const keep = (): void => {
    rows[piece + END + START] += rows[piece + START];
    piece += ROW;
    if (piece + LATE >= rows.length) {
      const full = rows;
      checkLimit('The number of pieces', piece / ROW, MAX_PIECES);
      (rows = new Float64Array(2 * piece)).set(full);
    }
  };

  for (const cubic of cubics) {
    joints.push(rows[piece + START]);
    rows[piece + T] = 0;
    const terms = termsOf(cubic);
    const { size } = terms;
    // Powers of a smaller size would leave the range of doubles.
    if (isStraight(cubic) || size < 1e-40) {
      const x = (rows[piece + END + X] = cubic[6]) - (rows[piece + X] = cubic[0]);
      const y = (rows[piece + END + Y] = cubic[7]) - (rows[piece + Y] = cubic[1]);
      if ((rows[piece + END + START] = magnitude(x, y))) {
        rows[piece + HEADING] = heading = headingOf(x, y);
        draftChord(rows, piece);
        keep();
      }
      continue;
    }

    const turns = turningPoints(cubic);
    for (let t = 0, end = 0, step = 0.2; t < 1; t = rows[piece + T]) {
      if (t === end) {
        // Speed has a kink at a cusp, which quadrature must not step over.
        end = 1;
        for (const turn of turns) {
          if (turn > t + 1e-9 && turn < end - 1e-9 && speedAt(terms, turn) < 1e-3 * size)
            end = turn;
        }
        survey(terms, rows, piece, 0, 0);
      }
      // A heading is carried on from the piece before, for as long as that stays in range.
      if (!(Math.abs(rows[piece + HEADING]) < Math.PI)) {
        rows[piece + HEADING] = headingOf(rows[piece + X + 1], rows[piece + Y + 1]);
      }
      const next = end - t > step ? t + (end - t) / Math.ceil((end - t) / step) : end;
      rows[piece + END + T] = next;
      const error = draft(terms, rows, piece, tolerance) / MARGIN;
      // The error grows as the step's seventh power. Its eighth root is near enough, and cheap.
      step = (next - t) * clamp(0.9 / Math.sqrt(Math.sqrt(Math.sqrt(error))) || 0.5, 0.2, 2);
      if (!(error <= 1)) {
        // No polynomial fits at a cusp. Pieces shrink toward it until a chord is close enough.
        if (rows[piece + END + START] > Math.min(tolerance / 4, 1e-7 * size) && step > 1e-15)
          continue;
        draftChord(rows, piece);
        step = 4 * step + 1e-14;
      }
      keep();
    }
    heading = headingOf(rows[piece + X + 1], rows[piece + Y + 1]);
  }

  const last = cubics[cubics.length - 1];
  joints.push(rows[piece + START]);
  rows.fill(0, piece + X, piece + ROW);
  rows[piece + X] = last[6];
  rows[piece + Y] = last[7];
  rows[piece + HEADING] = heading;
  return new Table(rows.slice(0, piece + ROW));
}

/** Drafts the straight line to the piece's end, at the piece's heading. */
function draftChord(rows: Float64Array, piece: number): void {
  for (let at = piece + X; at <= piece + HEADING; at += 7) {
    rows[at + 1] = (rows[at + END] - rows[at]) / rows[piece + END + START] || 0;
    rows.fill(0, at + 2, at + 7);
  }
  rows[piece + HEADING + 1] = 0;
}

/**
 * Drafts the polynomials that match both ends of the piece in value, slope and second derivative,
 * and pass through its middle. Returns their error on each side of the middle, where it peaks, as a
 * multiple of the tolerance.
 */
function draft(terms: Terms, rows: Float64Array, piece: number, tolerance: number): number {
  measure(terms, rows, piece);
  survey(terms, rows, piece, END, LATE);

  // Newton's divided differences on the nodes 0, 0, 0, length, length, length and middle.
  const length = rows[piece + END + START];
  const overLength = 1 / length;
  const overMiddle = 1 / rows[piece + MIDDLE + START];
  const overRest = 1 / (rows[piece + MIDDLE + START] - length);
  for (let at = piece + X; at <= piece + HEADING; at += 7) {
    const slope = rows[at + 1];
    const bend = rows[at + 2];
    const mean = (rows[END + at] - rows[at]) * overLength;
    const early = (mean - slope) * overLength;
    const late = (rows[END + at + 1] - mean) * overLength;
    const centre = (late - early) * overLength;
    const third = (early - bend) * overLength;
    const fourth = (centre - third) * overLength;
    const fifth =
      (((rows[END + at + 2] - late) * overLength - centre) * overLength - fourth) * overLength;
    const toMiddle =
      (((rows[MIDDLE + at] - rows[at]) * overMiddle - slope) * overMiddle - bend) * overMiddle;
    const sixth = (((toMiddle - third) * overRest - fourth) * overRest - fifth) * overRest;
    rows[at + 3] = third - length * (fourth - length * (fifth - length * sixth));
    rows[at + 4] = fourth - length * (2 * fifth - 3 * length * sixth);
    rows[at + 5] = fifth - 3 * length * sixth;
    rows[at + 6] = sixth;
  }

  let error = 0;
  for (let row = piece + EARLY; row <= piece + LATE; row += LATE - EARLY) {
    const along = rows[row + START];
    const gap = magnitude(
      sextic(rows, piece + X, along) - rows[row + X],
      sextic(rows, piece + Y, along) - rows[row + Y],
    );
    const swerve = Math.abs(sextic(rows, piece + HEADING, along) - rows[row + HEADING]);
    error = Math.max(error, gap / tolerance, swerve / HEADING_TOLERANCE);
  }
  return error;
}
