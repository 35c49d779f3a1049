import type { MeasuredPath } from '../path/measured-path.js';

export type Floats = Float64Array | Float32Array;

// A mover's state is these bits.
/** Its speed takes it somewhere. */
export const MOVING = 1;
export const LOOPS = 2;
export const PING_PONGS = 4;
/** It is on the way back of a ping-pong. */
export const REVERSED = 8;

const MOVER_COLUMNS = [
  'x',
  'y',
  'heading',
  'frame',
  'state',
  'speed',
  'from',
  'offset',
  'lap',
] as const;
const OTHER_COLUMNS = ['listed', 'active', 'changed', 'arrived'] as const;

/** The movers of a crowd, as columns with no gaps: a few typed arrays in place of many objects. */
export class Roster<Id> {
  readonly ids: Id[] = [];
  /** None once a mover has arrived, so that the path can be collected. */
  readonly paths: (MeasuredPath | undefined)[] = [];
  x: Floats;
  y: Floats;
  heading: Floats;
  frame = new Uint16Array(0);
  state = new Uint8Array(0);
  speed = new Float64Array(0);
  /** The fields of a mover's `Journey`. Once it has arrived, `from` is where it stands. */
  from = new Float64Array(0);
  offset = new Float64Array(0);
  lap = new Float64Array(0);

  /** Whether each index is in `active`. */
  listed = new Uint8Array(0);
  /** Lists of indices, with room for everyone. */
  active = new Uint32Array(0);
  changed = new Uint32Array(0);
  arrived = new Uint32Array(0);

  /** An id that equals its index, as those counted up from 0 do, needs no entry. */
  private readonly indices = new Map<Id, number>();

  constructor(FloatArray: new (length: number) => Floats) {
    this.x = new FloatArray(0);
    this.y = new FloatArray(0);
    this.heading = new FloatArray(0);
  }

  indexOf(id: Id): number | undefined {
    return typeof id === 'number' && this.ids[id] === id ? id : this.indices.get(id);
  }

  /** Makes room for so many movers in all. */
  reserve(count: number): void {
    if (count <= this.x.length) return;
    const capacity = Math.max(count, Math.ceil(this.x.length * 1.25), 16);
    for (const key of [...MOVER_COLUMNS, ...OTHER_COLUMNS]) {
      const grown = new (this[key].constructor as new (length: number) => never)(capacity);
      (grown as Floats).set(this[key]);
      this[key] = grown;
    }
  }

  add(id: Id): number {
    const index = this.ids.length;
    this.reserve(index + 1);
    this.paths.push(undefined);
    this.name(index, id);
    this.state[index] = this.from[index] = this.lap[index] = 0;
    return index;
  }

  /** The last mover takes the place of the one removed. */
  remove(index: number): void {
    const { ids, paths } = this;
    const last = ids.length - 1;
    this.indices.delete(ids[index]);
    if (index < last) {
      for (const key of MOVER_COLUMNS) this[key][index] = this[key][last];
      paths[index] = paths[last];
      this.name(index, ids[last]);
    }
    this.state[last] = 0;
    ids.pop();
    paths.pop();
  }

  private name(index: number, id: Id): void {
    this.ids[index] = id;
    if (id === index) this.indices.delete(id);
    else this.indices.set(id, index);
  }
}
