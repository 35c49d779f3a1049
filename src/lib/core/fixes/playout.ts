import { clamp } from '../numbers.js';

/** How much faster or slower than real time the playhead runs, to correct itself unseen. */
const SLEW = 0.04;
/** How many of the latest arrivals the sender's clock and the network are judged by. */
const MEMORY = 64;
/** Room for a later fix than any so far: this many times the usual step between their latencies. */
const LATENCY_MARGIN = 8;

interface Arrival {
  time: number;
  /** The fix's time less our own when it came: greatest for the fix that came fastest. */
  offset: number;
}

/**
 * Keeps a playhead `delay` behind the fixes as they arrive, as a jitter buffer does for sound.
 *
 * Small errors are slewed away. A large one, as after a silence, is made up within `delay`.
 */
export class Playout {
  /** The time that is being shown, on the fixes' clock. */
  playhead = 0;

  private readonly delay: number;
  /** The ticks so far. It stands still at rest, so arrivals before a rest say nothing after it. */
  private now = 0;
  private arrivals: Arrival[] = [];
  /** Milliseconds still to gain, or to lose, at `SLEW`. */
  private drift = 0;
  /** Milliseconds still to gain, at `hurry` for each one that passes. */
  private backlog = 0;
  private hurry = 0;
  private caughtUpAt = 0;

  constructor(delay: number) {
    this.delay = delay;
  }

  /** The time that a fix would have if it came now, as fast as any has. */
  get present(): number {
    return this.now + this.fastest().offset;
  }

  /** How fast the playhead is running. */
  get rate(): number {
    return 1 + Math.sign(this.drift) * SLEW + (this.backlog > 0 ? this.hurry : 0);
  }

  /**
   * A time for a fix that has none, and has just come after one for `previous`. Two that the network
   * has bunched together are moved apart, or the marker would dart between them.
   */
  timeAfter(previous: number): number {
    const spaced = Math.min(previous + this.usualInterval() / 2, this.present + this.delay / 2);
    return Math.max(this.present, previous, spaced);
  }

  /** Starts again from `playhead`, so as to reach the fix that has just come in `delay`. */
  restart(playhead: number, time: number): void {
    this.playhead = playhead;
    this.arrivals = [{ time, offset: time - this.now }];
    this.catchUp();
  }

  /** Learns from a fix that has just come. */
  note(time: number): void {
    this.arrivals.push({ time, offset: time - this.now });
    if (this.arrivals.length > MEMORY) this.arrivals.shift();

    this.drift = this.present - this.lag() - this.playhead - this.backlog;
    const isInBurst = this.now === this.caughtUpAt;
    if (isInBurst || this.drift > this.delay) this.catchUp();
  }

  /** Makes at once the corrections that cannot be seen while the marker waits to set off at `time`. */
  adjustBefore(time: number): void {
    const gained = Math.min(this.backlog, time - this.playhead);
    const lost = Math.max(-this.drift, 0);
    this.playhead += gained - lost;
    this.backlog -= gained;
    this.drift += lost;
  }

  advance(milliseconds: number): void {
    const slewed = clamp(this.drift, -SLEW * milliseconds, SLEW * milliseconds);
    const hurried = Math.min(this.backlog, this.hurry * milliseconds);
    this.drift -= slewed;
    this.backlog -= hurried;
    this.playhead += milliseconds + slewed + hurried;
    this.now += milliseconds;
  }

  private catchUp(): void {
    // The others were held up with it, which says nothing about the fixes to come.
    this.arrivals = [this.fastest()];
    this.caughtUpAt = this.now;
    this.playhead = Math.min(this.playhead, this.present - this.delay);
    this.backlog = this.present - this.delay - this.playhead;
    this.hurry = this.backlog / this.delay;
    this.drift = 0;
  }

  private fastest(): Arrival {
    return this.arrivals.reduce((best, next) => (next.offset > best.offset ? next : best));
  }

  /** How far behind to stay: `delay`, or up to twice that if the next fix would often be missing. */
  private lag(): number {
    const { offset } = this.fastest();
    const latencies = this.arrivals.map((arrival) => offset - arrival.offset);
    const worst = Math.max(...latencies.filter((latency) => latency <= this.delay));
    const feared = Math.min(worst * (1 + LATENCY_MARGIN / latencies.length), this.delay);
    return clamp(this.usualInterval() + feared, this.delay, 2 * this.delay);
  }

  /** The lower median, which lost fixes do not raise. */
  private usualInterval(): number {
    const times = this.arrivals.map(({ time }) => time).sort(ascending);
    const intervals = times.slice(1).map((time, index) => time - times[index]);
    return intervals.sort(ascending)[(intervals.length - 1) >> 1] ?? 0;
  }
}

function ascending(a: number, b: number): number {
  return a - b;
}
