import { checkDistance } from '../check.js';
import { clamp, modulo } from '../numbers.js';
import type { Distance } from '../types.js';
import type { Fit } from './fit.js';

/** How far a line runs. */
export interface Extent {
  readonly length: number;
  readonly closed: boolean;
}

/** What the queries need of a measured line, whether it is flat or in space. */
export interface Measured extends Fit, Extent {}

/** Brings a distance into [0, length], by clamping or wrapping. */
export function confine(line: Extent, distance: Distance): number {
  const isInside = typeof distance === 'number' && distance >= 0 && distance <= line.length;
  return isInside ? distance : bringOnto(line, distance);
}

/** Apart from `confine`, so that a look-up stays small enough for the compiler to inline. */
function bringOnto({ closed, length }: Extent, distance: Distance): number {
  const along = checkDistance('distance', distance, length);
  return closed && length > 0 ? modulo(along, length) : clamp(along, 0, length);
}
