import { magnitude } from '../numbers.js';
import type { Cubic } from './cubic.js';

// Seven-point Gauss-Lobatto quadrature on [0, 1], which is exact up to degree 11. Its nodes are the
// ends, the middle, and these two with their mirror images.
const OUTER = 0.08488805186071657;
const INNER = 0.2655756032646429;

/** A point inside a piece, at which the piece is fitted or checked. */
export class Probe {
  t = 0;
  /** Relative to the cubic's start. */
  x = 0;
  y = 0;
  /** The arc length and the change of heading since the piece's start. */
  along = 0;
  turn = 0;
  /** How far a draft of the piece misses it. */
  gapSquared = 0;
  swerve = 0;
}

/** An end of a piece. */
export class Station {
  t = 0;
  x = 0;
  y = 0;
  /** The unit tangent. */
  cos = 1;
  sin = 0;
  heading = 0;
  /** The change of heading since the station before. */
  turn = 0;
  curvature = 0;
  /** How fast the curvature changes with distance. */
  spiral = 0;
}

/**
 * The angle of (x, y), given its length, by a continued fraction for the arctangent of the half
 * angle. It is good to 1e-7 up to a radian, and NaN beyond, at a third of the cost of `atan2`.
 */
export function smallAngle(x: number, y: number, length: number): number {
  const z = y / (length + x);
  const q = z * z;
  const ratio =
    (15015 + q * (19250 + q * (5943 + q * 256))) / (15015 + q * (24255 + q * (11025 + q * 1225)));
  return q < 0.3 ? 2 * z * ratio : NaN;
}

/**
 * Takes measurements of one cubic, as the polynomial ((a·t + b)·t + c)·t from its start.
 *
 * Numbers pass through fields and not as arguments or results, which the engine would box.
 */
export class Gauge {
  ax = 0;
  ay = 0;
  bx = 0;
  by = 0;
  cx = 0;
  cy = 0;
  /** The order of the cubic's length and speed. */
  size = 0;
  /** What `measure` finds: the arc length, and where the three middle nodes lie. */
  length = 0;
  readonly early = new Probe();
  readonly middle = new Probe();
  readonly late = new Probe();

  load(cubic: Cubic): this {
    this.cx = 3 * (cubic[2] - cubic[0]);
    this.cy = 3 * (cubic[3] - cubic[1]);
    this.bx = 3 * (cubic[4] - cubic[2]) - this.cx;
    this.by = 3 * (cubic[5] - cubic[3]) - this.cy;
    this.ax = cubic[6] - cubic[0] - this.bx - this.cx;
    this.ay = cubic[7] - cubic[1] - this.by - this.cy;
    this.size =
      magnitude(this.ax, this.ay) + magnitude(this.bx, this.by) + magnitude(this.cx, this.cy);
    return this;
  }

  speedAt(t: number): number {
    const x = (3 * this.ax * t + 2 * this.bx) * t + this.cx;
    const y = (3 * this.ay * t + 2 * this.by) * t + this.cy;
    return Math.sqrt(x * x + y * y);
  }

  /** Integrates speed between the two stations' values of t. */
  measure(from: Station, to: Station): void {
    const { early, middle, late } = this;
    const step = to.t - from.t;
    early.t = from.t + step * INNER;
    middle.t = from.t + step * 0.5;
    late.t = to.t - step * INNER;
    const v0 = this.speedAt(from.t);
    const v1 = this.speedAt(from.t + step * OUTER);
    const v2 = this.speedAt(early.t);
    const v3 = this.speedAt(middle.t);
    const v4 = this.speedAt(late.t);
    const v5 = this.speedAt(to.t - step * OUTER);
    const v6 = this.speedAt(to.t);

    const whole =
      (v0 + v6) / 42 +
      0.13841302368078295 * (v1 + v5) +
      0.21587269060493133 * (v2 + v4) +
      (128 / 525) * v3;
    // The same samples, integrated only as far as the probes, by their even and odd parts.
    const toMiddle =
      0.015625 * (v0 - v6) + 0.0585817437195 * (v1 - v5) + 0.129549307419 * (v2 - v4);
    const even =
      0.0100511021575 * (v0 + v6) +
      0.0760096330379 * (v1 + v5) +
      0.0559661960739 * (v2 + v4) -
      0.0184782592735 * v3;
    const odd =
      0.00795112104429 * (v0 - v6) + 0.0816914976041 * (v1 - v5) + 0.0463886159731 * (v2 - v4);
    this.length = step * whole;
    early.along = step * (even + odd);
    middle.along = step * (whole / 2 + toMiddle);
    late.along = step * (whole - even + odd);
  }

  /** Fills in a probe's position and turn from its t. */
  sight(probe: Probe, from: Station): void {
    const { ax, ay, bx, by, cx, cy } = this;
    const { t } = probe;
    const dx = (3 * ax * t + 2 * bx) * t + cx;
    const dy = (3 * ay * t + 2 * by) * t + cy;
    probe.x = ((ax * t + bx) * t + cx) * t;
    probe.y = ((ay * t + by) * t + cy) * t;
    probe.turn = smallAngle(
      dx * from.cos + dy * from.sin,
      dy * from.cos - dx * from.sin,
      magnitude(dx, dy),
    );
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
    station.curvature = curvature;
    station.spiral =
      (6 * (cos * ay - sin * ax) * pace - 3 * curvature * (cos * ddx + sin * ddy)) * paceSquared;
  }
}
