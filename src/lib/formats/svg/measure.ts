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
  const isStill = map.every((value, at) => value === IDENTITY[at]);
  if (isStill) return parseSvgPath(d, { tolerance: asked });

  const rough = transformOutline(roughOutline(d), map);
  if (!/a/i.test(d)) return new MeasuredPath(rough, asked);

  // Arcs become cubics before the transform, which magnifies their error with them.
  const tolerance = Math.min(toleranceFor(rough.cubics, asked) / stretchOf(map), MAX_NUMBER);
  let fine: Outline<never>;
  try {
    fine = outlineOf(d, tolerance);
  } catch (error) {
    // Finer than the file's own coordinates can be: a default gives way to rounding.
    if (asked !== undefined) throw error;
    fine = outlineOf(d, undefined);
  }
  return new MeasuredPath(transformOutline(fine, map), asked);
}

/** The cubics of path data, with no care for tolerance, so that they cost little to measure. */
export function roughOutline(d: string): Outline<never> {
  return outlineOf(d, MAX_NUMBER);
}

function outlineOf(d: string, tolerance: number | undefined): Outline<never> {
  return checkPath('path', parseSvgPath(d, { tolerance })).outline;
}
