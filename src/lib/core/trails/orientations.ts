import { carryUp } from '../space/orientation.js';
import { poseBetween, reorient, type Oriented } from '../space/pose.js';
import { dot, lengthOf, negate, subtract, unit } from '../space/vector.js';
import type { Mark } from './head.js';
import { sharesAlong, type Leg } from './legs.js';

/**
 * How a mover in space was turned at each waypoint between two poses.
 *
 * Over a short step that is a blend of the two. Past several waypoints the two say too little, so it
 * faces along the line through them, and its `up` is carried from one to the next.
 */
export function orientationsAlong<P extends Oriented>(
  before: P,
  pose: P,
  marks: readonly Mark[],
  legs: readonly Leg[],
): P[] {
  const blends = sharesAlong(legs).map((share) => poseBetween(before, pose, share));
  if (blends.length < 2 || legs.some((leg) => leg.isJump)) return blends;

  const isTailFirst = dot(subtract(marks[1], marks[0]), before.forward) < 0;
  let latest = before;
  return blends.map((blend, index) => {
    const chord = subtract(marks[index + 2], marks[index]);
    if (!(lengthOf(chord) > 0)) return blend;
    const forward = unit(isTailFirst ? negate(chord) : chord);
    latest = reorient(blend, forward, carryUp(latest, forward));
    return latest;
  });
}
