import { isObject } from '../check.js';
import type { Journey } from './journey.js';

/** Poses hold vectors, but nothing deeper that a course would work out afresh. */
const POSE_DEPTH = 2;

/** Whether a journey has the laps, the waypoints and the frames of an earlier one. */
export function isSameJourney(journey: Journey, earlier: Journey): boolean {
  const before = earlier.layout.waypoints;
  const after = journey.layout.waypoints;
  const isAsBefore = (index: number): boolean =>
    after[index].distance === before[index].distance && after[index].frame === before[index].frame;
  if (!journey.hasLapsOf(earlier) || after.length !== before.length) return false;
  return after.every((_, index) => isAsBefore(index));
}

export function isSamePose(a: unknown, b: unknown, depth: number = POSE_DEPTH): boolean {
  if (a === b) return true;
  if (depth === 0 || !isObject(a) || !isObject(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => isSamePose(a[key], b[key], depth - 1));
}
