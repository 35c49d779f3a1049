import type { Journey } from '../travel/journey.js';
import { rankAfterEdit, rankAhead, waypointOfRank, type Layout } from '../travel/layout.js';
import type { StopInfo } from './cruise-pose.js';
import { grainOf, stopOffset } from './halts.js';
import type { PlacedStop } from './stops.js';

/** Ticks that add up to a wait, but for this many seconds, complete it. */
const WAIT_SLACK = 1e-9;

/** One mover's way through the stops of one journey. Times are in seconds. */
export class Itinerary<D> {
  readonly stops: Layout<PlacedStop<D>>;
  readonly journey: Journey;
  waitLeft = 0;
  /** The rank of the next stop. While it waits, it stands at the one before. */
  private rank = 0;

  constructor(stops: Layout<PlacedStop<D>>, journey: Journey) {
    this.stops = stops;
    this.journey = journey;
    this.findNext();
  }

  /** Looks for the next stop afresh, from where the journey stands. */
  findNext(): void {
    const { journey } = this;
    const beyond = journey.position + journey.way * grainOf(journey);
    this.rank = rankAhead(this.stops, beyond, journey.way);
  }

  nextStop(): PlacedStop<D> {
    return waypointOfRank(this.stops, this.rank);
  }

  /** How far into the lap the next stop is. */
  nextOffset(): number {
    return stopOffset(this.journey, this.stops, this.rank);
  }

  beginWait(): void {
    this.waitLeft = this.nextStop().wait;
    this.rank += this.journey.way;
  }

  /** Sits out as much of a wait as there is time for. Returns the time that it used. */
  wait(available: number): number {
    const used = this.waitLeft <= available + WAIT_SLACK ? this.waitLeft : available;
    this.waitLeft -= used;
    return used;
  }

  /**
   * Carries on after an edit, so that each stop is still made once. A mover that is waiting stays at
   * its stop, wherever that has gone. So does one that the edit has put at most `reach` past its next.
   */
  takeOver(earlier: Itinerary<D>, seamsGained: number, reach: number): void {
    const { journey, stops } = this;
    const { way } = journey;
    const count = stops.waypoints.length;
    // On a course of no length, as in a hidden element, no stop has been made.
    const hadStops = earlier.stops.waypoints.length > 0 && earlier.stops.length > 0;
    if (count === 0 || !hadStops) return;

    const lastMade = rankAfterEdit(earlier.stops, stops, earlier.rank - way, way);
    const made = lastMade + seamsGained * count;
    const madeOffset = stopOffset(journey, stops, made);
    const dueOffset = stopOffset(journey, stops, made + way);
    const isInLap = (offset: number): boolean => offset > 0 && offset <= journey.lapLength;

    if (earlier.waitLeft > 0 && isInLap(madeOffset)) {
      this.waitLeft = earlier.waitLeft;
      journey.moveTo(journey.lap, madeOffset);
    } else if (dueOffset <= journey.offset) {
      const isWithinReach = isInLap(dueOffset) && journey.offset - dueOffset <= reach;
      if (!isWithinReach || journey.arrived) return;
      journey.moveTo(journey.lap, dueOffset);
    }
    this.rank = made + way;
  }

  waiting(): StopInfo<D> | undefined {
    if (this.waitLeft === 0) return undefined;
    return this.tellOf(waypointOfRank(this.stops, this.rank - this.journey.way), 0);
  }

  /** Tells of a stop that is so many seconds of driving away, once any wait is over. */
  tellOf({ distance, waypoint }: PlacedStop<D>, driving: number): StopInfo<D> {
    const remaining = (this.waitLeft + driving) * 1000;
    return { at: distance, waypoint: waypoint && { ...waypoint }, remaining };
  }
}
