import type { Ticker } from 'pixi.js';
import { Observable } from 'rxjs';
import type { Clock } from 'wayline';

/** A PixiJS ticker as a clock. */
export function tickerClock(ticker: Ticker): Clock {
  return new Observable((subscriber) => {
    const tick = (): void => subscriber.next(ticker.deltaMS);
    ticker.add(tick);
    return () => ticker.remove(tick);
  });
}
