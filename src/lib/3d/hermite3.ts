import { checkNumber } from '../core/check.js';
import { checkOptions } from '../core/options.js';
import type { Controls } from '../core/path/cubic.js';
import { addScaled } from '../core/space/vector.js';
import { cubic3Of } from './cubic.js';
import { CURVE3_RULES, directionOf, readMarks3 } from './input.js';
import { pathThrough } from './space-path.js';
import type { Curve3Options, Knot3, Path3 } from './types.js';

/**
 * A curve in space through knots that each have a position and a velocity.
 *
 * Between two knots it is the cubic with those end positions and velocities over t in [0, 1]. The
 * velocities shape the curve; how fast it is travelled is up to the pace.
 *
 * @example
 * ```ts
 * import { hermite3 } from 'wayline/3d';
 *
 * const takeOff = hermite3([
 *   { x: 0, y: 0, z: 0, vx: 60, vy: 0, vz: 0 },
 *   { x: 50, y: 20, z: 10, vx: 30, vy: 20, vz: 30 },
 * ]);
 * ```
 */
export function hermite3<D>(knots: readonly Knot3<D>[], options: Curve3Options = {}): Path3<D> {
  checkOptions('hermite3', options, CURVE3_RULES);
  const marks = readMarks3('knots', knots);
  const velocities = knots.map(({ vx, vy, vz }, index) => ({
    x: checkNumber(`knots[${index}].vx`, vx),
    y: checkNumber(`knots[${index}].vy`, vy),
    z: checkNumber(`knots[${index}].vz`, vz),
  }));
  const span = (from: number, to: number): Controls => {
    const first = addScaled(marks[from], velocities[from], 1 / 3);
    const second = addScaled(marks[to], velocities[to], -1 / 3);
    return cubic3Of(marks[from], first, second, marks[to]);
  };
  return pathThrough(marks, options, span, directionOf(velocities[0]));
}
