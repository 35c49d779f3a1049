import { checkDistance } from '../check.js';
import { distanceAt, type Extent } from '../extent.js';
import type { Distance } from '../types.js';
import type { Fit } from './fit.js';

/** What the queries need of a measured line, whether it is flat or in space. */
export interface Measured extends Fit, Extent {}

/** Checks a user's distance, and brings it onto the line. One that is on it needs no check. */
export function confine(line: Extent, distance: Distance): number {
  const isInside = typeof distance === 'number' && distance >= 0 && distance <= line.length;
  return isInside ? distance : bringOnto(line, distance);
}

/** Apart from `confine`, so that a look-up stays small enough for the compiler to inline. */
function bringOnto(line: Extent, distance: Distance): number {
  return distanceAt(line, checkDistance('distance', distance, line.length));
}
