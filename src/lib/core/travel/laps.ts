import { MAX_NUMBER } from '../limits.js';
import { clamp } from '../numbers.js';

/** Steps that add up to a lap, but for this share of it, complete it. */
export const LAP_SLACK = 1e-12;

/** A count of laps, and an offset into the present one. The unit may be a distance or a time. */
export class Laps {
  readonly lapLength: number;
  /** 0, or far below it if backing up carries on through the start. */
  readonly firstLap: number;
  readonly lastLap: number;
  lap = 0;
  offset = 0;
  /** Whether it is at the end of the last lap. */
  arrived = false;

  constructor(lapLength: number, times: number, backThroughStart: boolean = false) {
    const isEmpty = lapLength === 0;
    this.lapLength = lapLength;
    this.firstLap = backThroughStart && !isEmpty ? -MAX_NUMBER : 0;
    this.lastLap = isEmpty ? 0 : times - 1;
  }

  /** An easing may touch the end of a lap, or overshoot it, before the lap is over. */
  moveTo(lap: number, offset: number, isLapOver: boolean = offset === this.lapLength): void {
    this.lap = clamp(lap, this.firstLap, this.lastLap);
    this.offset = offset;
    this.arrived = isLapOver && this.lap === this.lastLap;
  }

  /** Whether a rate of this sign takes it anywhere. */
  movesAt(rate: number): boolean {
    if (rate > 0) return !this.arrived;
    return rate < 0 && (this.offset > 0 || this.lap > this.firstLap);
  }

  /** Moves on, or back, through as many laps as it takes. Returns what is left over at the end. */
  advance(step: number): number {
    const { lapLength, lap } = this;
    const total = this.offset + step;
    const wholeLaps = lapLength === 0 ? 0 : Math.floor(total / lapLength + LAP_SLACK);
    // Beyond the largest number, laps could no longer be counted one by one.
    const laps = clamp(wholeLaps, this.firstLap - lap, Math.min(this.lastLap, MAX_NUMBER) - lap);
    const offset = total - laps * lapLength;

    const isAtEnd = offset > lapLength * (1 - LAP_SLACK);
    const isBackAtStart = offset < 0 || (step < 0 && offset < lapLength * LAP_SLACK);
    if (isAtEnd) this.moveTo(lap + laps, lapLength);
    else this.moveTo(lap + laps, isBackAtStart ? 0 : offset);
    return this.arrived ? Math.max(0, offset - lapLength) : 0;
  }

  /** Goes to the end of the last lap, or of this one if there is no last. */
  finish(): void {
    this.moveTo(this.lastLap === Infinity ? this.lap : this.lastLap, this.lapLength);
  }
}
