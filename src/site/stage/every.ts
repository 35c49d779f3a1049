import { distinctUntilChanged, map, scan } from 'rxjs';
import type { Observable } from 'rxjs';
import { frameClock } from 'wayline';
import type { Clock } from 'wayline';

/** Counts 0, 1, 2… from the first tick, one every `ms` of a clock's time, so it pauses with it. */
export function every(ms: number, clock: Clock = frameClock()): Observable<number> {
  return clock.pipe(
    scan((time, delta) => time + delta, 0),
    map((time) => Math.floor(time / ms)),
    distinctUntilChanged(),
  );
}
