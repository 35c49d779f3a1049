import { checkNumber } from '../check.js';
import { checkOptions } from '../options.js';
import { headingOf } from '../numbers.js';
import { hermiteCubic } from '../path/cubic.js';
import { MeasuredPath } from '../path/measured-path.js';
import { chain, readMarks } from '../path/outline.js';
import type { Path } from '../path/types.js';
import type { Point } from '../types.js';
import { CURVE_RULES, type CurveOptions } from './options.js';

/** A point of a Hermite curve, with the velocity at which the curve passes it. */
export interface Knot<D = unknown> extends Point {
  /** The velocity along x, in units per segment. */
  vx: number;
  /** The velocity along y, in units per segment. */
  vy: number;
  /** The sprite frame to show here. */
  frame?: number;
  /**
   * When a recorded mover was here: milliseconds, or a `Date`. The waypoint keeps it for `atTime`.
   * Anything else is left out.
   */
  time?: unknown;
  /** Anything; it comes back in the waypoint. */
  data?: D;
}

/**
 * A curve through knots that each have a position and a velocity.
 *
 * Between two knots it is the cubic with those end positions and velocities over t in [0, 1]. The
 * velocities shape the curve; how fast it is travelled is up to `arcLength`.
 *
 * @example
 * ```ts
 * import { hermite } from 'wayline';
 *
 * const swoop = hermite([
 *   { x: 0, y: 0, vx: 300, vy: 0 },
 *   { x: 200, y: 150, vx: 0, vy: 300 },
 * ]);
 * ```
 */
export function hermite<D>(knots: readonly Knot<D>[], options: CurveOptions = {}): Path<D> {
  const { closed = false } = checkOptions('hermite', options, CURVE_RULES);
  const marks = readMarks('knots', knots);
  const velocities = knots.map(({ vx, vy }, index) => ({
    x: checkNumber(`knots[${index}].vx`, vx),
    y: checkNumber(`knots[${index}].vy`, vy),
  }));
  const outline = chain(marks, closed, (from, to) =>
    hermiteCubic(marks[from], velocities[from], marks[to], velocities[to]),
  );
  const heading = headingOf(velocities[0].x, velocities[0].y);
  return new MeasuredPath({ ...outline, heading }, options.tolerance);
}
