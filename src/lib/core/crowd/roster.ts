import type { CheckedCourse } from '../travel/checked-course.js';
import { Journey, wholeRounds } from '../travel/journey.js';
import type { Way } from '../travel/layout.js';
import type { Logbook } from '../travel/logbook.js';
import type { Plan, Repeat } from '../travel/plan.js';
import type { Distance } from '../types.js';
import { grown, IndexSet } from './index-set.js';
import type { Lane, Members } from './lane.js';
import type { Road } from './road.js';

export type Floats = Float64Array | Float32Array;

// A mover's state is these bits.
const LOOPS = 1;
const PING_PONGS = 2;
const TAIL_FIRST = 4;
const BACKS_THROUGH_START = 8;
/** It is on the way back of a ping-pong. */
const ON_WAY_BACK = 16;
/** This lap runs toward the start of the course. */
export const RUNS_BACK = 32;
/** It faces the start of the course. */
export const FACES_BACK = 64;
/** It has moved, and so has a heading of its own to keep. */
export const HAS_SET_OFF = 128;
/** It has arrived, with nothing left to wait for. */
export const DONE = 256;
/** Some waypoints of its course have frames. */
export const AUTHORED = 512;

/** A road, and how to travel it. Until it is begun, `course` is what keeps its path alive. */
export interface Leg {
  road: Road;
  course: CheckedCourse;
  plan: Plan;
}

/** What few movers have at any one time, so that the others need no room for it. */
export class Extras {
  /** Paths that wait their turn. */
  queue: Leg[] | undefined = undefined;
  /** Milliseconds still to wait. */
  delay = 0;
  holdAt: Distance | undefined = undefined;
  isHeld = false;
  /** As in its logbook. */
  reportedAhead: Set<number> | undefined = undefined;
  /** Where it was before its path was resized to nothing. */
  bookmark: Logbook | undefined = undefined;
}

const COLUMNS = [
  'x',
  'y',
  'heading',
  'frame',
  'state',
  'speed',
  'start',
  'end',
  'times',
  'lap',
  'offset',
  'before',
  'limit',
  'lastRow',
] as const;
const QUEUE_COLUMNS = ['seat', 'asked', 'wanted'] as const;
const GROWTH = 1.25;
const LEAST_CAPACITY = 16;

/** The movers of a crowd, as columns with no gaps: a few typed arrays in place of many objects. */
export class Roster<Id = unknown> implements Members {
  readonly ids: Id[] = [];
  /** Like the typed columns, this is longer than the crowd. */
  readonly roads: Road[] = [];
  readonly extras = new Map<Id, Extras>();
  x: Floats;
  y: Floats;
  heading: Floats;
  frame = new Uint16Array(0);
  state = new Uint16Array(0);
  speed = new Float64Array(0);
  /** The fields of its `Journey`. */
  start = new Float64Array(0);
  end = new Float64Array(0);
  times = new Float64Array(0);
  lap = new Float64Array(0);
  offset = new Float64Array(0);
  /** The offset from which it has glided in the latest tick. */
  before = new Float64Array(0);
  /** The offset short of which it can glide, the way that its speed takes it. NaN if it cannot. */
  limit = new Float64Array(0);
  /** The row of its path's table in which it last glided, or 0. */
  lastRow = new Uint32Array(0);

  /** Whether movers queue. Only then do the next three columns exist. */
  readonly hasLanes: boolean;
  seat = new Uint32Array(0);
  /** How far it asked to go in the latest tick, and how much of that it still wanted at the end. */
  asked = new Float64Array(0);
  wanted = new Float64Array(0);

  /** Those for whom time changes something, unless another is in the way. */
  readonly active = new IndexSet();
  readonly changed = new IndexSet();
  readonly arrived = new IndexSet();
  /** How many are not `DONE`. */
  unfinished = 0;

  /** An id that equals its index, as those counted up from 0 do, needs no entry. */
  private readonly indices = new Map<Id, number>();
  private readonly columns: readonly (typeof COLUMNS | typeof QUEUE_COLUMNS)[number][];

  constructor(FloatArray: new (length: number) => Floats, hasLanes: boolean) {
    this.x = new FloatArray(0);
    this.y = new FloatArray(0);
    this.heading = new FloatArray(0);
    this.hasLanes = hasLanes;
    this.columns = hasLanes ? [...COLUMNS, ...QUEUE_COLUMNS] : COLUMNS;
  }

  indexOf(id: Id): number | undefined {
    return typeof id === 'number' && this.ids[id] === id ? id : this.indices.get(id);
  }

  has(id: Id): boolean {
    return this.indexOf(id) !== undefined;
  }

  /** Makes room for so many movers in all. */
  reserve(count: number): void {
    if (count <= this.x.length) return;
    const capacity = Math.max(count, Math.ceil(this.x.length * GROWTH), LEAST_CAPACITY);
    for (const key of this.columns) this[key] = grown(this[key], capacity) as never;
    this.roads.length = capacity;
    for (const set of [this.active, this.changed, this.arrived]) set.reserve(capacity);
  }

  /** Adds a mover that has nothing to do yet. */
  add(id: Id, road: Road): number {
    const index = this.ids.length;
    this.reserve(index + 1);
    this.name(index, id);
    this.roads[index] = road;
    this.state[index] = DONE;
    return index;
  }

  /** The last mover takes the place of the one removed. */
  remove(index: number): void {
    const { ids, roads, extras } = this;
    const last = ids.length - 1;
    this.moveOnto(index, roads[index], true);
    this.laneOf(index)?.leave(this.seat[index]);
    this.indices.delete(ids[index]);
    extras.delete(ids[index]);
    for (const set of [this.active, this.changed, this.arrived]) set.replace(index, last);

    if (index < last) {
      for (const key of this.columns) this[key][index] = this[key][last];
      roads[index] = roads[last];
      this.name(index, ids[last]);
      this.changed.add(index);
      const lane = this.laneOf(index);
      if (lane) lane.order[this.seat[index]] = index;
    }
    if (this.hasLanes) this.wanted[last] = 0;
    (roads as (Road | undefined)[])[last] = undefined;
    ids.pop();
  }

  /** Notes which road a mover is on, and whether it is done with it. */
  moveOnto(index: number, road: Road, isDone: boolean): void {
    if (isDone) {
      road.releaseIfEmpty();
    } else {
      road.addTraveller();
      this.unfinished++;
    }
    if (!this.is(index, DONE)) {
      this.roads[index].removeTraveller();
      this.unfinished--;
    }
    this.roads[index] = road;
  }

  extrasOf(index: number): Extras | undefined {
    return this.extras.size === 0 ? undefined : this.extras.get(this.ids[index]);
  }

  is(index: number, bit: number): boolean {
    return (this.state[index] & bit) !== 0;
  }

  /** A mover's journey, made afresh from its columns. */
  journeyOf(index: number, offset: number = this.offset[index]): Journey {
    const isOnWayBack = this.is(index, ON_WAY_BACK);
    const journey = new Journey(this.roads[index].layout, {
      from: isOnWayBack ? this.end[index] : this.start[index],
      to: isOnWayBack ? this.start[index] : this.end[index],
      repeat: this.repeatOf(index),
      times: this.times[index],
      backThroughStart: this.is(index, BACKS_THROUGH_START),
      tailFirst: this.is(index, TAIL_FIRST),
    });
    journey.moveTo(this.lap[index], offset);
    return journey;
  }

  /** Packs a journey into a mover's columns. `bits` is the rest of its state. */
  keepJourney(index: number, journey: Journey, bits: number): void {
    const { repeat, tailFirst, backThroughStart } = journey.plan;
    this.state[index] =
      bits |
      (repeat === 'loop' ? LOOPS : 0) |
      (repeat === 'pingPong' ? PING_PONGS : 0) |
      (tailFirst ? TAIL_FIRST : 0) |
      (backThroughStart ? BACKS_THROUGH_START : 0) |
      (journey.start === journey.from ? 0 : ON_WAY_BACK) |
      (journey.way < 0 ? RUNS_BACK : 0) |
      (journey.facing < 0 ? FACES_BACK : 0);
    this.start[index] = journey.start;
    this.end[index] = journey.end;
    this.times[index] = journey.lastLap + 1;
    this.lap[index] = journey.lap;
    this.offset[index] = journey.offset;
    this.before[index] = journey.offset;
    this.lastRow[index] = 0;
  }

  wayOf(index: number): Way {
    return this.is(index, RUNS_BACK) ? -1 : 1;
  }

  lapLengthOf(index: number): number {
    return Math.abs(this.end[index] - this.start[index]);
  }

  positionOf(index: number, offset: number = this.offset[index]): number {
    const isAtEnd = offset === this.lapLengthOf(index);
    return isAtEnd ? this.end[index] : this.start[index] + this.wayOf(index) * offset;
  }

  laneOf(index: number): Lane | undefined {
    return this.hasLanes ? this.roads[index].lane(this.wayOf(index)) : undefined;
  }

  placeOf(index: number): number {
    const { length, closed } = this.roads[index].layout;
    return placeInLane(this.wayOf(index) * this.positionOf(index), closed ? length : 0);
  }

  goesRound(index: number): boolean {
    const rounds = wholeRounds(this.roads[index].layout, this.start[index], this.end[index]);
    return rounds !== 0 && this.is(index, LOOPS);
  }

  private repeatOf(index: number): Repeat | undefined {
    if (this.is(index, LOOPS)) return 'loop';
    return this.is(index, PING_PONGS) ? 'pingPong' : undefined;
  }

  private name(index: number, id: Id): void {
    this.ids[index] = id;
    if (id !== index) this.indices.set(id, index);
    else if (this.indices.size > 0) this.indices.delete(id);
  }
}

/** Wraps a position, signed so that it grows along a lane, round a circuit. An open lane has none. */
export function placeInLane(position: number, circuit: number): number {
  return circuit === 0 ? position : position - circuit * Math.floor(position / circuit);
}
