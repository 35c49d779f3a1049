import { modulo } from './numbers.js';

/** How far a line runs. */
export interface Extent {
  readonly length: number;
  readonly closed: boolean;
}

export function isSameExtent(a: Extent, b: Extent): boolean {
  return a.length === b.length && a.closed === b.closed;
}

/** The distance in [0, length] that a position comes to, by clamping or wrapping. */
export function distanceAt({ length, closed }: Extent, position: number): number {
  if (position >= 0 && position <= length) return position;
  if (closed && length > 0) return modulo(position, length);
  return position < 0 ? 0 : length;
}
