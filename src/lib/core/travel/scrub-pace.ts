import type { Journey } from './journey.js';
import type { Pace } from './pace.js';

/** Stands at a share of the way, which is set from outside. Time means nothing to it. */
export class ScrubPace implements Pace {
  progress = 0;

  takeUp(journey: Journey): void {
    this.advance(journey);
  }

  moving(): boolean {
    return false;
  }

  advance(journey: Journey): number {
    journey.moveTo(0, this.progress * journey.lapLength);
    return 0;
  }

  speed(): number {
    return 0;
  }
}
