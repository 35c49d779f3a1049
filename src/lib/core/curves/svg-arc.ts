import { TAU } from '../numbers.js';
import { lineCubic, type Cubic } from '../path/cubic.js';
import type { Point } from '../types.js';
import type { Arc } from './arc.js';

/** Turns the arguments of SVG's `A` command into a stroke, by the specification's arc notes. */
export function svgArc(from: Point, to: Point, args: readonly number[]): Cubic | Arc {
  const [, , degrees, large, positive] = args;
  let radiusX = Math.abs(args[0]);
  let radiusY = Math.abs(args[1]);
  const cos = Math.cos(((degrees % 360) * Math.PI) / 180);
  const sin = Math.sin(((degrees % 360) * Math.PI) / 180);

  // Half the chord, in the space where the ellipse is the unit circle.
  const x = (cos * (to.x - from.x) + sin * (to.y - from.y)) / (2 * radiusX);
  const y = (cos * (to.y - from.y) - sin * (to.x - from.x)) / (2 * radiusY);
  const halfChord = Math.hypot(x, y);
  // Equal ends draw nothing, and a zero radius draws a line.
  if (!(halfChord > 0 && halfChord < Infinity)) return lineCubic(from, to);

  // Radii too small to span the chord grow until they do. The margin keeps a half circle exact.
  const spans = halfChord < 1 - 1e-15;
  if (!spans) {
    radiusX *= halfChord;
    radiusY *= halfChord;
  }
  const small = spans ? 2 * Math.asin(halfChord) : Math.PI;
  const way = positive ? 1 : -1;
  const sweep = way * (large ? TAU - small : small);
  return {
    from,
    to,
    major: { x: radiusX * cos, y: radiusX * sin },
    minor: { x: -radiusY * sin, y: radiusY * cos },
    // Halfway round, the arc runs parallel to its chord.
    angle: Math.atan2(-way * x, way * y) - sweep / 2,
    sweep,
  };
}
