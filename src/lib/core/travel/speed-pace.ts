import type { Journey } from './journey.js';
import type { Pace } from './pace.js';

/** Goes at a speed, however long that takes. */
export class SpeedPace implements Pace {
  unitsPerSecond = 0;

  moving(journey: Journey): boolean {
    return journey.movesAt(this.unitsPerSecond);
  }

  advance(journey: Journey, milliseconds: number): number {
    const step = (this.unitsPerSecond * milliseconds) / 1000;
    const leftOver = step === 0 ? 0 : journey.advance(step);
    return leftOver === 0 ? 0 : (leftOver * 1000) / this.unitsPerSecond;
  }

  speed(journey: Journey): number {
    return this.moving(journey) ? this.unitsPerSecond : 0;
  }
}
