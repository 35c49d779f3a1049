import { of, range, map } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { riders } from 'wayline';
import { expectFault, watch } from '../support/expect.js';
import { marbles, pluck } from '../support/motion.js';

const car = (frame, heading = 0) => ({ x: 100, y: 100, heading, frame });
const framesWithPassengerOnTop = (inFront) => {
  const seats = [
    { name: 'driver', offset: [0, 5] },
    { name: 'passenger', offset: [0, -5], inFront },
  ];
  const { values } = watch(
    range(38).pipe(
      map((frame) => car(frame)),
      riders(seats),
    ),
  );
  return pluck(
    values.filter((pose) => pose.riders.at(-1).name === 'passenger'),
    'frame',
  );
};

describe('riders', () => {
  it(
    'turns one offset with the heading, and takes one for each frame as it stands',
    marbles(({ cold, expectObservable }) => {
      const seats = [
        { name: 'driver', offset: { x: 4, y: 2 } },
        { name: 'dog', offset: [[1, 1], { x: -3, y: 7 }] },
      ];
      expectObservable(
        cold('a-b|', { a: car(0), b: [car(1, Math.PI / 2)] }).pipe(riders(seats)),
      ).toBe('a-b|', {
        a: {
          ...car(0),
          riders: [
            { name: 'dog', x: 101, y: 101 },
            { name: 'driver', x: 104, y: 102 },
          ],
        },
        b: [
          {
            riders: [
              { name: 'dog', x: 97, y: 107 },
              { name: 'driver', x: 98, y: 104 },
            ],
          },
        ],
      });
    }),
  );

  it('puts a seat on top within its range, which is inclusive and may wrap', () => {
    expect(framesWithPassengerOnTop([9, 27])).toEqual(
      Array.from({ length: 19 }, (_, at) => 9 + at),
    );
    expect(framesWithPassengerOnTop([36, 1])).toEqual([0, 1, 36, 37]);
    expect(framesWithPassengerOnTop(undefined)).toEqual([]);
  });

  it('fails on a pose without a frame, or beyond the offsets', () => {
    const seat = riders([{ name: 'dog', offset: [[0, 0]] }]);
    expect(watch(of(car(undefined)).pipe(seat)).error.message).toMatch(/as facing adds/);
    expect(watch(of(car(5)).pipe(seat)).error.message).toMatch(
      /"dog" must be long enough for frame 5/,
    );
  });

  it('names a faulty seat', () => {
    expectFault(
      () => riders([{ name: 'a', offset: [0, 0], infront: [1, 2] }]),
      'unknown-option',
      /seats\[0\]/,
    );
    expectFault(
      () => riders([{ name: 'a', offset: [0, 0], inFront: 9 }]),
      'invalid-argument',
      /inFront/,
    );
  });
});
