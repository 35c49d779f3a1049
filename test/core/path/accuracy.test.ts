import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bezier, catmullRom, parseSvgPath } from 'wayline/core';
import { gap, turn } from '../../support/expect.js';
import { bezierSpan, catmullRomSpans, truePoses } from '../../support/oracle.js';
import { runs, seeded, unevenPoints } from '../../support/random.js';

const seeds = fc.integer({ min: 0, max: 2 ** 30 });

function expectTrue(path, spans, random, tolerance, probes = 120) {
  const { length, poses } = truePoses(spans, random, probes);
  expect(Math.abs(path.length - length)).toBeLessThan(tolerance);
  for (const pose of poses) {
    const found = path.at(pose.distance);
    expect(gap(found, pose)).toBeLessThan(tolerance);
    if (!pose.nearCusp) expect(Math.abs(turn(found.heading, pose.heading))).toBeLessThan(1e-4);
  }
}

function defaultTolerance(path) {
  const { width, height } = path.bounds();
  return Math.min(1e-3, 1e-5 * Math.hypot(width, height));
}

describe.each([1e-3, 1, 300, 1e6])('splines with steps up to %d', (scale) => {
  it.each([
    [2, 12, 25],
    [13, 100, 5],
    [1000, 1000, 2],
  ])('of %d to %d uneven points are within the default tolerance', (min, max, count) => {
    const alphas = fc.constantFrom(0, 0.5, 1);
    const property = fc.property(
      seeds,
      fc.integer({ min, max }),
      alphas,
      fc.boolean(),
      (seed, size, alpha, loop) => {
        const random = seeded(seed);
        const points = unevenPoints(random, size, scale);
        const options = { alpha, closed: loop && size > 2 };
        const path = catmullRom(points, options);
        expectTrue(path, catmullRomSpans(points, options), random, defaultTolerance(path));
      },
    );
    fc.assert(property, runs(count));
  });
});

describe('accuracy', () => {
  it.each([10, 0.1, 1e-5, 1e-8])('meets a tolerance of %d', (tolerance) => {
    const random = seeded(7);
    const points = unevenPoints(random, 20, 300);
    expectTrue(catmullRom(points, { tolerance }), catmullRomSpans(points), random, tolerance, 400);
  });

  it('holds on cubics with loops, cusps, reversals and controls on their ends', () => {
    const onGrid = fc.integer({ min: 0, max: 3 }).map((cell) => cell * 100);
    const controls = fc.array(fc.tuple(onGrid, onGrid), { minLength: 4, maxLength: 4 });
    const nudges = fc.constantFrom(0, 1e-9, 1e-4, 0.1, 5);
    const property = fc.property(controls, nudges, seeds, (grid, nudge, seed) => {
      fc.pre(new Set(grid.map(String)).size > 1);
      const random = seeded(seed);
      const points = grid.map(([x, y]) => [x + nudge * random(), y + nudge * random()]);
      const path = bezier(points);
      expectTrue(path, [bezierSpan(points)], random, defaultTolerance(path), 40);
    });
    fc.assert(property, runs(300));
  });

  it('does not drift over a thousand cusps', () => {
    const path = parseSvgPath(`M0 0${'c100 100 0 100 100 0'.repeat(1000)}`);
    const each = 100 * (2 * Math.SQRT2 - 1);
    expect(gap(path.at(999.5 * each), { x: 99_950, y: 75 })).toBeLessThan(1e-3);
  });

  it.each([
    [0.01, 1],
    [50, 400],
    [1e6, 3],
  ])('follows a circle of radius %d for %d laps', (radius, laps) => {
    const arc = `A${radius} ${radius} 0 0 1`;
    const path = parseSvgPath(
      `M${radius} 0${`${arc} ${-radius} 0${arc} ${radius} 0`.repeat(laps)}`,
    );
    const random = seeded(laps);
    for (let probe = 0; probe < 500; probe++) {
      const angle = random() * laps * 2 * Math.PI;
      const pose = path.at(angle * radius);
      const truth = { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
      expect(gap(pose, truth)).toBeLessThan(
        defaultTolerance(parseSvgPath(`M0 0h${2 * radius}v${2 * radius}`)),
      );
      expect(Math.abs(turn(pose.heading, angle + Math.PI / 2))).toBeLessThan(1e-4);
    }
  });
});
