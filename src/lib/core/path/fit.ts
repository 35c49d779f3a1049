import { clamp } from '../numbers.js';
import { turningPoints, type Controls } from './cubic.js';
import type { Draft, Gauge } from './draft.js';
import { measure } from './measure.js';
import { draftChord, draftSextics } from './sextic.js';
import { TableWriter, type Table } from './table.js';

/** Powers of a smaller size would leave the range of doubles, so such a cubic is taken as a line. */
const SMALLEST_CURVE = 1e-40;
/** A turning point is taken for a cusp if its speed is below this share of the cubic's size. */
const CUSP_SPEED = 1e-3;
/** Two cusps that are closer than this in t are one. */
const SAME_CUSP = 1e-9;
/** The longest chord that may stand in for a curve, as a share of the cubic's size. */
const LONGEST_CHORD = 1e-7;
/** Steps in t: the first to try, the last that doubles can tell from none, and one to go on with. */
const FIRST_STEP = 0.2;
const SMALLEST_STEP = 1e-15;
const RESTARTING_STEP = 1e-14;

/** A chain of cubics, measured. */
export interface Fit {
  readonly table: Table;
  /** The distance at which each cubic starts, and then the whole length. */
  readonly joints: readonly number[];
}

/**
 * Fits position and direction as polynomials in distance, so that a look-up needs no search for t and
 * no trigonometry. If the cubics have no length, the direction is the one in the draft's start.
 */
export function fit<C extends Controls>(
  cubics: readonly C[],
  gaugeOf: (cubic: C) => Gauge,
  draft: Draft,
  tolerance: number,
): Fit {
  const writer = new TableWriter(draft);
  const joints = [0];
  for (const cubic of cubics) {
    const gauge = gaugeOf(cubic);
    draft.start.t = 0;
    if (gauge.isStraight || gauge.size < SMALLEST_CURVE) fitLine(cubic, gauge, draft, writer);
    else fitCurve(cubic, gauge, draft, writer, tolerance);
    joints.push(writer.length);
  }

  // The last piece has no length, and holds the end itself.
  const { axes, start, end } = draft;
  start.t = 0;
  start.values.splice(0, axes, ...cubics[cubics.length - 1].slice(-axes));
  end.along = 0;
  draftChord(draft, writer);
  writer.keep();
  return { table: writer.finish(), joints };
}

function fitLine(cubic: Controls, gauge: Gauge, draft: Draft, writer: TableWriter): void {
  const { axes, start, end } = draft;
  let square = 0;
  for (let axis = 0; axis < axes; axis++) {
    const chord = cubic[axis + 3 * axes] - cubic[axis];
    start.values[axis] = cubic[axis];
    start.slopes[axis] = chord;
    end.values[axis] = cubic[axis + 3 * axes];
    square += chord * chord;
  }
  if (square === 0) return;
  end.along = Math.sqrt(square);
  gauge.face(start);
  draftChord(draft, writer);
  writer.keep();
}

/** Walks along a cubic and sizes every step by the error of the one before, as an ODE solver does. */
function fitCurve(
  cubic: Controls,
  gauge: Gauge,
  draft: Draft,
  writer: TableWriter,
  tolerance: number,
): void {
  const longestChord = Math.min(tolerance / 4, LONGEST_CHORD * gauge.size);
  let step = FIRST_STEP;
  let stop = 0;
  while (draft.start.t < 1) {
    const { start, end } = draft;
    if (start.t === stop) {
      stop = nextStop(cubic, gauge, start.t);
      gauge.surveyStart(start);
    }
    const rest = stop - start.t;
    end.t = rest > step ? start.t + rest / Math.ceil(rest / step) : stop;
    measure(gauge, draft);
    gauge.surveyRest(draft);
    const error = draftSextics(draft, writer, tolerance);
    const fits = error <= 1;
    step = (end.t - start.t) * growthFor(error);
    if (!fits) {
      // No polynomial fits at a cusp. Pieces shrink toward it until a chord is close enough.
      const canShrink = end.along > longestChord && step > SMALLEST_STEP;
      if (canShrink) continue;
      draftChord(draft, writer);
      step = 4 * step + RESTARTING_STEP;
    }
    writer.keep();
    draft.start = end;
    draft.end = start;
    gauge.carryOn(end);
  }
}

/** The t of the next cusp, or else 1. Speed has a kink there, which quadrature must not step over. */
function nextStop(cubic: Controls, gauge: Gauge, t: number): number {
  let stop = 1;
  for (const turn of turningPoints(cubic)) {
    const isBetween = turn > t + SAME_CUSP && turn < stop - SAME_CUSP;
    if (isBetween && gauge.speedAt(turn) < CUSP_SPEED * gauge.size) stop = turn;
  }
  return stop;
}

/** What to multiply a step by, so that the next one's error comes out a little under 1. */
function growthFor(error: number): number {
  if (!Number.isFinite(error)) return 0.5;
  // The error grows as the step's seventh power. Its eighth root is near enough, and cheap.
  const root = Math.sqrt(Math.sqrt(Math.sqrt(error)));
  return clamp(0.9 / root, 0.2, 2);
}
