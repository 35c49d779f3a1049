import { blossom, turningPoints, type Cubic } from './cubic.js';
import type { Bounds } from './types.js';

/** The exact box round a chain of cubics: it is set by their ends and their turning points. */
export function boundsOf(cubics: readonly Cubic[]): Bounds {
  const [[minX, maxX], [minY, maxY]] = [0, 1].map((axis) => {
    const values = cubics.flatMap((cubic) =>
      [0, 1, ...turningPoints(cubic)].map((t) => blossom(cubic, axis, t, t, t)),
    );
    return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  });
  return { minX, minY, maxX, maxY, width: maxX - minX, height: maxY - minY };
}
