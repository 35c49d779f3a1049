import { of } from 'rxjs';
import { describe, it } from 'vitest';
import { arcLength, waypointsPassed } from 'wayline';
import { marbleClock } from 'wayline/testing';
import { along, marbles } from '../support/motion.js';

describe('waypointsPassed', () => {
  it(
    'reports all that one tick crosses, once each and in order; the last and not the first',
    marbles(({ expectObservable }) => {
      const clock = marbleClock('-a-b------c', { a: 5, b: 15, c: 99 });
      const passed$ = of(along(0, 10, 12, 14, 30)).pipe(
        arcLength({ speed: 1000, clock }),
        waypointsPassed(),
      );
      expectObservable(passed$).toBe('---(abc)--(d|)', {
        a: { x: 10 },
        b: { x: 12 },
        c: { x: 14 },
        d: { x: 30 },
      });
    }),
  );

  it(
    'reports repeated points, and one landed on exactly, once each',
    marbles(({ expectObservable }) => {
      const clock = marbleClock('-t----t', 10);
      const passed$ = of(along(0, 0, 10, 10, 20)).pipe(
        arcLength({ speed: 1000, clock }),
        waypointsPassed(),
      );
      expectObservable(passed$).toBe('a(bc)-(d|)', {
        a: { index: 1 },
        b: { index: 2 },
        c: { index: 3 },
        d: { index: 4 },
      });
    }),
  );

  it(
    'fails on a pose that is not on a path',
    marbles(({ expectObservable }) => {
      expectObservable(of({ x: 0, y: 0, heading: 0 }).pipe(waypointsPassed())).toBe(
        '#',
        {},
        { code: 'invalid-argument' },
      );
    }),
  );
});
