import { checkNonNegative, checkNumber } from '../check.js';
import { checkOptions } from '../options.js';
import { fail } from '../errors.js';
import { bisect, gapBetween, lerp } from '../numbers.js';
import type { Point, Pose } from '../types.js';
import type { MeasuredPath } from './measured-path.js';
import type { NearestOptions, NearestPoint } from './types.js';

export function nearestOn(path: MeasuredPath, point: Point, options: NearestOptions): NearestPoint {
  const { table, length, closed } = path;
  const { near, within } = checkOptions('nearest', options, {
    near: checkNumber,
    within: checkNonNegative,
  });
  if (within !== undefined && near === undefined) fail('near', 'given with within', near);
  const centre = path.confine(near ?? 0);
  const reach = near === undefined ? length : (within ?? length / 10);

  const pose: Pose = { x: 0, y: 0, heading: 0 };
  let best: NearestPoint | undefined;
  const visit = (piece: number, distance: number): number => {
    const gap = gapBetween(table.poseIn(piece, distance, pose), point);
    if (!best || gap < best.gap) best = { x: pose.x, y: pose.y, distance, gap };
    return gap;
  };

  // The first pass visits the ends of pieces, so that the second can rule most pieces out.
  for (let pass = 0; pass < 2; pass++) {
    for (const middle of closed ? [centre, centre - length, centre + length] : [centre]) {
      const from = Math.max(middle - reach, 0);
      const to = Math.min(middle + reach, length);
      for (let piece = table.pieceAt(from); from <= to && table.startOf(piece) <= to; piece++) {
        const low = Math.max(from, table.startOf(piece));
        const high = Math.min(to, table.startOf(piece + 1) ?? to);
        const leastGap = (visit(piece, low) + visit(piece, high) + low - high) / 2;
        // A piece turns too little to hide a second dip in the gap within a quarter of its length.
        for (
          let share = 0;
          pass && leastGap < (best as NearestPoint).gap && share < 1;
          share += 0.25
        ) {
          const foot = bisect(lerp(low, high, share), lerp(low, high, share + 0.25), (distance) => {
            const { x, y, heading } = table.poseIn(piece, distance, pose);
            return (x - point.x) * Math.cos(heading) + (y - point.y) * Math.sin(heading) < 0;
          });
          visit(piece, foot);
        }
      }
    }
  }
  return best as NearestPoint;
}
