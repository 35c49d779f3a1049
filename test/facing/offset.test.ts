import { describe, it } from 'vitest';
import { offset } from 'wayline';
import { marbles } from '../support/motion.js';

const east = { x: 0, y: 0, heading: 0, name: 'kept' };
const south = { x: 0, y: 0, heading: Math.PI / 2 };

describe('offset', () => {
  it(
    "shifts to the mover's right, and keeps other fields",
    marbles(({ cold, expectObservable }) => {
      expectObservable(
        cold('a-b-c|', { a: east, b: south, c: [east, south] }).pipe(offset(5)),
      ).toBe('a-b-c|', {
        a: { x: 0, y: 5, heading: 0, name: 'kept' },
        b: { x: -5, y: 0 },
        c: [{ y: 5 }, { x: -5 }],
      });
    }),
  );

  it(
    'moves a parked pose when the side changes, without passing its waypoints again',
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const side = hot('  --a-a-b---c', { a: 3, b: -3, c: 9 });
      const poses$ = hot('p-------|', { p: { ...east, passed: [{}] } });
      expectObservable(poses$.pipe(offset(side))).toBe('p-a---b-|', {
        p: { y: 0, passed: [{}] },
        a: { y: 3, passed: [] },
        b: { y: -3 },
      });
      expectSubscriptions(side.subscriptions).toBe('^-------!');
    }),
  );
});
