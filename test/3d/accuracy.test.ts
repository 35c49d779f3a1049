import fc from 'fast-check';
import { Euler, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { bezier3, catmullRom3 } from 'wayline/3d';
import { catmullRom } from 'wayline/core';
import { bezierSpan, carriedAlong, catmullRomSpans, truePoses } from '../support/oracle.js';
import { runs, seeded, unevenPoints } from '../support/random.js';
import { expectSound, expectVector, gap3, vector, wander } from './support.js';

const seeds = fc.integer({ min: 0, max: 2 ** 30 });
const orients = fc.constantFrom('upright', 'transport');

function expectTrue(path, spans, random, probes = 30) {
  const { width, height, depth } = path.bounds();
  const tolerance = Math.min(1e-3, 1e-5 * Math.hypot(width, height, depth));
  const { length, poses } = truePoses(spans, random, probes);
  expect(Math.abs(path.length - length)).toBeLessThan(tolerance);
  for (const pose of poses) {
    const found = path.at(pose.distance);
    expect(gap3(found, pose)).toBeLessThan(tolerance);
    if (!pose.nearCusp) expect(gap3(found.forward, pose.forward)).toBeLessThan(1e-4);
    expectSound(found);
  }
  for (const { distance } of path.waypoints) expectSound(path.at(distance));
}

describe.each([1e-3, 1, 300, 1e6])('splines in space with steps up to %d', (scale) => {
  it('are within the default tolerance, with repeated points and vertical runs', () => {
    const shapes = fc.record({
      size: fc.integer({ min: 3, max: 12 }),
      vertical: fc.constantFrom(0, 0.5, 1),
      alpha: fc.constantFrom(0, 0.5, 1),
      closed: fc.boolean(),
      orient: orients,
    });
    const property = fc.property(seeds, shapes, (seed, { size, vertical, ...options }) => {
      const random = seeded(seed);
      const points = wander(random, size, scale, vertical);
      const repeated = points.flatMap((point) => (random() < 0.2 ? [point, point] : [point]));
      expectTrue(catmullRom3(repeated, options), catmullRomSpans(points, options), random);
    });
    fc.assert(property, runs(15));
  });
});

describe('accuracy in space', () => {
  it('does not drift over a thousand points', () => {
    const random = seeded(5);
    const points = wander(random, 1000, 300, 0.2);
    expectTrue(catmullRom3(points), catmullRomSpans(points), random);
  });

  it('holds on cubics with loops, cusps, reversals and controls on their ends', () => {
    const onGrid = fc.integer({ min: 0, max: 2 }).map((cell) => cell * 100);
    const controls = fc.array(fc.tuple(onGrid, onGrid, onGrid), { minLength: 4, maxLength: 4 });
    const nudges = fc.constantFrom(0, 1e-9, 1e-4, 5);
    const property = fc.property(controls, nudges, orients, seeds, (grid, nudge, orient, seed) => {
      fc.pre(new Set(grid.map(String)).size > 1);
      const random = seeded(seed);
      const points = grid.map((point) => point.map((value) => value + nudge * random()));
      expectTrue(bezier3(points, { orient }), [bezierSpan(points)], random, 10);
    });
    fc.assert(property, runs(60));
  });

  it('gives the answers of a flat spline that is tilted into space', () => {
    const tilt = ([x, y]) => new Vector3(x, y, 0).applyEuler(new Euler(0.7, -1.1, 2));
    const points = unevenPoints(seeded(9), 12, 200);
    const flat = catmullRom(points, { closed: true });
    const tilted = catmullRom3(points.map(tilt), { closed: true });
    expect(tilted.length).toBeCloseTo(flat.length, 6);
    for (let distance = 1; distance < flat.length; distance += 7) {
      const { x, y, heading } = flat.at(distance);
      const pose = tilted.at(distance);
      expect(gap3(pose, tilt([x, y]))).toBeLessThan(1e-3);
      expect(gap3(pose.forward, tilt([Math.cos(heading), Math.sin(heading)]))).toBeLessThan(2e-4);
      expect(tilted.curvatureAt(distance)).toBeCloseTo(Math.abs(flat.curvatureAt(distance)), 5);
    }
  });

  it('transports an up as double reflection in tiny steps does', () => {
    const property = fc.property(seeds, (seed) => {
      const random = seeded(seed);
      const points = Array.from({ length: 6 }, () => [0, 1, 2].map(() => 100 * random()));
      const path = catmullRom3(points, { orient: 'transport' });
      let up = vector(path.at(0).up).toArray();
      catmullRomSpans(points).forEach((span, index) => {
        up = carriedAlong(span, up, 1000);
        expectVector(path.at(path.waypoints[index + 1].distance).up, up, 1e-5);
      });
    });
    fc.assert(property, runs(8));
  });
});
