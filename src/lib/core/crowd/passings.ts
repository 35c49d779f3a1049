import { checkLimit, MAX_COUNT } from '../limits.js';
import type { Waypoint } from '../path/types.js';
import { rankAhead } from '../travel/layout.js';
import { Logbook } from '../travel/logbook.js';
import type { MoverId } from './orders.js';
import type { Roster } from './roster.js';

/** The most waypoints that one frame lists, for all its movers together. */
const MAX_PASSINGS = 4 * MAX_COUNT;

/** A mover of a crowd, and a waypoint that it has passed. */
export interface Passing<Id extends MoverId = MoverId, D = unknown> {
  /** The mover's id. */
  id: Id;
  /** The mover's index in the frame. */
  index: number;
  /** The waypoint, with its `data`. */
  waypoint: Waypoint<D>;
}

/** A stretch of one mover's way: the waypoints found so far, and a logbook that may be behind. */
export interface Stretch {
  log: Logbook;
  passed: Waypoint[];
}

/** Keeps enough of what happens between two frames to say which waypoints were passed, if asked. */
export class Passings<Id extends MoverId> {
  private readonly roster: Roster<Id>;
  private stretches = new Map<Id, Stretch[]>();
  private hasTicked = false;

  constructor(roster: Roster<Id>) {
    this.roster = roster;
  }

  open(by: 'tick' | 'orders'): void {
    if (this.stretches.size > 0) this.stretches = new Map();
    this.hasTicked = by === 'tick';
  }

  note(index: number, stretch: Stretch): void {
    if (!this.hasTicked && stretch.passed.length === 0) return;
    const id = this.roster.ids[index];
    const earlier = this.stretches.get(id);
    if (earlier) earlier.push(stretch);
    else this.stretches.set(id, [stretch]);
  }

  forget(id: Id): void {
    this.stretches.delete(id);
  }

  /** Notes how a mover has glided in this tick, before that is lost from its columns. */
  noteGlide(index: number): void {
    const stretch = this.glideOf(index);
    if (stretch) this.note(index, stretch);
  }

  list(): Passing<Id>[] {
    const { roster } = this;
    const passings: Passing<Id>[] = [];
    const add = (index: number, { log, passed }: Stretch): void => {
      log.follow(passed);
      checkLimit('The number of waypoints passed', passings.length + passed.length, MAX_PASSINGS);
      for (const waypoint of passed) passings.push({ id: roster.ids[index], index, waypoint });
    };

    for (const [id, stretches] of this.stretches) {
      for (const stretch of stretches) add(roster.indexOf(id) as number, stretch);
    }
    for (const index of this.hasTicked ? roster.active.tidy() : []) {
      const glide = this.glideOf(index);
      if (glide) add(index, glide);
    }
    return passings;
  }

  /** The stretch that a mover has glided in this tick, if there is a waypoint on it. */
  private glideOf(index: number): Stretch | undefined {
    const { roster } = this;
    const { layout } = roster.roads[index];
    const from = roster.positionOf(index, roster.before[index]);
    const to = roster.positionOf(index);
    const way = to < from ? -1 : 1;
    if (rankAhead(layout, from, way) === rankAhead(layout, to, way)) return undefined;

    const journey = roster.journeyOf(index, roster.before[index]);
    const log = new Logbook(journey);
    journey.moveTo(journey.lap, roster.offset[index]);
    return { log, passed: [] };
  }
}
