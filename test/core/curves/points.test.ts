import { describe, expect, it } from 'vitest';
import { bezier, catmullRom, hermite, parseSvgPath, polyline } from 'wayline/core';
import { expectFault, expectNear } from '../../support/expect.js';

const zigzag = [
  [0, 0],
  [30, 60],
  [90, 60],
  [120, 0],
];
const resting = (points, options) =>
  hermite(
    points.map(([x, y]) => ({ x, y, vx: 0, vy: 0 })),
    options,
  );

describe.each([
  ['polyline', polyline],
  ['catmullRom', catmullRom],
  ['hermite', resting],
])('%s', (_, curve) => {
  it('refuses no points', () => {
    expectFault(() => curve([]), 'invalid-argument', /an array of 1 or more; found an array of 0/);
  });

  it.each([1, 2, 3, 4])('passes through %d points, open or closed', (count) => {
    for (const closed of [false, true]) {
      const points = zigzag.slice(0, count);
      const path = curve(points, { closed });
      expect(path.closed).toBe(closed);
      expectNear(
        path.waypoints.map(({ distance }) => path.at(distance)),
        points.map(([x, y]) => ({ x, y })),
      );
      const [x, y] = points.at(closed ? 0 : -1);
      expectNear(path.at(path.length), { x, y });
    }
  });

  it('gives a repeated point a waypoint and no length', () => {
    const path = curve([
      [0, 0],
      [10, 0],
      [10, 0],
      [20, 0],
    ]);
    expect(path.length).toBe(20);
    expect(path.waypoints.map(({ distance }) => distance)).toEqual([0, 10, 10, 20]);
    expectNear(path.nearest([12, 5]), { x: 12, y: 0, distance: 12, gap: 5 });
  });

  it('makes a path of no length from one place', () => {
    const path = curve(
      [
        [7, 7],
        [7, 7],
        [7, 7],
      ],
      { closed: true },
    );
    expect([path.length, path.at(3)]).toEqual([0, { x: 7, y: 7, heading: 0 }]);
  });

  it('names a faulty point and a misspelt option', () => {
    expectFault(
      () =>
        curve([
          [0, 0],
          [NaN, 1],
        ]),
      'invalid-argument',
      /\[1\]\.x must be a finite number; found NaN/,
    );
    expectFault(
      () => curve(zigzag, { close: true }),
      'unknown-option',
      /no option "close".*closed/,
    );
  });
});

describe('catmullRom', () => {
  it('with alpha 0 has the tangent (p2 - p0) / 2', () => {
    expect(catmullRom(zigzag, { alpha: 0, ends: 'guide' }).toSvg()).toBe(
      'M30 60C45 70 75 70 90 60',
    );
  });

  it('with guide ends has n - 3 segments, and no waypoint on a guide', () => {
    const path = catmullRom([...zigzag, [150, 50], [200, 0]], { ends: 'guide' });
    expect(path.toSvg().match(/C/g)).toHaveLength(3);
    expect(path.waypoints.map(({ x }) => x)).toEqual([30, 90, 120, 150]);
    expectFault(
      () => catmullRom(zigzag.slice(2), { ends: 'guide' }),
      'invalid-argument',
      /3 or more/,
    );
    expectFault(
      () => catmullRom(zigzag, { ends: 'guide', closed: true }),
      'invalid-argument',
      /closed/,
    );
  });

  it('copes with guides that repeat the end points', () => {
    const doubled = [zigzag[0], ...zigzag, zigzag[3]];
    expect(catmullRom(doubled, { ends: 'guide' }).toSvg()).toBe(catmullRom(zigzag).toSvg());
  });

  it('arrives at and leaves a corner along its chords', () => {
    const path = catmullRom([
      [-50, 40],
      [0, 0],
      { x: 100, y: 0, corner: true },
      [100, 80],
      [160, 120],
    ]);
    const { distance } = path.waypoints[2];
    expectNear(path.at(distance - 1e-7), { heading: 0 }, 1e-6);
    expectNear(path.at(distance), { heading: Math.PI / 2 }, 1e-6);
  });

  it('keeps its shape when a loop repeats its first point', () => {
    const once = catmullRom(zigzag, { closed: true });
    const twice = catmullRom([...zigzag, zigzag[0]], { closed: true });
    expectNear(twice.sample({ count: 20 }), once.sample({ count: 20 }));
  });

  it('carries frame and data, and leaves its input alone', () => {
    const points = Object.freeze([
      Object.freeze({ x: 0, y: 0, frame: 3, data: 'a' }),
      Object.freeze([5, 0]),
    ]);
    expect(catmullRom(points).waypoints).toEqual([
      { x: 0, y: 0, index: 0, distance: 0, frame: 3, data: 'a' },
      { x: 5, y: 0, index: 1, distance: 5 },
    ]);
  });

  it('refuses an alpha outside [0, 1]', () => {
    expectFault(
      () => catmullRom(zigzag, { alpha: 2 }),
      'invalid-argument',
      /alpha must be from 0 to 1; found 2/,
    );
  });
});

describe('hermite', () => {
  it('is the cubic with those end positions and velocities', () => {
    const path = hermite([
      { x: 0, y: 0, vx: 90, vy: 0 },
      { x: 60, y: 60, vx: 0, vy: 120 },
    ]);
    // At t = 1/2 the Hermite basis is 1/2, 1/8, 1/2 and -1/8.
    expect(path.nearest([30 + 90 / 8, 30 - 120 / 8]).gap).toBeLessThan(1e-3);
    expect(path.toSvg()).toBe('M0 0C30 0 60 20 60 60');
  });

  it('names a missing velocity', () => {
    expectFault(() => hermite([{ x: 0, y: 0, vx: 1 }]), 'invalid-argument', /knots\[0\]\.vy/);
  });
});

describe('bezier', () => {
  it('chains cubics, with waypoints on their ends only', () => {
    const path = bezier([...zigzag, [130, -20], [150, -20], [160, 0]]);
    expect(path.toSvg()).toBe('M0 0C30 60 90 60 120 0C130 -20 150 -20 160 0');
    expect(path.waypoints.map(({ x }) => x)).toEqual([0, 120, 160]);
  });

  it('closes by a curve or by a line', () => {
    expect(bezier(zigzag.slice(0, 3), { closed: true }).toSvg()).toBe('M0 0C30 60 90 60 0 0Z');
    expect(bezier(zigzag, { closed: true }).length).toBe(
      parseSvgPath('M0 0C30 60 90 60 120 0Z').length,
    );
  });

  it.each([0, 2, 3, 5])('refuses %d points', (count) => {
    expectFault(() => bezier(Array(count).fill([1, 2])), 'invalid-argument', /controlPoints/);
  });

  it('takes one point', () => expect(bezier([[1, 2]]).at(0)).toEqual({ x: 1, y: 2, heading: 0 }));
});
