import { expect, test } from 'vitest';
import { catmullRom, parseSvgPath, polyline } from 'wayline';
import { speedBands, speedsAlong } from '$site/editor/model/speeds.js';

const LIMITS = { acceleration: 2, braking: 4, cornering: 5 };

test('a loop is coloured by its flying lap', () => {
  const stadium = parseSvgPath('M0 0h100a20 20 0 0 1 0 40H0a20 20 0 0 1 0-40Z');
  const speeds = speedsAlong(stadium, 30, LIMITS, []).map(({ speed }) => speed);
  // A bend allows √(5 × 20), and a straight adds 2 × 100 × (2 × 4) / (2 + 4) to its square.
  expect(Math.min(...speeds)).toBeCloseTo(10, 1);
  expect(Math.max(...speeds)).toBeCloseTo(Math.sqrt(100 + 800 / 3), 0);
});

test('the road is slowest at its ends and at a wait, and fastest between them', () => {
  const line = polyline([
    [0, 0],
    [400, 0],
  ]);
  const bands = speedBands(line, speedsAlong(line, 10, LIMITS, [200]), 10);
  const startsOf = (d) => [...d.matchAll(/M([\d.]+)/g)].map(([, x]) => Math.round(x / 10) * 10);
  expect(startsOf(bands[0])).toEqual([0, 200, 400]);
  expect(startsOf(bands.at(-1))).toEqual([20, 220]);
});

test.for([1e-9, 1e9])(
  'a speed or a limit of %d, which can be typed, is coloured or left out',
  (extreme) => {
    for (const size of [1e-6, 1e9]) {
      const path = catmullRom(
        [
          [0, 0],
          [size, 0],
          [size, size],
        ],
        { closed: true },
      );
      for (const key of ['speed', ...Object.keys(LIMITS)]) {
        const { speed, ...limits } = { speed: 30, ...LIMITS, [key]: extreme };
        const bands = speedBands(path, speedsAlong(path, speed, limits, [0]), speed);
        expect(bands.join('')).toMatch(/^[-\d.eML ]*$/);
      }
    }
  },
);
