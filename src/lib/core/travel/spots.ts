// Places on a journey at which a mover may have to stop.
import { checkDistance } from '../check.js';
import { modulo } from '../numbers.js';
import type { Distance } from '../types.js';
import type { Journey } from './journey.js';
import { LAP_SLACK } from './laps.js';
import type { Way } from './layout.js';

export interface Spot {
  lap: number;
  offset: number;
  /** How far the mover must go to reach it. */
  away: number;
}

/** A step that ends this near a spot has reached it. It is more than rounds a lap off. */
export function slackOf({ lapLength }: Journey): number {
  return 2 * LAP_SLACK * lapLength;
}

function spotAt(journey: Journey, lap: number, offset: number): Spot {
  const away = Math.abs((lap - journey.lap) * journey.lapLength + offset - journey.offset);
  return { lap, offset, away };
}

/** Where a lap ends, for a mover that is going on (1) or backing up (-1). */
export function endOfLap(journey: Journey, lap: number, direction: Way): Spot {
  return spotAt(journey, lap, direction > 0 ? journey.lapLength : 0);
}

/** The last lap that a mover can get to, going on or backing up. */
export function finalLap(journey: Journey, direction: Way): number {
  return direction > 0 ? journey.lastLap : journey.firstLap;
}

/** Where a mover will next meet its hold, if it has one. That may be where it stands. */
export function nextHold(
  journey: Journey,
  holdAt: Distance | undefined,
  direction: Way,
): Spot | undefined {
  if (holdAt === undefined) return undefined;
  const { layout, lap, offset, lapLength } = journey;
  const distance = checkDistance('holdAt', holdAt, layout.length);
  const inThisLap = findInLap(journey, lap, offset, distance, direction);
  if (inThisLap || lap === finalLap(journey, direction)) return inThisLap;
  // Every lap covers the same stretch, so there is no need to look beyond the next.
  return findInLap(journey, lap + direction, direction > 0 ? 0 : lapLength, distance, direction);
}

function findInLap(
  journey: Journey,
  lap: number,
  from: number,
  distance: number,
  direction: Way,
): Spot | undefined {
  const { layout, lapLength } = journey;
  const slack = slackOf(journey);
  const start = journey.startOf(lap);
  const way = journey.endOf(lap) < start ? -1 : 1;

  let offset = way * (distance - start);
  if (layout.closed && layout.length > 0) {
    const ahead = direction * (offset - from) + slack;
    offset += direction * (modulo(ahead, layout.length) - ahead);
  }
  const isAhead = direction * (offset - from) >= -slack;
  if (!isAhead || offset < -slack || offset > lapLength + slack) return undefined;
  return spotAt(journey, lap, offset > lapLength - slack ? lapLength : Math.max(0, offset));
}
