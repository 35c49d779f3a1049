import { clamp } from '../numbers.js';
import type { Stepper } from '../stepper.js';
import { Laps } from '../travel/laps.js';
import type { Repeat } from '../travel/plan.js';
import type { Span } from './turn.js';

/** A time that runs between two ends at a rate, and can be moved by hand. */
export class Playhead implements Stepper<never, number> {
  /** How many of its inputs might still emit. */
  openInputs = 0;
  private readonly span: Span;
  private readonly repeat: Repeat | undefined;
  private readonly laps: Laps;
  private rate = 0;
  private skipping = false;
  private hasOpened = false;

  constructor(span: Span, repeat: Repeat | undefined) {
    const isEndless = repeat !== undefined;
    this.span = span;
    this.repeat = repeat;
    this.laps = new Laps(span.duration, isEndless ? Infinity : 1, isEndless);
    this.laps.moveTo(0, 0);
  }

  moving(): boolean {
    return !this.skipping && this.laps.movesAt(this.rate);
  }

  finished(): boolean {
    const { laps } = this;
    return laps.lapLength === 0 || (this.openInputs === 0 && !laps.movesAt(this.rate));
  }

  opening(): number {
    this.hasOpened = true;
    return this.time();
  }

  accept(): undefined {
    return undefined;
  }

  tick(milliseconds: number): number | undefined {
    if (milliseconds === 0) return undefined;
    this.laps.advance(this.rate * milliseconds);
    return this.time();
  }

  /** Emits nothing for the time that it has, so a slider can both show the time and set it. */
  seek(time: number): number | undefined {
    const before = this.time();
    if (time === before) return undefined;
    const elapsed = clamp(time - this.span.start, 0, this.laps.lapLength);
    this.laps.moveTo(this.laps.lap, this.mirrored(elapsed));
    this.skipAhead();
    return this.timeIfNot(before);
  }

  setRate(rate: number): number | undefined {
    this.rate = rate;
    return this.skipAhead();
  }

  setSkipping(skipping: boolean): number | undefined {
    this.skipping = skipping;
    return this.skipAhead();
  }

  private skipAhead(): number | undefined {
    if (!this.skipping || this.repeat || this.rate === 0) return undefined;
    const before = this.time();
    this.laps.moveTo(0, this.rate > 0 ? this.laps.lapLength : 0);
    return this.timeIfNot(before);
  }

  private timeIfNot(before: number): number | undefined {
    return this.hasOpened && this.time() !== before ? this.time() : undefined;
  }

  private time(): number {
    const { start, duration, end } = this.span;
    const elapsed = this.mirrored(this.laps.offset);
    // Rounding in the sum must not leave it just short of its end.
    return elapsed === duration ? end : start + elapsed;
  }

  /** Turns an offset into a lap into the time since the start, or the reverse. */
  private mirrored(value: number): number {
    const isWayBack = this.repeat === 'pingPong' && this.laps.lap % 2 !== 0;
    return isWayBack ? this.laps.lapLength - value : value;
  }
}
