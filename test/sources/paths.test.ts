import { describe, it } from 'vitest';
import { hermitePath, splinePath, svgPath } from 'wayline';
import { expectFault } from '../support/expect.js';
import { marbles } from '../support/motion.js';

describe.each([
  [
    'splinePath',
    splinePath,
    (x) => [
      [0, 0],
      [x, 0],
    ],
  ],
  ['hermitePath', hermitePath, (x) => [0, x].map((at) => ({ x: at, y: 0, vx: 1, vy: 0 }))],
  ['svgPath', svgPath, (x) => `M0 0H${x}`],
])('%s', (name, source, lineTo) => {
  it(
    'emits a fixed path at once, with its options',
    marbles(({ expectObservable }) => {
      expectObservable(source(lineTo(30), { tolerance: 0.5 })).toBe('(a|)', {
        a: { length: 30, tolerance: 0.5 },
      });
    }),
  );

  it(
    'emits a path for each value, until one is faulty',
    marbles(({ cold, expectObservable }) => {
      const input$ = cold('-a-b-c-a', { a: lineTo(10), b: lineTo(20), c: lineTo(NaN) });
      expectObservable(source(input$)).toBe(
        '-a-b-#',
        { a: { length: 10 }, b: { length: 20 } },
        { name: 'WaylineError' },
      );
    }),
  );

  it(
    'throws for faulty options, even with a streamed input',
    marbles(({ cold }) => {
      expectFault(
        () => source(cold('-'), { tolerence: 1 }),
        'unknown-option',
        new RegExp(`${name} has no option`),
      );
    }),
  );
});
