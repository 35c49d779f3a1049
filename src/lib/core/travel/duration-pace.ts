import { MAX_NUMBER } from '../limits.js';
import { bisect, clamp } from '../numbers.js';
import { easedShare, type Easing } from '../time/easing.js';
import type { Journey } from './journey.js';
import { Laps } from './laps.js';
import type { Pace, Placing } from './pace.js';

/** An easing's slope is taken over this share of the duration. */
const SLOPE_STEP = 1e-8;
/** An easing may pass a distance more than once, so it is searched in this many parts. */
const SEARCH_PARTS = 64;

/** Takes a time over each lap, however fast that is. */
export class DurationPace implements Pace {
  private readonly duration: number;
  private readonly easing: Easing | undefined;
  /** The journey's laps, measured in milliseconds. */
  private time: Laps;

  constructor(duration: number, easing: Easing | undefined) {
    this.duration = duration;
    this.easing = easing;
    this.time = new Laps(duration, 1);
  }

  takeUp(journey: Journey, placing: Placing): void {
    const elapsed = this.elapsedAfter(placing, journey);
    this.time = new Laps(this.duration, journey.lastLap + 1);
    this.time.moveTo(journey.lap, elapsed);
    const takesTime = this.duration > 0 && journey.lapLength > 0;
    if (takesTime) this.follow(journey);
  }

  moving(journey: Journey): boolean {
    return !journey.arrived;
  }

  advance(journey: Journey, milliseconds: number): number {
    if (journey.lapLength === 0) return milliseconds;
    const leftOver = milliseconds === 0 ? 0 : this.time.advance(milliseconds);
    this.follow(journey);
    return leftOver;
  }

  /** By the easing's slope, so that the length of the tick does not matter. */
  speed(journey: Journey): number {
    if (journey.arrived || this.duration === 0) return 0;
    const step = this.duration * SLOPE_STEP;
    const soon = journey.positionAt(this.offsetAt(journey, this.time.offset + step));
    const perSecond = (journey.way * (soon - journey.position) * 1000) / step;
    return Number.isNaN(perSecond) ? 0 : clamp(perSecond, -MAX_NUMBER, MAX_NUMBER);
  }

  private follow(journey: Journey): void {
    const { lap, offset: elapsed } = this.time;
    journey.moveTo(lap, this.offsetAt(journey, elapsed), elapsed === this.duration);
  }

  private offsetAt({ lapLength }: Journey, elapsed: number): number {
    return lapLength * easedShare(elapsed, this.duration, this.easing);
  }

  /** How far into its lap's time the mover is, once it has been placed. */
  private elapsedAfter(placing: Placing, journey: Journey): number {
    const elapsed = this.time.offset;
    if (placing.by === 'start') return 0;
    if (placing.by === 'keepProgress') return elapsed;
    if (!('earlier' in placing)) return this.timeOf(journey, 0);

    // An overshoot that is still beyond the new lap's end plays out. No time would fit it better.
    const { earlier } = placing;
    const isBeyond = earlier.offset > earlier.lapLength && earlier.offset > journey.lapLength;
    const isAsBefore = journey.hasLapsOf(earlier) && journey.offset === earlier.offset;
    const staysInStep = isAsBefore || isBeyond || earlier.offset < 0;
    return staysInStep ? elapsed : this.timeOf(journey, elapsed);
  }

  /** The time, of those closest to `near`, at which the easing is at the journey's offset. */
  private timeOf(journey: Journey, near: number): number {
    const { duration } = this;
    if (journey.offset >= journey.lapLength) return duration;
    if (journey.offset <= 0) return 0;

    const isShort = (time: number): boolean => this.offsetAt(journey, time) < journey.offset;
    const wasShort = isShort(near);
    for (let parts = 1; parts <= SEARCH_PARTS; parts++) {
      const reach = (duration * parts) / SEARCH_PARTS;
      const later = Math.min(near + reach, duration);
      const sooner = Math.max(near - reach, 0);
      if (isShort(later) !== wasShort) return bisect(near, later, (t) => isShort(t) === wasShort);
      if (isShort(sooner) !== wasShort) return bisect(sooner, near, (t) => isShort(t) !== wasShort);
    }
    return near;
  }
}
