import { headingOf, magnitude } from '../numbers.js';
import { isStraight, type Cubic } from './cubic.js';
import { createDraft, HEADING, X, Y, type Draft, type Gauge, type Station } from './draft.js';

/** Below these shares of a cubic's size, its speed and its acceleration count as none. */
export const STOPPED = 1e-9;
export const COASTING = 1e-6;

/** Every flat path is drafted here. */
export const flatDraft = /* @__PURE__ */ createDraft(2, 3);

/** One coordinate of a cubic, as the polynomial ((a·t + b)·t + c)·t + d. */
interface Axis {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/** Measures a flat cubic. */
export class FlatGauge implements Gauge {
  declare readonly size: number;
  declare readonly isStraight: boolean;
  declare private readonly x: Axis;
  declare private readonly y: Axis;

  constructor(cubic: Cubic) {
    const x = axisOf(cubic, X);
    const y = axisOf(cubic, Y);
    this.x = x;
    this.y = y;
    this.size = magnitude(x.a, y.a) + magnitude(x.b, y.b) + magnitude(x.c, y.c);
    this.isStraight = isStraight(cubic);
  }

  speedAt(t: number): number {
    return magnitude(velocity(this.x, t), velocity(this.y, t));
  }

  surveyStart(start: Station): void {
    this.surveyEnd(start, start);
    this.face(start);
  }

  surveyRest({ start, between, end }: Draft): void {
    // With `for…of` here, building a path takes up to a tenth longer.
    for (let index = 0; index < between.length; index++) {
      const station = between[index];
      this.place(station, start, velocity(this.x, station.t), velocity(this.y, station.t));
    }
    this.surveyEnd(end, start);
  }

  face({ values, slopes }: Station): void {
    values[HEADING] = headingOf(slopes[X], slopes[Y]);
  }

  /** A heading is carried on for as long as it stays in range, which saves an arctangent. */
  carryOn(start: Station): void {
    const isInRange = Math.abs(start.values[HEADING]) < Math.PI;
    if (!isInRange || start.t === 1) this.face(start);
  }

  /** Fills in a station's values. Its heading is the start's, and the turn to the given direction. */
  private place({ t, values }: Station, start: Station, vx: number, vy: number): void {
    const cos = start.slopes[X];
    const sin = start.slopes[Y];
    const halfTangent = (vy * cos - vx * sin) / (magnitude(vx, vy) + vx * cos + vy * sin);
    values[X] = position(this.x, t);
    values[Y] = position(this.y, t);
    values[HEADING] = start.values[HEADING] + smallTurn(halfTangent);
  }

  /** Fills in either end of a piece. Only there can the curve stand still. */
  private surveyEnd(station: Station, start: Station): void {
    const { x, y, size } = this;
    const { t, slopes, bends } = station;
    let vx = velocity(x, t);
    let vy = velocity(y, t);
    const ux = acceleration(x, t);
    const uy = acceleration(y, t);
    const isStopped = magnitude(vx, vy) <= STOPPED * size;
    if (isStopped) {
      // The tangent's limit lies along the first derivative that does not vanish.
      const accelerates = magnitude(ux, uy) > COASTING * size;
      const way = station === start ? 1 : -1;
      vx = accelerates ? way * ux : x.a;
      vy = accelerates ? way * uy : y.a;
    }
    this.place(station, start, vx, vy);

    const pace = 1 / magnitude(vx, vy);
    const paceSquared = isStopped ? 0 : pace * pace;
    const cos = vx * pace;
    const sin = vy * pace;
    const curvature = (cos * uy - sin * ux) * paceSquared;
    const tightening = 3 * (cos * y.a - sin * x.a) * pace - 1.5 * curvature * (cos * ux + sin * uy);
    slopes[X] = cos;
    slopes[Y] = sin;
    slopes[HEADING] = curvature;
    bends[X] = (-curvature * sin) / 2;
    bends[Y] = (curvature * cos) / 2;
    bends[HEADING] = tightening * paceSquared;
  }
}

function axisOf(cubic: Cubic, axis: number): Axis {
  const d = cubic[axis];
  const c = 3 * (cubic[axis + 2] - d);
  const b = 3 * (cubic[axis + 4] - cubic[axis + 2]) - c;
  const a = cubic[axis + 6] - d - b - c;
  return { a, b, c, d };
}

function position({ a, b, c, d }: Axis, t: number): number {
  return ((a * t + b) * t + c) * t + d;
}

function velocity({ a, b, c }: Axis, t: number): number {
  return (3 * a * t + 2 * b) * t + c;
}

function acceleration({ a, b }: Axis, t: number): number {
  return 6 * a * t + 2 * b;
}

/**
 * The angle whose half has the tangent `z`, by a continued fraction that is good to 1e-6 and several
 * times quicker than `atan2`. Beyond a radian it is NaN, and so a piece that turns further is refused.
 */
function smallTurn(z: number): number {
  const q = z * z;
  const isWithinRadian = q < 0.3;
  return isWithinRadian ? (z * (1890 + q * (1470 + q * 128))) / (945 + q * (1050 + q * 225)) : NaN;
}
