import { TERMS, type Draft, type Sextics } from './draft.js';

/** How far a direction may be from the true one, in radians. */
const HEADING_TOLERANCE = 1e-4;
/** The share of each tolerance that a piece may use where it is checked. The rest is for between. */
const MARGIN = 0.8;

/**
 * The polynomial whose coefficients start at `at`. Its terms go in pairs, after Estrin, which the
 * processor can work on side by side. The constant comes last, so that a far origin rounds the result only once.
 */
export function sextic(terms: Float64Array, at: number, s: number): number {
  const square = s * s;
  const high = terms[at + 3] + terms[at + 4] * s + (terms[at + 5] + terms[at + 6] * s) * square;
  return terms[at] + (terms[at + 1] + terms[at + 2] * s + high * square) * s;
}

/** The derivative of that polynomial. */
export function sexticSlope(terms: Float64Array, at: number, s: number): number {
  const high = 4 * terms[at + 4] + s * (5 * terms[at + 5] + s * 6 * terms[at + 6]);
  return terms[at + 1] + s * (2 * terms[at + 2] + s * (3 * terms[at + 3] + s * high));
}

/**
 * Drafts the polynomials that match both ends of the piece in value, slope and second derivative,
 * and pass through its middle. Returns their error, as a multiple of what is allowed.
 */
export function draftSextics(draft: Draft, sextics: Sextics, tolerance: number): number {
  const { channels, start, middle, end } = draft;
  const { terms, first } = sextics;
  const length = end.along;
  const overLength = 1 / length;
  const overMiddle = 1 / middle.along;
  const overRest = 1 / (middle.along - length);
  for (let channel = 0; channel < channels; channel++) {
    const value = start.values[channel];
    const slope = start.slopes[channel];
    const bend = start.bends[channel];

    // Newton's divided differences on the nodes 0, 0, 0, length, length, length and middle.
    const mean = (end.values[channel] - value) * overLength;
    const early = (mean - slope) * overLength;
    const late = (end.slopes[channel] - mean) * overLength;
    const centre = (late - early) * overLength;
    const last = (end.bends[channel] - late) * overLength;
    const third = (early - bend) * overLength;
    const fourth = (centre - third) * overLength;
    const fifth = ((last - centre) * overLength - fourth) * overLength;
    const meanToMiddle = (middle.values[channel] - value) * overMiddle;
    const toMiddle = ((meanToMiddle - slope) * overMiddle - bend) * overMiddle;
    const sixth = (((toMiddle - third) * overRest - fourth) * overRest - fifth) * overRest;

    const at = first + channel * TERMS;
    terms[at] = value;
    terms[at + 1] = slope;
    terms[at + 2] = bend;
    terms[at + 3] = third - length * (fourth - length * (fifth - length * sixth));
    terms[at + 4] = fourth - length * (2 * fifth - 3 * length * sixth);
    terms[at + 5] = fifth - 3 * length * sixth;
    terms[at + 6] = sixth;
  }
  return errorOf(draft, sextics, tolerance);
}

/** Drafts the straight line to the piece's end, with the direction of its start. */
export function draftChord({ axes, channels, start, end }: Draft, { terms, first }: Sextics): void {
  terms.fill(0, first, first + channels * TERMS);
  for (let channel = 0; channel < channels; channel++) {
    const at = first + channel * TERMS;
    const value = start.values[channel];
    const moves = channel < axes && end.along > 0;
    terms[at] = value;
    if (moves) terms[at + 1] = (end.values[channel] - value) / end.along;
  }
}

/** The error peaks on each side of the middle, near the early and late stations. */
function errorOf(draft: Draft, { terms, first }: Sextics, tolerance: number): number {
  const { axes, channels, early, late } = draft;
  // These four are sums of squares.
  let earlyGap = 0;
  let lateGap = 0;
  let earlySwerve = 0;
  let lateSwerve = 0;
  for (let channel = 0; channel < channels; channel++) {
    const at = first + channel * TERMS;
    const earlyMiss = sextic(terms, at, early.along) - early.values[channel];
    const lateMiss = sextic(terms, at, late.along) - late.values[channel];
    if (channel < axes) {
      earlyGap += earlyMiss * earlyMiss;
      lateGap += lateMiss * lateMiss;
    } else {
      earlySwerve += earlyMiss * earlyMiss;
      lateSwerve += lateMiss * lateMiss;
    }
  }
  const gap = Math.sqrt(Math.max(earlyGap, lateGap));
  const swerve = Math.sqrt(Math.max(earlySwerve, lateSwerve));
  return Math.max(gap / tolerance, swerve / HEADING_TOLERANCE) / MARGIN;
}
