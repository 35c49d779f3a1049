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

/** How a head has backed up. */
export interface Retreat {
  to: Vector;
  /** About how far, along the trail. */
  went: number;
  /** Whether it has come back through a jump. */
  jumped: boolean;
}

/**
 * The last footprint that a backing head has not yet reached, or `undefined` if its trail has run out.
 *
 * It goes by the head's place, since adding up steps would drift: on a bend, the chords on the way
 * back are not those on the way out.
 */
export function lastPrintBehind(span: Span, retreat: Retreat, ruler: Ruler): number | undefined {
  const { to, went, jumped } = retreat;
  let best: { index: number; miss: number; isPast: boolean } | undefined;
  let lowestCost = Infinity;

  for (let index = span.last - 1; index >= 0; index--) {
    const back = printAt(span, index);
    const front = printAt(span, index + 1);
    const length = front.odometer - back.odometer;
    if (span.tip.odometer - front.odometer > SEARCH * went) break;
    if (length === 0 && !jumped) break;
    if (length === 0) continue;

    const stretch = ruler.step(back, front);
    const step = ruler.step(back, to);
    const share = dot(step, stretch) / dot(stretch, stretch);
    const nearest = clamp(share, 0, 1);
    const miss = lengthOf(addScaled(step, stretch, -nearest));
    const behind = span.tip.odometer - (back.odometer + nearest * length);
    const cost = miss + WEIGHT_OF_DISTANCE * Math.abs(behind - went);
    if (cost < lowestCost) {
      lowestCost = cost;
      best = { index, miss, isPast: share <= AT_START };
    }
  }

  if (!best) return undefined;
  const hasLeftTrail = jumped && best.miss > went;
  if (hasLeftTrail) return undefined;
  if (!best.isPast) return best.index;
  const { odometers } = span.track;
  const goesOn = best.index > 0 && odometers[best.index - 1] < odometers[best.index];
  if (goesOn) return best.index - 1;
  // It stands where a jump landed, and may yet go back through it.
  const isAtLanding = best.index > 0 && best.miss <= AT_START * went;
  return isAtLanding ? best.index : undefined;
}
