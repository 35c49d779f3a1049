import type { Mark } from './head.js';

/** The share by which rounding and a path's tolerance may lengthen a straight. */
const SLACK = 1e-4;

/** The straight between two marks on a mover's way from one pose to the next. */
export interface Leg {
  length: number;
  /** Whether the mover skipped it, at a gap in its path or the restart of a loop. */
  isJump: boolean;
}

export function isLonger(length: number, distance: number): boolean {
  return length > distance * (1 + SLACK);
}

export function isSameDistance(a: number, b: number): boolean {
  return Math.abs(a - b) <= SLACK * Math.max(a, b);
}

/**
 * The legs between a pose, the waypoints passed since, and the next pose. `went` is the distance
 * travelled between the two.
 */
export function legsBetween(
  marks: readonly Mark[],
  went: number,
  jumped: boolean,
  gapBetween: (from: Mark, to: Mark) => number,
): Leg[] {
  const legs = marks.slice(1).map((mark, index) => ({
    length: gapBetween(marks[index], mark),
    isJump: false,
  }));
  if (jumped && isLonger(lengthOfLegs(legs), went)) findJumps(legs, marks, went);
  return legs;
}

/** The distance covered, which leaves out jumps. */
export function lengthOfLegs(legs: readonly Leg[]): number {
  return legs.reduce((sum, leg) => (leg.isJump ? sum : sum + leg.length), 0);
}

/**
 * How far each waypoint is from the one pose to the other, from 0 to 1. Nothing is blended across a
 * jump: the waypoints before it are at 0, and those after it at 1.
 */
export function sharesAlong(legs: readonly Leg[]): number[] {
  const jump = legs.findIndex((leg) => leg.isJump);
  const total = lengthOfLegs(legs);
  let covered = 0;
  return legs.slice(0, -1).map((leg, index) => {
    if (jump >= 0) return index < jump ? 0 : 1;
    covered += leg.length;
    return total > 0 ? covered / total : 1;
  });
}

/** Two places at one distance have a gap between them. Failing that, it is the longest unexplained leg. */
function findJumps(legs: Leg[], marks: readonly Mark[], went: number): void {
  const unexplained: Leg[] = [];
  for (const [index, leg] of legs.entries()) {
    const along = Math.abs(marks[index + 1].distance - marks[index].distance);
    const isExplained = along <= went * (1 + SLACK) && !isLonger(leg.length, along);
    leg.isJump = along === 0 && leg.length > SLACK * went;
    if (!isExplained) unexplained.push(leg);
  }
  if (legs.some((leg) => leg.isJump)) return;
  const suspects = unexplained.length > 0 ? unexplained : legs;
  suspects.reduce((longest, leg) => (leg.length > longest.length ? leg : longest)).isJump = true;
}
