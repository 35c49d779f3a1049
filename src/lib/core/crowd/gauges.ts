import { distanceAt } from '../extent.js';
import { clamp, withoutNegativeZero } from '../numbers.js';
import type { Reading } from './frame.js';
import { grown } from './index-set.js';
import { FACES_BACK, RUNS_BACK, type Floats, type Roster } from './roster.js';

/** Fills the columns that a frame gives on demand. Each takes no memory until it is first read. */
export class Gauges {
  /** The length of the latest tick. */
  milliseconds = 0;
  private readonly roster: Roster;
  private readonly columns: Partial<Record<Reading, Floats>> = {};

  constructor(roster: Roster) {
    this.roster = roster;
  }

  read(name: Reading): Floats {
    const { ids, x } = this.roster;
    let column = this.columns[name];
    if (column?.length !== x.length) column = grown(x.subarray(0, 0), x.length);
    this.columns[name] = column;
    const gauge = this[name];
    for (let index = 0; index < ids.length; index++) column[index] = gauge.call(this, index);
    return column.subarray(0, ids.length);
  }

  distance(index: number): number {
    const { roster } = this;
    return distanceAt(roster.roads[index].layout, roster.positionOf(index));
  }

  progress(index: number): number {
    const lapLength = this.roster.lapLengthOf(index);
    return lapLength === 0 ? 1 : this.roster.offset[index] / lapLength;
  }

  speed(index: number): number {
    const { roster } = this;
    const isDelayed = (roster.extrasOf(index)?.delay ?? 0) > 0;
    if (isDelayed || !roster.active.has(index)) return 0;

    let speed = roster.speed[index];
    const wasHeldUp = roster.hasLanes && roster.wanted[index] !== 0;
    if (wasHeldUp) {
      const gone = roster.asked[index] - roster.wanted[index];
      const achieved = (1000 * gone) / this.milliseconds;
      speed = clamp(achieved, Math.min(0, speed), Math.max(0, speed));
    }
    const isTailFirst = roster.is(index, RUNS_BACK) !== roster.is(index, FACES_BACK);
    return withoutNegativeZero(isTailFirst ? -speed : speed);
  }
}
