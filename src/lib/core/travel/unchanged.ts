import { isObject } from '../check.js';
import type { Journey } from './journey.js';

/** Poses hold vectors, but nothing deeper that a course would work out afresh. */
const POSE_DEPTH = 2;

/** Whether a journey has the laps, the waypoints and the frames of an earlier one. */
export function isSameJourney(journey: Journey, earlier: Journey): boolean {
  const before = earlier.layout.waypoints;
  const after = journey.layout.waypoints;
  if (!journey.hasLapsOf(earlier) || after.length !== before.length) return false;
  return after.every(
    ({ distance, frame }, index) =>
      distance === before[index].distance && frame === before[index].frame,
  );
}

export function isSamePose(a: unknown, b: unknown, depth: number = POSE_DEPTH): boolean {
  if (a === b) return true;
  if (depth === 0 || !isObject(a) || !isObject(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => isSamePose(a[key], b[key], depth - 1));
}
