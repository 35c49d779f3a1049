import { parseSvgPath } from '../../core/curves/parse-svg-path.js';
import { MAX_NUMBER } from '../../core/limits.js';
import { checkPath, MeasuredPath } from '../../core/path/measured-path.js';
import type { Outline } from '../../core/path/outline.js';
import { transformOutline } from '../../core/path/reshape.js';
import { toleranceFor } from '../../core/path/tolerance.js';
import type { Path } from '../../core/path/types.js';
import { IDENTITY, stretchOf, type Affine } from '../affine.js';

/** Path data under a transform, measured to the tolerance in the units that result. */
export function measure(d: string, map: Affine, asked: number | undefined): Path<never> {
  if (map.every((value, at) => value === IDENTITY[at]))
    return parseSvgPath(d, { tolerance: asked });

  let outline = outlineOf(d);
  if (/a/i.test(d)) {
    // Arcs become cubics before the transform, which magnifies their error with them.
    const wanted = toleranceFor(transformOutline(outline, map).cubics, asked) / stretchOf(map);
    const finest = toleranceFor(outline.cubics, undefined) * 1e-6;
    outline = outlineOf(d, Math.min(Math.max(wanted, finest), MAX_NUMBER));
  }
  return new MeasuredPath(transformOutline(outline, map), asked);
}

/** The cubics of path data. By default they are rough, and cost next to nothing to measure. */
export function outlineOf(d: string, tolerance = MAX_NUMBER): Outline<never> {
  return checkPath('path', parseSvgPath(d, { tolerance })).outline;
}
