import { clamp, headingOf, magnitude, wrapAngle } from '../numbers.js';
import { isStraight, turningPoints, type Cubic } from './cubic.js';
import { Gauge, smallAngle, Station } from './gauge.js';
import { TableWriter, type Table } from './table.js';

const HEADING_TOLERANCE = 1e-4;
/** The share of each tolerance that a piece may use where it is checked. The rest is for between. */
const MARGIN = 0.7;

/** A measured chain of cubics. */
export interface Fit {
  table: Table;
  /** The distance at which each cubic starts, and then the whole length. */
  joints: number[];
}

/**
 * Fits x, y and heading as polynomials in distance, so that a look-up needs no search for t and no
 * trigonometry. `heading` is used if the cubics have no length.
 */
export function fit(cubics: readonly Cubic[], tolerance: number, heading: number): Fit {
  const fitter = new Fitter(tolerance, heading);
  const joints = [0];
  for (let index = 0; index < cubics.length; index++) {
    fitter.add(cubics[index], index);
    joints.push(fitter.writer.distance);
  }
  return { table: fitter.finish(cubics[cubics.length - 1]), joints };
}

/** Walks along each cubic, sizing every step by the error of the one before, as an ODE solver does. */
class Fitter {
  readonly writer = new TableWriter();
  private readonly tolerance: number;
  private from = new Station();
  private to = new Station();
  private readonly gauge = new Gauge();
  /** The last draft's worst error, as a multiple of what is allowed. */
  private error = 0;

  constructor(tolerance: number, heading: number) {
    this.tolerance = tolerance;
    this.from.heading = heading;
  }

  add(cubic: Cubic, index: number): void {
    const { writer } = this;
    writer.cubic = index;
    writer.originX = cubic[0];
    writer.originY = cubic[1];

    const gauge = this.gauge.load(cubic);
    // Powers of a smaller size would leave the range of doubles.
    if (isStraight(cubic) || gauge.size < 1e-40) return this.addLine(cubic);

    // Speed has a kink at a cusp, which quadrature must not step over.
    let start = 0;
    const cusps = turningPoints(cubic).filter((t) => gauge.speedAt(t) < 1e-3 * gauge.size);
    for (const cusp of cusps.length > 1 ? cusps.sort((a, b) => a - b) : cusps) {
      if (cusp - start < 1e-9 || cusp > 1 - 1e-9) continue;
      this.addCurve(start, cusp);
      start = cusp;
    }
    this.addCurve(start, 1);
  }

  /** Ends with the exact end point, at the heading that the path arrives with. */
  finish(last: Cubic): Table {
    const { writer, from } = this;
    writer.originX = last[6];
    writer.originY = last[7];
    writer.length = from.x = from.y = 0;
    from.t = 1;
    writer.draftLine(from, from);
    return writer.finish();
  }

  private addLine(cubic: Cubic): void {
    const { writer, from, to } = this;
    from.t = from.x = from.y = 0;
    to.x = cubic[6] - cubic[0];
    to.y = cubic[7] - cubic[1];
    writer.length = magnitude(to.x, to.y);
    if (!writer.length) return;
    from.heading = headingOf(to.x, to.y);
    writer.draftLine(from, to);
    writer.keep();
  }

  private addCurve(start: number, end: number): void {
    const { writer, gauge } = this;
    // No polynomial fits at a cusp. Pieces shrink toward it until a chord is close enough.
    const tiny = Math.min(this.tolerance / 4, 1e-7 * gauge.size);
    let step = 0.2;
    this.from.t = start;
    gauge.survey(this.from, 1);
    this.from.heading = headingOf(this.from.cos, this.from.sin);

    while (this.from.t < end) {
      const { from, to } = this;
      const stepsLeft = Math.ceil((end - from.t) / step);
      to.t = stepsLeft > 1 ? from.t + (end - from.t) / stepsLeft : end;
      this.draft();

      // The error grows as the step's seventh power. Its eighth root is near enough, and cheap.
      const scale = 0.9 / Math.sqrt(Math.sqrt(Math.sqrt(this.error)));
      step = (to.t - from.t) * (scale > 0 ? clamp(scale, 0.2, 2) : 0.5);
      if (this.error <= 1) {
        to.heading = to.t < end ? wrapAngle(from.heading + to.turn) : headingOf(to.cos, to.sin);
      } else if (writer.length > tiny && step > 1e-15) {
        continue;
      } else {
        writer.draftLine(from, to);
        to.heading = headingOf(to.cos, to.sin);
        step = Math.max(2 * (to.t - from.t), 1e-14);
      }
      writer.keep();
      this.from = to;
      this.to = from;
    }
  }

  /** Drafts the piece through its middle, and checks it on each side, where its error peaks. */
  private draft(): void {
    const { writer, gauge, from, to } = this;
    const { early, middle, late } = gauge;
    gauge.survey(to, -1);
    gauge.measure(from, to);
    gauge.sight(early, from);
    gauge.sight(middle, from);
    gauge.sight(late, from);
    to.turn = smallAngle(
      to.cos * from.cos + to.sin * from.sin,
      to.sin * from.cos - to.cos * from.sin,
      1,
    );
    writer.length = gauge.length;
    writer.draftCurve(from, middle, to);
    writer.tryDraft(early);
    writer.tryDraft(late);

    const gap = Math.sqrt(Math.max(early.gapSquared, late.gapSquared));
    const swerve = Math.max(Math.abs(early.swerve), Math.abs(late.swerve));
    this.error = Math.max(gap / this.tolerance, swerve / HEADING_TOLERANCE) / MARGIN;
  }
}
