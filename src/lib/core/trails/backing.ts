import { dot, lengthOf } from '../space/vector.js';
import { noseOf, type Head, type Mark } from './head.js';
import { isSameDistance } from './legs.js';
import type { Ruler } from './ruler.js';

/** A leg of less than this share of the step has no direction worth reading. */
const NO_LENGTH = 1e-6;

/**
 * Whether a head that has moved came from `before` tail first.
 *
 * A negative speed says so. But a pace's speed is 0 where it comes to rest and from `scrub`, is never
 * negative from `atTime`, and tells only of the end of a tick in which the head turned back.
 */
export function isBacking(before: Head, head: Head, ruler: Ruler): boolean {
  if (!head.isPaced || !before.isPaced) {
    const comesToRest = head.speed === 0 && before.speed < 0;
    return head.speed < 0 || (comesToRest && wayFaced(before, head, ruler) <= 0);
  }

  const went = head.travelled - before.travelled;
  if (!(went > 0)) return false;
  if (hasBounced(before, head)) {
    const isFurtherFromEnd = head.progress > 1 - before.progress;
    return isFurtherFromEnd ? head.speed < 0 : before.speed < 0;
  }

  const isSameLap = head.lap === before.lap;
  const losesGround = isSameLap ? head.progress < before.progress : head.lap < before.lap;
  const isScrubbed = head.speed === 0 && before.speed === 0;
  if (isScrubbed) return losesGround;
  if (head.speed < 0 && (losesGround || before.speed < 0)) return true;
  // The next path in a queue loses ground too, by starting its progress again.
  if (losesGround && keepsItsPath(before, head)) return wayFaced(before, head, ruler) <= 0;

  const changedWay = head.speed < 0 || before.speed < 0;
  if (!changedWay) return false;
  const faced = wayFaced(before, head, ruler);
  return faced === 0 ? head.speed <= 0 : faced < 0;
}

/** Whether it reached the end of a lap in this tick, and came away from it without turning round. */
export function hasBounced(before: Head, head: Head): boolean {
  const changedWay = before.speed * head.speed < 0;
  if (!changedWay || head.lap !== before.lap + 1) return false;
  const [out, back] = [1 - before.progress, head.progress];
  const went = head.travelled - before.travelled;
  const along = Math.abs(head.distance - before.distance);
  return isSameDistance(went + along, went + (went * Math.abs(out - back)) / (out + back));
}

/** A head that has bounced, as if it had come straight from the pose before. */
export function withoutDetour(before: Head, head: Head): Head {
  const travelled = before.travelled + Math.abs(head.distance - before.distance);
  const passed = head.passed.filter((mark) => isBetween(before, mark, head));
  return { ...head, travelled, passed };
}

/** Positive if the head set out and came in nose first, and negative if tail first. */
function wayFaced(before: Head, head: Head, ruler: Ruler): number {
  if (head.jumped) return 0;
  const least = NO_LENGTH * ruler.gap(before, head);
  function vote(pose: Head, from: Mark, to: Mark): number {
    const nose = noseOf(pose);
    const leg = ruler.step(from, to);
    return nose && lengthOf(leg) > least ? Math.sign(dot(nose, leg)) : 0;
  }
  const { passed } = head;
  return vote(before, before, passed[0] ?? head) + vote(head, passed.at(-1) ?? before, head);
}

function keepsItsPath(before: Head, head: Head): boolean {
  const went = head.travelled - before.travelled;
  const along = Math.abs(head.distance - before.distance);
  return isSameDistance(along, went) && head.passed.every((mark) => isBetween(before, mark, head));
}

function isBetween(before: Head, { distance }: Mark, head: Head): boolean {
  const isInside = (distance - before.distance) * (head.distance - distance) > 0;
  return (
    isInside ||
    Math.abs(distance - head.distance) <= NO_LENGTH * Math.abs(head.distance - before.distance)
  );
}
