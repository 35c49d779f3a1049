import type { Ticker } from 'pixi.js';
import { Observable } from 'rxjs';
import type { Clock } from 'wayline';

/** A PixiJS ticker as a clock. */
export function tickerClock(ticker: Ticker): Clock {
  return new Observable((subscriber) => {
    const tick = (): void => subscriber.next(ticker.deltaMS);
    const join = (): Ticker => ticker.add(tick);
    // First in the next frame, since a mover that starts during this one must not be given it.
    ticker.addOnce(join, undefined, Infinity);
    return () => {
      // A ticker that has been destroyed has no listeners, and throws.
      if (ticker.count > 0) ticker.remove(join).remove(tick);
    };
  });
}
