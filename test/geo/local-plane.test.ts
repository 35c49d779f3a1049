import { describe, expect, it } from 'vitest';
import { geoLine, localPlane } from 'wayline/geo';
import { expectFault, expectNear, gap, turn } from '../support/expect.js';
import { chord } from './oracle.js';

describe('localPlane', () => {
  it('has x east and y south, in metres', () => {
    const { toPlane } = localPlane([0, 0]);
    expect(toPlane([0, 0])).toEqual({ x: 0, y: 0 });
    expectNear(toPlane([1, 0]), { x: (6378137 * Math.PI) / 180, y: 0 }, 1e-6);
    expectNear(toPlane([0, 1]), { x: 0, y: -110574.389 }, 1e-3);
  });

  it.each([
    [10.75, 59.91],
    [179.99, -17],
    [30, 90],
  ])('converts there and back around (%d, %d)', (...origin) => {
    const { toPlane, toGlobe } = localPlane(origin);
    for (const x of [0, 0.01, -700, 9e4]) {
      const pose = { x, y: x / 3, heading: 2, data: 'kept' };
      const back = toPlane(toGlobe(pose));
      expectNear(back, pose, 1e-6);
      expect(Object.keys(back).sort()).toEqual(Object.keys(pose).sort());
    }
  });

  it('keeps longitude continuous across the antimeridian', () => {
    expect(localPlane([179.99, 0]).toGlobe([5000, 0]).lng).toBeGreaterThan(180);
  });

  it.each([1e4, 1e5])('is as accurate as it says, %d m out', (r) => {
    const { toGlobe } = localPlane([0, 0]);
    const [a, b] = [-5, 5].map((y) => ({ x: r, y }));
    const error = gap(a, b) / chord(toGlobe(a), toGlobe(b)) - 1;
    const bound = (r / 6357e3) ** 2 / 6;
    expect(error / bound).toBeCloseTo(1, 2);
  });

  it('gives the heading in which the flat point moves, far from the origin too', () => {
    const { toPlane } = localPlane([0, 50]);
    const line = geoLine([
      [30, 60],
      [31, 65],
    ]);
    const [back, here, front] = [999, 1000, 1001].map((distance) => toPlane(line.at(distance)));
    expectNear(turn(here.heading, Math.atan2(front.y - back.y, front.x - back.x)), 0, 1e-7);
  });

  it('converts the waypoints that a pose has passed, and keeps times', () => {
    const { toPlane } = localPlane([5, 5]);
    expect(toPlane({ lng: 5, lat: 5, passed: [{ lng: 5, lat: 5, time: 3 }] })).toEqual({
      x: 0,
      y: 0,
      passed: [{ x: 0, y: 0, time: 3 }],
    });
  });

  it('refuses what is no place', () => {
    expectFault(() => localPlane([0, 91]), 'invalid-argument', /origin\.lat.*swapped/);
    expectFault(() => localPlane([0, 0]).toGlobe([NaN, 0]), 'invalid-argument', /point\.x/);
  });
});
