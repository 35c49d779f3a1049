import { lerp, TAU } from '../../core/numbers.js';
import type { Path } from '../../core/path/types.js';
import { styleOf } from '../elements.js';
import { svgToScreen } from '../layout/units.js';
import { stopsOf, type Outline } from './outline.js';

/** A second move, or anything after a close. */
const SEVERAL_SUBPATHS = /.m|z./is;

/** Browsers lay dashes along chords, and so run ahead by up to a pixel for each full turn. */
const MOST_TURNING = TAU;
const SAMPLES_PER_SPAN = 8;

const turnings = new WeakMap<Path, number>();

/** Whether dashes would misplace the tip, so that the path's data must be cut short instead. */
export function needsCutting(shape: SVGGraphicsElement, { data, own }: Outline): boolean {
  if (shape.localName !== 'path') return false;
  // Dashes start afresh on each subpath.
  if (SEVERAL_SUBPATHS.test(data)) return true;

  const turning = turnings.get(own.path) ?? turningOf(own.path);
  turnings.set(own.path, turning);
  if (turning * magnification(shape) <= MOST_TURNING) return false;
  // A fill or a gradient that changed as the stroke grew would show more than the drift does.
  const { fill, stroke } = styleOf(shape);
  return fill === 'none' && !stroke.startsWith('url');
}

/** For `pathLength` the chords are chosen in the shape's own units, so their error is enlarged. */
function magnification(shape: SVGGraphicsElement): number {
  const matrix = shape.hasAttribute('pathLength') ? svgToScreen(shape) : undefined;
  return matrix ? Math.max(1, Math.hypot(matrix.a, matrix.b), Math.hypot(matrix.c, matrix.d)) : 1;
}

/** Roughly how many radians a path bends through, to either side. Corners do not count. */
function turningOf(path: Path): number {
  const stops = stopsOf(path);
  let turning = 0;
  for (let span = 1; span < stops.length; span++) {
    const step = (stops[span] - stops[span - 1]) / SAMPLES_PER_SPAN;
    for (let sample = 0.5; sample < SAMPLES_PER_SPAN; sample++) {
      const distance = lerp(stops[span - 1], stops[span], sample / SAMPLES_PER_SPAN);
      turning += step * Math.abs(path.curvatureAt(distance));
    }
  }
  return turning;
}
