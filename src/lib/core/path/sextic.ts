import { TERMS, type Draft, type Station } from './draft.js';

/** How far a direction may be from the true one, in radians. */
const HEADING_TOLERANCE = 1e-4;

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
 * and pass through its middle.
 */
export function draftSextics({ channels, start, middle, end, sextics }: Draft): void {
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

    const at = channel * TERMS;
    sextics[at] = value;
    sextics[at + 1] = slope;
    sextics[at + 2] = bend;
    sextics[at + 3] = third - length * (fourth - length * (fifth - length * sixth));
    sextics[at + 4] = fourth - length * (2 * fifth - 3 * length * sixth);
    sextics[at + 5] = fifth - 3 * length * sixth;
    sextics[at + 6] = sixth;
  }
}

/** Drafts the straight line to the piece's end, with the direction of its start. */
export function draftChord({ axes, channels, start, end, sextics }: Draft): void {
  sextics.fill(0);
  for (let channel = 0; channel < channels; channel++) {
    const value = start.values[channel];
    const moves = channel < axes && end.along > 0;
    sextics[channel * TERMS] = value;
    if (moves) sextics[channel * TERMS + 1] = (end.values[channel] - value) / end.along;
  }
}

/** How far the drafted polynomials miss a station, as a multiple of what is allowed. */
export function errorAt(station: Station, draft: Draft, tolerance: number): number {
  const { axes, channels, sextics } = draft;
  const { along, values } = station;
  let gapSquared = 0;
  let swerveSquared = 0;
  for (let channel = 0; channel < channels; channel++) {
    const miss = sextic(sextics, channel * TERMS, along) - values[channel];
    if (channel < axes) gapSquared += miss * miss;
    else swerveSquared += miss * miss;
  }
  return Math.max(Math.sqrt(gapSquared) / tolerance, Math.sqrt(swerveSquared) / HEADING_TOLERANCE);
}
