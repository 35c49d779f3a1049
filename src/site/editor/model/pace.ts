// How the test car keeps its pace. The exported code is written from the same answers.
import type { Waypoint } from 'wayline';
import type { Details, DrawnPath, Limits, Work } from './types.js';

/** The limits that the car keeps to, if it is set to cruise. */
export function limitsOf({ settings }: Work): Limits | undefined {
  const { cruise, acceleration, braking, cornering } = settings;
  return cruise ? { acceleration, braking, cornering } : undefined;
}

/** The `stops` of `cruise`. */
export function waitAt({ data }: Waypoint<Details>): number | undefined {
  return data?.wait;
}

export function hasWaits({ points }: DrawnPath): boolean {
  return points.some(({ wait }) => wait);
}

/** Only `cruise` waits. With no limits, it otherwise goes at a steady speed as `arcLength` does. */
export function needsCruise(work: Work, paths: readonly DrawnPath[]): boolean {
  return work.settings.cruise || paths.some(hasWaits);
}
