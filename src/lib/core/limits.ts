import { fail } from './errors.js';

/** The largest size of a coordinate, distance, speed or time. Doubles hold whole units up to here. */
export const MAX_NUMBER = 1e15;
/** The most points in a path, cubics in a path, spaces on a board and steps in a walk. */
export const MAX_POINTS = 250_000;
/** The most polynomial pieces that a path may need to meet its tolerance. */
export const MAX_PIECES = 2_000_000;
/** The most samples of a path, followers of a head, movers in a crowd and points in a trail. */
export const MAX_COUNT = 1_000_000;
/** The most frames in a sprite sheet. */
export const MAX_FRAMES = 65_536;
/** One pose reports whole laps of waypoints only up to this many waypoints. */
export const MAX_PASSED = 100_000;

/** Refuses a count beyond its limit. */
export function checkLimit(name: string, count: number, limit: number): void {
  if (count > limit) fail(name, `at most ${limit}`, count, 'limit-exceeded');
}
