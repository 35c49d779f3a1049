import { of } from 'rxjs';
import { describe, it } from 'vitest';
import { scrub } from 'wayline';
import { along, marbles } from '../support/motion.js';

describe('scrub', () => {
  it(
    'follows the progress both ways, clamped, facing forward and reporting waypoints',
    marbles(({ hot, expectObservable }) => {
      const progress$ = hot('--a-b-c-|', { a: 0.75, b: 7, c: 0.1 });
      expectObservable(of(along(0, 100, 200)).pipe(scrub(progress$))).toBe('s-a-b-c-|', {
        s: { x: 0, passed: [] },
        a: { x: 150, progress: 0.75, speed: 0, passed: [{ index: 1 }] },
        b: { x: 200, arrived: true, passed: [{ index: 2 }] },
        c: { x: 20, heading: 0, arrived: false, passed: [{ index: 1 }] },
      });
    }),
  );

  it(
    'keeps its progress on a new path, and waits for both inputs to complete',
    marbles(({ hot, expectObservable }) => {
      const paths$ = hot('-p-q-|', { p: along(0, 100), q: along(0, 400) });
      expectObservable(paths$.pipe(scrub(0.5))).toBe('-a-b-|', { a: { x: 50 }, b: { x: 200 } });
    }),
  );

  it(
    'spreads the progress between from and to',
    marbles(({ expectObservable }) => {
      const pose$ = of(along(0, 100)).pipe(scrub(0.25, { from: '100%', to: 20 }));
      expectObservable(pose$).toBe('(a|)', { a: { x: 80, heading: Math.PI } });
    }),
  );

  it(
    'fails on a progress of NaN',
    marbles(({ hot, expectObservable }) => {
      const pose$ = of(along(0, 9)).pipe(scrub(hot('-n', { n: NaN })));
      expectObservable(pose$).toBe('a#', { a: { x: 0 } }, { code: 'invalid-argument' });
    }),
  );
});
