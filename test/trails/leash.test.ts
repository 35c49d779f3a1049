import { describe, it } from 'vitest';
import { headTrail, leash } from 'wayline';
import { marbles } from '../support/motion.js';

describe('leash', () => {
  it(
    'pulls across the edge of a wrapping trail',
    marbles(({ cold, expectObservable }) => {
      const trail$ = headTrail(cold('ab|', { a: [90, 9], b: [2, 9] }), {
        wrap: { width: 100, height: 100 },
      });
      expectObservable(trail$.pipe(leash({ count: 2, spacing: 5 }))).toBe('ab|', {
        a: [{ x: 90 }, { x: 90 }],
        b: [{ x: 97, heading: 0 }, { x: 92 }],
      });
    }),
  );

  it(
    'pulls each follower only when its rope is taut, across corners',
    marbles(({ cold, expectObservable }) => {
      const head$ = cold('abcde|', { a: [0, 0], b: [4, 0], c: [25, 0], d: [20, 0], e: [27, 16] });
      expectObservable(head$.pipe(leash({ count: 2, spacing: 10 }))).toBe('aaccd|', {
        a: [
          { x: 0, y: 0 },
          { x: 0, y: 0 },
        ],
        c: [
          { x: 15, y: 0 },
          { x: 5, y: 0 },
        ],
        d: [
          { x: 21, y: 8, heading: Math.atan2(4, 3) },
          { x: 21 - 4 * Math.sqrt(5), y: 8 - 2 * Math.sqrt(5) },
        ],
      });
    }),
  );

  it(
    'adds followers at the tail and drops them from it, behind a trail too',
    marbles(({ hot, expectObservable }) => {
      const count = hot('1-2-0', { 0: 0, 1: 1, 2: 2 });
      const trail$ = headTrail(hot('ab---|', { a: [0, 0], b: [30, 0] }));
      expectObservable(trail$.pipe(leash({ count, spacing: 10 }))).toBe('abc-d|', {
        a: [{ x: 0 }],
        b: [{ x: 20 }],
        c: [{ x: 20 }, { x: 20 }],
        d: [],
      });
    }),
  );
});
