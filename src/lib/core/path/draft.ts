// A path is a run of pieces. Along a piece, each channel is a polynomial in distance: first one for
// each axis, and then those of the direction. Numbers pass through a draft that is used again and
// again, and not as arguments or results, which the engine would box.

/** The channels of a flat path. */
export const X = 0;
export const Y = 1;
export const HEADING = 2;

/** How many coefficients a polynomial of degree six has. */
export const TERMS = 7;

/** A place on a cubic at which it is measured. */
export interface Station {
  t: number;
  /** The distance from the start of the piece. */
  along: number;
  /** The value of each channel. */
  values: number[];
  /** Their derivatives by distance. Only the ends of a piece have these. */
  slopes: number[];
  /** Half their second derivatives. Only the ends of a piece have these. */
  bends: number[];
}

/** The piece that is being worked on. */
export interface Draft {
  axes: number;
  channels: number;
  start: Station;
  early: Station;
  middle: Station;
  late: Station;
  end: Station;
  /** The early, middle and late stations. */
  between: readonly Station[];
}

/** Where the polynomials of that piece go: the coefficients of each channel in turn, constant first. */
export interface Sextics {
  readonly terms: Float64Array;
  /** The index of the first. */
  readonly first: number;
}

/** Takes the measurements of one cubic. This is all that differs between the plane and space. */
export interface Gauge {
  /** The order of the cubic's length and of its speed. */
  readonly size: number;
  readonly isStraight: boolean;
  /** The distance covered per unit of t. */
  speedAt(t: number): number;
  /** Fills in the station where a piece starts, from its t. At a cusp it looks at the way out. */
  surveyStart(start: Station): void;
  /** Fills in the four stations after the start. At a cusp the end looks at the way in. */
  surveyRest(draft: Draft): void;
  /** Sets a station's direction from the slopes of its position. */
  face(station: Station): void;
  /** Makes the end of one piece fit to be the start of the next. */
  carryOn(start: Station): void;
}

export function createDraft(axes: number, channels: number): Draft {
  const unknowns = (): number[] => Array.from({ length: channels }, () => NaN);
  const station = (): Station => ({
    t: NaN,
    along: NaN,
    values: unknowns(),
    slopes: unknowns(),
    bends: unknowns(),
  });
  const between = [station(), station(), station()];
  const [early, middle, late] = between;
  return { axes, channels, start: station(), early, middle, late, end: station(), between };
}
