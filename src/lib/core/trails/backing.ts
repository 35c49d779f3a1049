import { dot, lengthOf, type Vector } from '../space/vector.js';
import { isSameDistance } from './legs.js';
import { noseOf, type Head } from './head.js';

/** A step that is at least this share of the way along the course has not been round a bend. */
const STRAIGHT = 0.7;

/**
 * Whether a head came from `before` tail first, by a step of `step`.
 *
 * A negative speed says so. But a pace's speed is 0 where it comes to rest and from `scrub`, is never
 * negative from `atTime`, and tells only of the end of a tick in which the head turned back.
 */
export function isBacking(before: Head, head: Head, step: Vector, wasBacking: boolean): boolean {
  const stopsBacking = head.speed === 0 && before.speed < 0;
  if (!head.isPaced || !before.isPaced) {
    return head.speed < 0 || (stopsBacking && wayFaced(before, head, step) <= 0);
  }

  const went = head.travelled - before.travelled;
  if (!(went > 0)) return head.jumped && head.speed < 0;
  const saysSo = head.speed < 0 || stopsBacking;
  const losesGround =
    head.lap === before.lap ? head.progress < before.progress : head.lap < before.lap;
  if (!saysSo && !losesGround && !wasBacking) return false;

  const along = Math.abs(head.distance - before.distance);
  const isStraight = !head.jumped && lengthOf(step) >= STRAIGHT * Math.min(went, along);
  const faced = isStraight ? wayFaced(before, head, step) : 0;
  if (faced !== 0) return faced < 0;
  // The next path in a queue starts its progress again, too.
  const keepsPath = isSameDistance(along, went) && passesOnlyBetween(before, head);
  const isScrubbed = head.speed === 0 && before.speed === 0 && !head.arrived;
  return saysSo || (losesGround && (keepsPath || isScrubbed));
}

/** 1 if the head faced along its step at both ends, -1 if against it, and otherwise 0. */
function wayFaced(before: Head, head: Head, step: Vector): number {
  const [first, last] = [noseOf(before), noseOf(head)];
  if (!first || !last) return 0;
  const way = Math.sign(dot(first, step));
  return way === Math.sign(dot(last, step)) ? way : 0;
}

function passesOnlyBetween(before: Head, head: Head): boolean {
  const low = Math.min(before.distance, head.distance);
  const high = Math.max(before.distance, head.distance);
  return head.passed.every(
    ({ distance }) =>
      (distance > low && distance < high) || isSameDistance(distance, head.distance),
  );
}
