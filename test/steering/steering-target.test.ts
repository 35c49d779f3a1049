import { describe, expect, it } from 'vitest';
import { arcLength, facing38, steeringTarget } from 'wayline';
import { marbleClock } from 'wayline/testing';
import { expectFault, watch } from '../support/expect.js';
import { marbles } from '../support/motion.js';

const from = { x: 0, y: 0, heading: 0 };

describe('steeringTarget', () => {
  it(
    'starts each plan at the pose where the last one ends',
    marbles(({ cold, expectObservable }) => {
      const targets$ = cold('-a-b|', { a: [10, 500], b: [10, 500] });
      const end = 60 - 5 * Math.PI;
      expectObservable(steeringTarget(targets$, { from, turnRadius: 10, maxLength: 50 })).toBe(
        '-a-b|',
        {
          a: {
            waypoints: [
              { x: 0, y: 0 },
              { x: 10, y: end },
            ],
          },
          b: {
            length: 50,
            waypoints: [
              { x: 10, y: end },
              { x: 10, y: end + 50 },
            ],
          },
        },
      );
    }),
  );

  it(
    'composes with arcLength and facing38',
    marbles(({ expectObservable }) => {
      const plane$ = steeringTarget([0, 20], { from, turnRadius: 10 }).pipe(
        arcLength({ clock: marbleClock('-t', 999) }),
        facing38(),
      );
      expectObservable(plane$).toBe('a(b|)', {
        a: { x: 0, frame: 0 },
        b: { x: 0, y: 20, frame: 19 },
      });
    }),
  );

  it('shows a parked unit when the first target is from', () => {
    const parked = { x: 4, y: 5, heading: 2 };
    expect(watch(steeringTarget(parked, { from: parked, turnRadius: 9 })).last.at(0)).toEqual(
      parked,
    );
  });

  it('needs a start', () => {
    expectFault(
      () => steeringTarget([1, 1], { turnRadius: 9 }),
      'invalid-argument',
      /from must be/,
    );
  });
});
