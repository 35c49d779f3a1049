const ABSENT = 0;
const PRESENT = 1;
/** Deleted, but still in the list until that is tidied. */
const STALE = 2;

/** A set of movers' indices, as a list that a loop can run through, in the order of adding. */
export class IndexSet {
  /** How many are in the set. */
  size = 0;
  /** It holds `length` indices, of which some may have been deleted since `tidy`. */
  list = new Uint32Array(0);
  length = 0;
  private marks = new Uint8Array(0);

  reserve(capacity: number): void {
    this.list = grown(this.list, capacity);
    this.marks = grown(this.marks, capacity);
  }

  has(index: number): boolean {
    return this.marks[index] === PRESENT;
  }

  add(index: number): void {
    const mark = this.marks[index];
    if (mark === PRESENT) return;
    if (mark === ABSENT) this.list[this.length++] = index;
    this.marks[index] = PRESENT;
    this.size++;
  }

  delete(index: number): void {
    if (!this.has(index)) return;
    this.marks[index] = STALE;
    this.size--;
  }

  /** The mover at `index` goes, and the one at `last` takes its place. */
  replace(index: number, last: number): void {
    if (this.has(last)) this.add(index);
    else this.delete(index);
    this.delete(last);
  }

  clear(): void {
    for (let at = 0; at < this.length; at++) this.marks[this.list[at]] = ABSENT;
    this.length = 0;
    this.size = 0;
  }

  /** Drops deleted indices from the list, and returns a view of the rest. */
  tidy(): Uint32Array {
    const { list, marks } = this;
    if (this.length > this.size) {
      let kept = 0;
      for (const index of list.subarray(0, this.length)) {
        if (marks[index] === PRESENT) list[kept++] = index;
        else marks[index] = ABSENT;
      }
      this.length = kept;
    }
    return list.subarray(0, this.length);
  }
}

type Numbers = Float64Array | Float32Array | Uint32Array | Uint16Array | Uint8Array;

/** A longer copy of a typed array. */
export function grown<T extends Numbers>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array);
  return copy;
}
