import { Subject, tap } from 'rxjs';
import { crowd, polyline } from 'wayline';
import { manualClock } from 'wayline/testing';
import { watch } from '../support/expect.js';

/** A closed path, 400 round. */
export const square = () =>
  polyline(
    [
      [0, 0],
      [100, 0],
      [100, 100],
      [0, 100],
    ],
    { closed: true },
  );

/** Starts a crowd on a manual clock. `log` gathers the waypoints passed, as `id:index`. */
export function startCrowd(options = {}) {
  const [orders$, clock, log] = [new Subject(), manualClock(), []];
  const ticks$ = new Subject();
  clock.subscribe(ticks$);
  const note = ({ passed }) => log.push(...passed.map(nameOf));
  const seen = watch(orders$.pipe(crowd({ frames: 4, ...options, clock: ticks$ }), tap(note)));
  return Object.assign(seen, {
    orders$,
    clock,
    log,
    send: (...orders) => orders$.next(orders),
    /** A column of the latest frame, to six decimals. */
    read: (column) => Array.from(seen.last[column], (value) => Math.round(value * 1e6) / 1e6 + 0),
    isTicking: () => ticks$.observed,
  });
}

const nameOf = ({ id, waypoint }) => `${id}:${waypoint.index}`;
