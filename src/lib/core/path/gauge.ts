import { headingOf, magnitude } from '../numbers.js';
import { isStraight, type Cubic } from './cubic.js';
import { createDraft, HEADING, X, Y, type Draft, type Gauge, type Station } from './draft.js';

/** Below these shares of a cubic's size, its speed and its acceleration count as none. */
export const STOPPED = 1e-9;
export const COASTING = 1e-6;

/** Every flat path is drafted here. */
export const flatDraft = /* @__PURE__ */ createDraft(2, 3);

/** Measures a flat cubic, which it holds as the polynomial ((a·t + b)·t + c)·t + d. */
export class FlatGauge implements Gauge {
  declare readonly size: number;
  declare readonly isStraight: boolean;
  declare private readonly ax: number;
  declare private readonly ay: number;
  declare private readonly bx: number;
  declare private readonly by: number;
  declare private readonly cx: number;
  declare private readonly cy: number;
  declare private readonly dx: number;
  declare private readonly dy: number;

  constructor(cubic: Cubic) {
    const cx = 3 * (cubic[2] - cubic[0]);
    const cy = 3 * (cubic[3] - cubic[1]);
    const bx = 3 * (cubic[4] - cubic[2]) - cx;
    const by = 3 * (cubic[5] - cubic[3]) - cy;
    const ax = cubic[6] - cubic[0] - bx - cx;
    const ay = cubic[7] - cubic[1] - by - cy;
    this.ax = ax;
    this.ay = ay;
    this.bx = bx;
    this.by = by;
    this.cx = cx;
    this.cy = cy;
    this.dx = cubic[0];
    this.dy = cubic[1];
    this.size = magnitude(ax, ay) + magnitude(bx, by) + magnitude(cx, cy);
    this.isStraight = isStraight(cubic);
  }

  speedAt(t: number): number {
    const { ax, ay, bx, by, cx, cy } = this;
    return magnitude(velocity(ax, bx, cx, t), velocity(ay, by, cy, t));
  }

  surveyStart(start: Station): void {
    this.surveyEnd(start, start);
    this.face(start);
  }

  surveyRest({ start, between, end }: Draft): void {
    const { ax, ay, bx, by, cx, cy } = this;
    // With `for…of` here, building a path takes up to a tenth longer.
    for (let index = 0; index < between.length; index++) {
      const station = between[index];
      const { t } = station;
      this.place(station, start, velocity(ax, bx, cx, t), velocity(ay, by, cy, t));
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
    const { ax, ay, bx, by, cx, cy, dx, dy } = this;
    const cos = start.slopes[X];
    const sin = start.slopes[Y];
    const halfTangent = (vy * cos - vx * sin) / (magnitude(vx, vy) + vx * cos + vy * sin);
    values[X] = ((ax * t + bx) * t + cx) * t + dx;
    values[Y] = ((ay * t + by) * t + cy) * t + dy;
    values[HEADING] = start.values[HEADING] + smallTurn(halfTangent);
  }

  /** Fills in either end of a piece. Only there can the curve stand still. */
  private surveyEnd(station: Station, start: Station): void {
    const { ax, ay, bx, by, cx, cy, size } = this;
    const { t, slopes, bends } = station;
    // The velocity and the acceleration.
    let vx = velocity(ax, bx, cx, t);
    let vy = velocity(ay, by, cy, t);
    const ux = 6 * ax * t + 2 * bx;
    const uy = 6 * ay * t + 2 * by;
    const isStopped = magnitude(vx, vy) <= STOPPED * size;
    if (isStopped) {
      // The tangent's limit lies along the first derivative that does not vanish.
      const accelerates = magnitude(ux, uy) > COASTING * size;
      const way = station === start ? 1 : -1;
      vx = accelerates ? way * ux : ax;
      vy = accelerates ? way * uy : ay;
    }
    this.place(station, start, vx, vy);

    const pace = 1 / magnitude(vx, vy);
    const paceSquared = isStopped ? 0 : pace * pace;
    const cos = vx * pace;
    const sin = vy * pace;
    const curvature = (cos * uy - sin * ux) * paceSquared;
    const tightening = 3 * (cos * ay - sin * ax) * pace - 1.5 * curvature * (cos * ux + sin * uy);
    slopes[X] = cos;
    slopes[Y] = sin;
    slopes[HEADING] = curvature;
    bends[X] = (-curvature * sin) / 2;
    bends[Y] = (curvature * cos) / 2;
    bends[HEADING] = tightening * paceSquared;
  }
}

/** The derivative of ((a·t + b)·t + c)·t + d. */
function velocity(a: number, b: number, c: number, t: number): number {
  return (3 * a * t + 2 * b) * t + c;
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
