import { clamp } from '../numbers.js';
import { addScaled, dot, lengthOf, type Vector } from '../space/vector.js';
import type { Ruler } from './ruler.js';
import { printAt, type Span } from './track.js';

/** A trail of chords is no longer than the head's way, but one in an outer lane is. */
const SEARCH = 2;
/** Where a trail runs twice over one place, this much weight on distance picks the right pass. */
const WEIGHT_OF_DISTANCE = 0.1;
/** A head within this share of a stretch from its start is at its start. */
const AT_START = 1e-9;

/** The place on a trail that a backing head has come to. */
interface Match {
  /** The footprint at the back of its stretch. */
  index: number;
  /** How far the head is from it. */
  miss: number;
  /** Whether the head is at or beyond the back of that stretch. */
  isPast: boolean;
  isBeyondJump: boolean;
}

/**
 * The last footprint that a backing head has not yet reached, or `undefined` if its trail has run out.
 *
 * It goes by the head's place, since adding up steps would drift: on a bend, the chords on the way
 * back are not those on the way out. `went` is about how far it has come.
 */
export function lastPrintBehind(
  span: Span,
  head: Vector,
  went: number,
  ruler: Ruler,
): number | undefined {
  const match = bestMatch(span, head, went, ruler);
  if (!match) return undefined;
  // A head that does not come back through a jump has no trail behind it.
  if (match.isBeyondJump && match.miss > SEARCH * went) return undefined;
  if (!match.isPast || isLanding(span, match.index)) return match.index;
  return match.index > 0 ? match.index - 1 : undefined;
}

function bestMatch(span: Span, head: Vector, went: number, ruler: Ruler): Match | undefined {
  let best: Match | undefined;
  let lowestCost = Infinity;
  let isBeyondJump = false;

  for (let index = span.last - 1; index >= 0; index--) {
    const back = printAt(span, index);
    const front = printAt(span, index + 1);
    const length = front.odometer - back.odometer;
    if (span.tip.odometer - front.odometer > SEARCH * went) break;
    if (length === 0) {
      isBeyondJump = true;
      continue;
    }

    const stretch = ruler.step(back, front);
    const step = ruler.step(back, head);
    const share = dot(step, stretch) / dot(stretch, stretch);
    const hasPassedLanding = share < -AT_START && isLanding(span, index);
    if (hasPassedLanding) continue;

    const nearest = clamp(share, 0, 1);
    const miss = lengthOf(addScaled(step, stretch, -nearest));
    const behind = span.tip.odometer - (back.odometer + nearest * length);
    const cost = miss + WEIGHT_OF_DISTANCE * Math.abs(behind - went);
    if (cost < lowestCost) {
      lowestCost = cost;
      best = { index, miss, isPast: share <= AT_START, isBeyondJump };
    }
  }
  return best;
}

function isLanding({ track: { odometers } }: Span, index: number): boolean {
  return index > 0 && odometers[index - 1] === odometers[index];
}
