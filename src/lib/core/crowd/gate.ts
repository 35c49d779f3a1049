// A **gate** is where a mover's way leaves its lane: at a turn, at the end of a loop that does not
// go round, or at the end of a path that has another queued.
import { Journey } from '../travel/journey.js';
import type { Way } from '../travel/layout.js';
import type { Lane } from './lane.js';
import type { Mover } from './mover.js';
import { placeInLane, type Roster } from './roster.js';

/** Where a mover comes out on the far side of a gate. */
export interface Entry {
  lane: Lane;
  place: number;
}

/** What lies beyond the end of one of a mover's laps, if anything does. */
export function entryAfter(mover: Mover, lap: number, direction: Way): Entry | undefined {
  const leg = direction > 0 && lap === mover.journey.lastLap ? mover.nextLeg : undefined;
  const journey = leg ? new Journey(leg.road.layout, leg.plan) : mover.journey;
  const nextLap = leg ? 0 : lap + direction;
  if (nextLap < journey.firstLap || nextLap > journey.lastLap) return undefined;

  const [start, end] = [journey.startOf(nextLap), journey.endOf(nextLap)];
  const way = end < start ? -1 : 1;
  const lane = (leg ?? mover).road.lane(way);
  const position = direction > 0 ? start : end;
  return { lane, place: placeInLane(way * position, lane.closed ? lane.length : 0) };
}

/** How much more than the gap there is from an entry to the nearest mover on each side. */
export function roomAt(
  roster: Roster,
  index: number,
  { lane, place }: Entry,
  direction: Way,
  gap: number,
): { ahead: number; behind: number } {
  const room = { ahead: Infinity, behind: Infinity };
  const isOwnLane = lane === roster.laneOf(index);
  for (const other of lane.occupants()) {
    if (other === index) continue;
    if (isOwnLane && wouldDeadlock(roster, index, other, lane, gap)) continue;
    const lead = direction * (roster.placeOf(other) - place) + lane.slack;
    const ahead = placeInLane(lead, lane.closed ? lane.length : 0);
    const behind = lane.closed ? lane.length - ahead : -ahead;
    if (ahead >= 0) room.ahead = Math.min(room.ahead, ahead - gap);
    if (behind > 0) room.behind = Math.min(room.behind, behind - gap);
  }
  return room;
}

/**
 * A mover that comes back into its own lane must not wait for someone who is queueing behind it.
 * It pushes in, unless both make the same lap: then their ring is simply full.
 */
function wouldDeadlock(
  roster: Roster,
  index: number,
  other: number,
  lane: Lane,
  gap: number,
): boolean {
  const { seat, start, end } = roster;
  const sharesLap = start[other] === start[index] && end[other] === end[index];
  if (sharesLap && roster.extrasOf(index)?.queue?.[0] === undefined) return false;
  const apart = Math.abs(roster.placeOf(index) - roster.placeOf(other));
  return apart <= Math.abs(seat[index] - seat[other]) * (gap + lane.slack);
}
