import { lerpAngle } from '../lerp-angle.js';
import { headingOf, turnRound } from '../numbers.js';
import { isInSpace } from '../pose-kind.js';
import type { Oriented } from '../space/pose.js';
import { readHead, type Mark } from '../trails/head.js';
import { legsBetween, sharesAlong, type Leg } from '../trails/legs.js';
import { orientationsAlong } from '../trails/orientations.js';
import { Ruler } from '../trails/ruler.js';
import type { Point, Pose } from '../types.js';

/** A leg within this many radians of the mover's heading is straight. */
const STRAIGHT = 1e-4;
/** A leg of less than this share of the way has no direction worth reading. */
const NO_LENGTH = 1e-6;

/**
 * How a mover faced at each waypoint that it passed between two poses. A waypoint does not say, so
 * it is worked out from the line through them all. On a corner, it faces the way out.
 */
export function posesAtWaypoints(previous: Pose | undefined, pose: Pose): Pose[] {
  const head = readHead('offset', pose);
  const isComparable = previous !== undefined && isInSpace(previous) === isInSpace(pose);
  if (!isComparable) return head.passed.map(() => pose);

  const before = readHead('offset', previous);
  const marks = [before, ...head.passed, head];
  const ruler = new Ruler();
  const went = head.travelled - before.travelled;
  const legs = legsBetween(marks, went, head.jumped, (from, to) => ruler.gap(from, to));
  if (isInSpace(pose))
    return orientationsAlong(previous as Oriented, pose as Oriented, marks, legs);
  const headings = flatHeadings(previous, pose, marks, legs);
  return headings.map((heading) => ({ x: pose.x, y: pose.y, heading }));
}

function flatHeadings(before: Pose, pose: Pose, marks: Mark[], legs: Leg[]): number[] {
  const shares = sharesAlong(legs);
  const longest = legs.reduce((most, leg) => Math.max(most, leg.length), 0);
  const chords = legs.map(({ length, isJump }, index) =>
    isJump || length <= NO_LENGTH * longest
      ? undefined
      : directionOf(marks[index], marks[index + 1]),
  );
  const turns = [turnOnto(chords[0], before), turnOnto(chords[chords.length - 1], pose)];
  const bends = turns.some((turn) => Math.abs(Math.sin(turn)) > STRAIGHT);
  if (bends && shares.length === 1) return [lerpAngle(before.heading, pose.heading, shares[0])];

  const isTailFirst = Math.cos(Number.isNaN(turns[1]) ? turns[0] : turns[1]) < 0;
  const faced = chords.map((chord) =>
    chord !== undefined && isTailFirst ? turnRound(chord) : chord,
  );
  const headings: number[] = [];
  // From the last, so that a point which is repeated faces as its repeat does.
  let next = pose.heading;
  for (let index = shares.length - 1; index >= 0; index--) {
    const into = faced[index];
    const out = faced[index + 1];
    if (legs[index + 1].isJump) {
      next = into ?? before.heading;
    } else if (bends && into !== undefined && out !== undefined) {
      // On a circle, this is the tangent.
      next = lerpAngle(
        into,
        out,
        legs[index].length / (legs[index].length + legs[index + 1].length),
      );
    } else {
      next = out ?? next;
    }
    headings.push(next);
  }
  return headings.reverse();
}

function directionOf(from: Point, to: Point): number {
  return headingOf(to.x - from.x, to.y - from.y);
}

/** The angle from a pose's heading to a chord; NaN if there is no chord. */
function turnOnto(chord: number | undefined, pose: Pose): number {
  return (chord ?? NaN) - pose.heading;
}
