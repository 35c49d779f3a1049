import { headingOf, magnitude } from '../numbers.js';
import type { Cubic } from './cubic.js';

// Seven-point Gauss-Lobatto quadrature on [0, 1]. It is exact up to degree 11, and its nodes include
// both ends and three well-spread inner points, at which the fit is checked.
export const NODES = [
  0, 0.08488805186071657, 0.2655756032646429, 0.5, 0.7344243967353571, 0.9151119481392834, 1,
];
const WEIGHTS = [
  0.023809523809523808, 0.13841302368078295, 0.21587269060493133, 0.2438095238095238,
  0.21587269060493133, 0.13841302368078295, 0.023809523809523808,
];
// The same samples integrated only as far as nodes 2 and 3. Node 4 mirrors node 2.
const WEIGHTS_TO_2 = [
  0.0180022232018, 0.157701130642, 0.102354812047, -0.0184782592735, 0.00957758010074,
  -0.00568186456622, 0.00209998111322,
];
const WEIGHTS_TO_3 = [
  0.0275297619048, 0.12778825556, 0.237485652722, 0.121904761905, -0.0216129621167, 0.0106247681209,
  -0.00372023809524,
];

/** The curve's state at one value of t. Positions are relative to the cubic's start. */
export class Station {
  t = 0;
  x = 0;
  y = 0;
  /** The unit tangent. */
  cos = 1;
  sin = 0;
  heading = 0;
  curvature = 0;
  /** How fast the curvature changes with distance. */
  spiral = 0;
}

/**
 * Takes measurements of one cubic, as the polynomial ((a·t + b)·t + c)·t from its start.
 *
 * Numbers pass through fields and not as arguments or results, which the engine would box.
 */
export class Gauge {
  readonly ax: number;
  readonly ay: number;
  readonly bx: number;
  readonly by: number;
  readonly cx: number;
  readonly cy: number;
  /** The order of the cubic's length and speed. */
  readonly size: number;
  /** After `measure`: the arc length to nodes 2, 3 and 4, and to the end. */
  readonly lengths: number[] = [0.5, 0.5, 0.5, 0.5];

  constructor(cubic: Cubic) {
    this.cx = 3 * (cubic[2] - cubic[0]);
    this.cy = 3 * (cubic[3] - cubic[1]);
    this.bx = 3 * (cubic[4] - cubic[2]) - this.cx;
    this.by = 3 * (cubic[5] - cubic[3]) - this.cy;
    this.ax = cubic[6] - cubic[0] - this.bx - this.cx;
    this.ay = cubic[7] - cubic[1] - this.by - this.cy;
    this.size =
      magnitude(this.ax, this.ay) + magnitude(this.bx, this.by) + magnitude(this.cx, this.cy);
  }

  speedAt(t: number): number {
    return magnitude(
      (3 * this.ax * t + 2 * this.bx) * t + this.cx,
      (3 * this.ay * t + 2 * this.by) * t + this.cy,
    );
  }

  /** Integrates speed between the two stations' values of t, into `lengths`. */
  measure(from: Station, to: Station): void {
    const step = to.t - from.t;
    let whole = 0;
    let toNode2 = 0;
    let toNode3 = 0;
    let fromNode4 = 0;
    for (let node = 0; node < 7; node++) {
      const stretch = step * this.speedAt(from.t + step * NODES[node]);
      whole += stretch * WEIGHTS[node];
      toNode2 += stretch * WEIGHTS_TO_2[node];
      toNode3 += stretch * WEIGHTS_TO_3[node];
      fromNode4 += stretch * WEIGHTS_TO_2[6 - node];
    }
    const { lengths } = this;
    lengths[0] = toNode2;
    lengths[1] = toNode3;
    lengths[2] = whole - fromNode4;
    lengths[3] = whole;
  }

  /** Fills in a station from its t. `side` tells a cusp's way out (1) from its way in (-1). */
  survey(station: Station, side: 1 | -1): void {
    const { ax, ay, bx, by, cx, cy } = this;
    const { t } = station;
    let dx = (3 * ax * t + 2 * bx) * t + cx;
    let dy = (3 * ay * t + 2 * by) * t + cy;
    const ddx = 6 * ax * t + 2 * bx;
    const ddy = 6 * ay * t + 2 * by;
    const still = 1e-9 * this.size;
    const stopped = magnitude(dx, dy) <= still;
    if (stopped) {
      // The tangent's limit lies along the first derivative that does not vanish.
      const accelerates = magnitude(ddx, ddy) > 1e3 * still;
      dx = accelerates ? side * ddx : ax;
      dy = accelerates ? side * ddy : ay;
    }
    const pace = 1 / magnitude(dx, dy);
    const cos = dx * pace;
    const sin = dy * pace;
    const paceSquared = stopped ? 0 : pace * pace;
    const curvature = (cos * ddy - sin * ddx) * paceSquared;

    station.x = ((ax * t + bx) * t + cx) * t;
    station.y = ((ay * t + by) * t + cy) * t;
    station.cos = cos;
    station.sin = sin;
    station.heading = headingOf(dx, dy);
    station.curvature = curvature;
    station.spiral =
      (6 * (cos * ay - sin * ax) * pace - 3 * curvature * (cos * ddx + sin * ddy)) * paceSquared;
  }
}
