import type { MoverId } from './orders.js';
import type { Passing } from './passings.js';
import type { Floats, Roster } from './roster.js';

/**
 * Everyone in a crowd at one moment, as parallel arrays.
 *
 * It is a fresh wrapper over arrays that the next tick overwrites: read them, and copy what you
 * keep. A mover keeps its index until one is removed, when the last mover takes that place. These
 * fields are plain data, and are what a copy of a `FullCrowdFrame` has.
 */
export interface CrowdFrame<
  Id extends MoverId = MoverId,
  Column extends Float64Array | Float32Array = Float64Array,
> {
  /** How many movers there are, and so the length of each column. */
  count: number;
  /** Each mover's id. */
  ids: readonly Id[];
  /** Each mover's x. */
  x: Column;
  /** Each mover's y. */
  y: Column;
  /** Each mover's heading, in radians. */
  heading: Column;
  /** Each mover's sprite frame. */
  frame: Uint16Array;
  /** The indices whose sprite frame has changed since the last emission, or whose mover is new there. */
  changed: Uint32Array;
  /** The indices of the movers that have arrived since the last emission. */
  arrived: Uint32Array;
}

/**
 * What `crowd` emits: a `CrowdFrame`, with each mover's progress along its path.
 *
 * `distance`, `progress`, `speed` and `passed` are worked out when they are first read. Like
 * `indexOf`, they can be destructured, but a spread or a `structuredClone` leaves them out.
 */
export interface FullCrowdFrame<
  Id extends MoverId = MoverId,
  Column extends Float64Array | Float32Array = Float64Array,
  D = unknown,
> extends CrowdFrame<Id, Column> {
  /** How far along its path each mover is. */
  readonly distance: Column;
  /** How much of its lap each mover has done, from 0 to 1. */
  readonly progress: Column;
  /**
   * Each mover's units per second: negative when it goes tail first, and 0 when it has come to
   * rest. For one that is held up in a queue, it is what it really did over the latest tick.
   */
  readonly speed: Column;
  /** The waypoints passed since the last emission. Each mover's are in the order that it met them. */
  readonly passed: readonly Passing<Id, D>[];
  /** A mover's index, or -1 if it is not in the crowd. */
  readonly indexOf: (id: MoverId) => number;
}

export type Reading = 'distance' | 'progress' | 'speed';

/** Works out the parts of the latest frame that are given on demand. */
export interface Readings<Id extends MoverId> {
  column(name: Reading): Floats;
  passed(): Passing<Id>[];
  indexOf: (id: MoverId) => number;
}

/** Its own fields are all plain data, so that it can be cloned and posted. */
export class Frame<Id extends MoverId> implements FullCrowdFrame<Id, Floats> {
  count: number;
  ids: readonly Id[];
  x: Floats;
  y: Floats;
  heading: Floats;
  frame: Uint16Array;
  changed: Uint32Array;
  arrived: Uint32Array;

  constructor(roster: Roster<Id>, readings: Readings<Id>) {
    const count = roster.ids.length;
    this.count = count;
    this.ids = roster.ids;
    this.x = roster.x.subarray(0, count);
    this.y = roster.y.subarray(0, count);
    this.heading = roster.heading.subarray(0, count);
    this.frame = roster.frame.subarray(0, count);
    this.changed = roster.changed.tidy();
    this.arrived = roster.arrived.tidy();
    // Not a #field, which would fail behind the proxies of Vue and the like.
    Object.defineProperty(this, 'source', { value: { readings, read: {} }, configurable: true });
  }

  declare private readonly source: {
    readings: Readings<Id>;
    read: Partial<Record<Reading, Floats>> & { passed?: Passing<Id>[] };
  };

  get distance(): Floats {
    return this.column('distance');
  }

  get progress(): Floats {
    return this.column('progress');
  }

  get speed(): Floats {
    return this.column('speed');
  }

  get passed(): Passing<Id>[] {
    const { readings, read } = this.source;
    read.passed ??= readings.passed();
    return read.passed;
  }

  get indexOf(): (id: MoverId) => number {
    return this.source.readings.indexOf;
  }

  private column(name: Reading): Floats {
    const { readings, read } = this.source;
    read[name] ??= readings.column(name);
    return read[name];
  }
}
