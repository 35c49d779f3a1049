import { checkLimit, MAX_COUNT } from '../limits.js';
import type { Waypoint } from '../path/types.js';
import { Journey } from '../travel/journey.js';
import { rankAhead, type Layout } from '../travel/layout.js';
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

/** A stretch of one mover's way, from a lap and an offset to wherever its journey has got to. */
export class Stretch {
  readonly log: Logbook;
  /** The waypoints found so far, which come before any that are still to be looked for. */
  readonly passed: Waypoint[] = [];
  lap: number;
  offset: number;

  constructor(journey: Journey) {
    this.log = new Logbook(journey);
    this.lap = journey.lap;
    this.offset = journey.offset;
  }

  /** Finds the waypoints up to where the journey stands. */
  follow(): Waypoint[] {
    this.log.follow(this.passed);
    this.lap = this.log.journey.lap;
    this.offset = this.log.journey.offset;
    return this.passed;
  }
}

/** How many numbers a noted stretch is packed into. */
const SLOTS = 7;

/**
 * Keeps enough of what happens between two frames to say which waypoints were passed, if asked.
 * Stretches are packed, since a million movers may arrive in one tick.
 */
export class Passings<Id extends MoverId> {
  private readonly roster: Roster<Id>;
  private ids: Id[] = [];
  private layouts: Layout[] = [];
  private numbers: number[] = [];
  /** The waypoints that a stretch had found already, by its place in the lists. */
  private readonly found = new Map<number, Waypoint[]>();
  private hasTicked = false;

  constructor(roster: Roster<Id>) {
    this.roster = roster;
  }

  open(by: 'tick' | 'orders'): void {
    this.hasTicked = by === 'tick';
    if (this.ids.length === 0) return;
    this.ids = [];
    this.layouts = [];
    this.numbers = [];
    this.found.clear();
  }

  note(index: number, { log: { journey }, passed, lap, offset }: Stretch): void {
    const hasMoved = lap !== journey.lap || offset !== journey.offset;
    if (!hasMoved && passed.length === 0) return;
    if (passed.length > 0) this.found.set(this.ids.length, passed);
    const turns = Number(journey.plan.repeat === 'pingPong');
    this.ids.push(this.roster.ids[index]);
    this.layouts.push(journey.layout);
    this.numbers.push(journey.from, journey.to, turns, lap, offset, journey.lap, journey.offset);
  }

  /** Notes how a mover has glided in this tick, before that is lost from its columns. */
  noteGlide(index: number): void {
    const stretch = this.glideOf(index);
    if (stretch) this.note(index, stretch);
  }

  list(): Passing<Id>[] {
    const { roster } = this;
    const passings: Passing<Id>[] = [];
    const add = (index: number, passed: Waypoint[] = []): void => {
      checkLimit('The number of waypoints passed', passings.length + passed.length, MAX_PASSINGS);
      for (const waypoint of passed) passings.push({ id: roster.ids[index], index, waypoint });
    };

    this.ids.forEach((id, at) => {
      const index = roster.indexOf(id);
      if (index === undefined) return;
      add(index, this.found.get(at));
      add(index, this.unpack(at).follow());
    });
    for (const index of this.hasTicked ? roster.active.tidy() : []) {
      add(index, this.glideOf(index)?.follow());
    }
    return passings;
  }

  private unpack(at: number): Stretch {
    const packed = this.numbers.slice(at * SLOTS, (at + 1) * SLOTS);
    const [from, to, turns, lap, offset, laterLap, laterOffset] = packed;
    const repeat = turns ? 'pingPong' : 'loop';
    const journey = new Journey(this.layouts[at], { from, to, repeat, backThroughStart: true });
    journey.moveTo(lap, offset);
    const stretch = new Stretch(journey);
    journey.moveTo(laterLap, laterOffset);
    return stretch;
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
    const stretch = new Stretch(journey);
    journey.moveTo(journey.lap, roster.offset[index]);
    return stretch;
  }
}
