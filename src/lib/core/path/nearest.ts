import { checkNonNegative, checkNumber, checkOptions } from '../check.js';
import { fail } from '../errors.js';
import { lerp, magnitude } from '../numbers.js';
import type { Point, Pose } from '../types.js';
import type { MeasuredPath } from './measured-path.js';
import type { NearestOptions, NearestPoint } from './types.js';

/** A piece turns too little to hide a second dip in the gap within a quarter of its length. */
const SPLITS = 4;

export function nearestOn(path: MeasuredPath, point: Point, options: NearestOptions): NearestPoint {
  const { table, length } = path;
  const pose: Pose = { x: 0, y: 0, heading: 0 };
  let best: NearestPoint = { x: 0, y: 0, distance: 0, gap: Infinity };

  const visit = (piece: number, distance: number): number => {
    const { x, y } = table.poseIn(piece, distance, pose);
    const gap = magnitude(x - point.x, y - point.y);
    if (gap < best.gap) best = { x, y, distance, gap };
    return gap;
  };
  /** Negative while the path still closes on the point. */
  const lead = (piece: number, distance: number): number => {
    const { x, y, heading } = table.poseIn(piece, distance, pose);
    return (x - point.x) * Math.cos(heading) + (y - point.y) * Math.sin(heading);
  };
  const refine = (piece: number, low: number, high: number): void => {
    if (lead(piece, low) < 0 && lead(piece, high) >= 0) {
      for (let round = 0; round < 16; round++) {
        const middle = (low + high) / 2;
        if (lead(piece, middle) < 0) low = middle;
        else high = middle;
      }
      // One secant step finishes: exactly, on a line.
      const behind = lead(piece, low);
      visit(piece, lerp(low, high, behind / (behind - lead(piece, high))));
    }
  };

  // The first pass visits the ends of pieces, so that the second can rule most pieces out.
  const windows = windowsOf(path, options);
  for (const refining of [false, true]) {
    for (const [from, to] of windows) {
      for (let piece = table.pieceAt(from), last = table.pieceAt(to); piece <= last; piece++) {
        const low = Math.max(from, table.startOf(piece));
        const high = Math.min(to, piece + 1 < table.count ? table.startOf(piece + 1) : length);
        const leastGap = (visit(piece, low) + visit(piece, high) - (high - low)) / 2;
        for (let split = 0; refining && leastGap < best.gap && split < SPLITS; split++) {
          refine(piece, lerp(low, high, split / SPLITS), lerp(low, high, (split + 1) / SPLITS));
        }
      }
    }
  }
  return best;
}

/** The stretches to search: two where the window crosses a closed path's seam. */
function windowsOf(path: MeasuredPath, options: NearestOptions): [number, number][] {
  const { length } = path;
  const { near, within = length / 10 } = checkOptions('nearest', options, ['near', 'within']);
  if (near === undefined && options.within !== undefined) fail('near', 'given with within', near);
  if (near === undefined) return [[0, length]];

  const centre = path.confine(checkNumber('near', near));
  const from = centre - checkNonNegative('within', within);
  const to = centre + within;
  const windows: [number, number][] = [[Math.max(from, 0), Math.min(to, length)]];
  if (path.closed && from < 0) windows.push([Math.max(from + length, 0), length]);
  if (path.closed && to > length) windows.push([0, Math.min(to - length, length)]);
  return windows;
}
