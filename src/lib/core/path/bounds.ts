import { blossom, turningPoints, type Controls } from './cubic.js';
import type { Bounds } from './types.js';

/** The exact box round a chain of cubics. */
export function boundsOf(cubics: readonly Controls[]): Bounds {
  const [minX, maxX] = extentOf(cubics, 0);
  const [minY, maxY] = extentOf(cubics, 1);
  return { minX, minY, maxX, maxY, width: maxX - minX, height: maxY - minY };
}

/** How far the cubics reach each way along an axis, which is set by their ends and turning points. */
export function extentOf(cubics: readonly Controls[], axis: number): [min: number, max: number] {
  let min = Infinity;
  let max = -Infinity;
  for (const cubic of cubics) {
    for (const t of [0, 1, ...turningPoints(cubic)]) {
      const value = blossom(cubic, axis, t, t, t);
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
  }
  return [min, max];
}
