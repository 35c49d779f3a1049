import type { Journey } from '../travel/journey.js';
import { positionOfRank, type Layout } from '../travel/layout.js';
import { nextHold } from '../travel/spots.js';
import type { Distance } from '../types.js';

// Where a mover must come to rest, as offsets into its present lap. One may lie beyond the lap.

/** Offsets that differ by this share of the numbers they came from are the same. */
const ROUNDING = 1e-12;

/** The distance below which offsets in a journey cannot be told apart. */
export function grainOf({ layout, from, to }: Journey): number {
  return ROUNDING * (layout.length + Math.abs(from) + Math.abs(to));
}

/** It does not stop between laps that run into one another. */
export function endOffset(journey: Journey): number {
  const lapsLeft = journey.roundsPerLap === 0 ? 1 : journey.lastLap - journey.lap + 1;
  return lapsLeft * journey.lapLength;
}

export function stopOffset(journey: Journey, stops: Layout, rank: number): number {
  if (stops.waypoints.length === 0) return Infinity;
  const offset = journey.way * (positionOfRank(stops, rank) - journey.start);
  return snap(offset, journey.lapLength, journey);
}

/** A hold in a later lap counts only if the mover will not have stopped before that lap. */
export function holdOffset(journey: Journey, holdAt: Distance | undefined): number {
  const hold = nextHold(journey, holdAt, 1);
  if (!hold) return Infinity;
  if (hold.lap === journey.lap) return hold.away <= grainOf(journey) ? journey.offset : hold.offset;
  return journey.roundsPerLap === 0 ? Infinity : journey.lapLength + hold.offset;
}

function snap(offset: number, to: number, journey: Journey): number {
  return Math.abs(offset - to) <= grainOf(journey) ? to : offset;
}
