import { blossom, turningPoints, type Cubic } from './cubic.js';
import type { Bounds } from './types.js';

/** The exact box round a chain of cubics: it is set by their ends and their turning points. */
export function boundsOf(cubics: readonly Cubic[]): Bounds {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (const cubic of cubics) {
    for (const t of [0, 1, ...turningPoints(cubic)]) {
      const x = blossom(cubic, 0, t, t, t);
      const y = blossom(cubic, 1, t, t, t);
      minX = Math.min(minX, x);
      minY = Math.min(minY, y);
      maxX = Math.max(maxX, x);
      maxY = Math.max(maxY, y);
    }
  }
  return { minX, minY, maxX, maxY, width: maxX - minX, height: maxY - minY };
}
