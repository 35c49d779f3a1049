import { Journey } from '../travel/journey.js';
import { endOffset } from './halts.js';
import { Itinerary } from './itinerary.js';
import type { SpeedPlan } from './speed-plan.js';
import type { PlacedStop } from './stops.js';
import { FOREVER, type Throttle } from './throttle.js';

/** A mover that leaves its only stop at one end of the line is back there after two turns. */
const MAX_TURNS = 2;

/** The stop that a mover will make next, if any, and the seconds of driving until then. */
export interface Forecast<D> {
  readonly stop: PlacedStop<D> | undefined;
  driving: number;
}

/** Drives a copy of a mover to its next stop, turning round or starting again on the way if it must. */
export function forecast<D>(
  itinerary: Itinerary<D>,
  throttle: Throttle,
  plan: SpeedPlan,
): Forecast<D> {
  const trial = throttle.copy();
  let ahead = itinerary;
  let driving = 0;
  for (let turns = 0; turns <= MAX_TURNS; turns++) {
    const { journey, stops } = ahead;
    if (stops.waypoints.length === 0) break;
    const offset = ahead.nextOffset();
    const end = endOffset(journey);
    if (offset < Infinity && offset <= end) {
      return { stop: ahead.nextStop(), driving: driving + trial.run(FOREVER, offset, Infinity) };
    }

    const setsOffAgain = journey.roundsPerLap === 0 && journey.lap < journey.lastLap;
    if (!setsOffAgain) break;
    driving += trial.run(FOREVER, end, Infinity);
    const nextLap = new Journey(journey.layout, journey.plan);
    nextLap.moveTo(journey.lap + 1, 0);
    trial.enter(plan, nextLap);
    ahead = new Itinerary(stops, nextLap);
  }
  return { stop: undefined, driving };
}
