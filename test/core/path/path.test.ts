import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bezier, catmullRom, joinPaths, parseSvgPath, polyline } from 'wayline/core';
import { degrees, expectFault, expectNear, gap, turn } from '../../support/expect.js';
import { runs, seeded, unevenPoints } from '../../support/random.js';

const line = parseSvgPath('M0 0H100');
const square = parseSvgPath('M0 0H10V10H0Z');
const circle = parseSvgPath('M50 0A50 50 0 0 1 -50 0A50 50 0 0 1 50 0Z');
const splines = fc
  .tuple(fc.nat(), fc.integer({ min: 3, max: 9 }), fc.boolean())
  .map(([seed, count, closed]) => catmullRom(unevenPoints(seeded(seed), count, 200), { closed }));
const shares = fc.integer({ min: 0, max: 1000 }).map((share) => share / 1000);
const distancesOf = (path) => path.waypoints.map(({ distance }) => distance);

describe('at', () => {
  it('clamps on an open path, and refuses NaN', () => {
    expect(line.at(-0.001)).toEqual({ x: 0, y: 0, heading: 0 });
    expect(line.at(100.001)).toEqual({ x: 100, y: 0, heading: 0 });
    expectFault(
      () => line.at(NaN),
      'invalid-argument',
      /distance must be a finite number; found NaN/,
    );
    expectFault(() => line.at('5'), 'invalid-argument', /found "5"/);
  });

  it('wraps on a closed path, smoothly over the seam', () => {
    const path = catmullRom(
      [
        [50, 0],
        [0, 50],
        [-50, 0],
        [0, -50],
      ],
      { closed: true },
    );
    for (const share of [0.25, 1.25, -0.75]) {
      expectNear(path.at(share * path.length), { x: 0, y: 50, heading: Math.PI }, 1e-6);
    }
    expectNear(path.at(-1e-7), path.at(1e-7), 1e-6);
  });

  it('gives the input points exactly, at the distances of their waypoints', () => {
    const points = unevenPoints(seeded(3), 30, 200);
    const path = catmullRom(points);
    expect(distancesOf(path).map((at) => [path.at(at).x, path.at(at).y])).toEqual(points);
  });

  it('keeps headings in (-π, π]', () => {
    expect(
      polyline([
        [0, 0],
        [-5, -0],
      ]).at(1).heading,
    ).toBe(Math.PI);
    for (const { heading } of circle.sample({ count: 2001 })) {
      expect(heading > -Math.PI && heading <= Math.PI).toBe(true);
    }
  });

  it('fills and returns out', () => {
    const out = { x: 9, y: 9, heading: 9 };
    expect(line.at(30, out)).toBe(out);
    expect(out).toEqual({ x: 30, y: 0, heading: 0 });
  });

  it('is exact on a staircase of 400 steps', () => {
    const path = parseSvgPath(`M0 0${'h10v10'.repeat(200)}`);
    expect(path.length).toBe(4000);
    expect(path.at(3995)).toEqual({ x: 2000, y: 1995, heading: Math.PI / 2 });
  });
});

describe('atMany', () => {
  it('fills arrays as at would, wrapping included', () => {
    const distances = [0, 17, 400, -3];
    const out = { x: new Float64Array(4), y: new Float64Array(4), heading: new Float64Array(4) };
    expect(circle.atMany(distances, out)).toBe(out);
    distances.forEach((distance, at) => {
      expect({ x: out.x[at], y: out.y[at], heading: out.heading[at] }).toEqual(circle.at(distance));
    });
  });

  it('needs no headings, but needs room and numbers', () => {
    expect(line.atMany([5], { x: [0], y: [1] })).toEqual({ x: [5], y: [0] });
    expectFault(() => line.atMany([1, 2], { x: [0, 0], y: [0] }), 'invalid-argument', /out\.y/);
    expectFault(() => line.atMany([NaN], { x: [0], y: [0] }), 'invalid-argument', /NaN/);
  });
});

describe('curvatureAt', () => {
  it('is one over the radius, signed by the way it turns', () => {
    for (const distance of [0, 40, 200, circle.length]) {
      expect(circle.curvatureAt(distance)).toBeCloseTo(1 / 50, 5);
      expect(circle.reverse().curvatureAt(distance)).toBeCloseTo(-1 / 50, 5);
    }
    expect(line.curvatureAt(20)).toBe(0);
  });

  it('matches the closed form on the parabola y = x²', () => {
    const parabola = parseSvgPath('M0 0Q1 0 2 4');
    for (const x of [0, 0.3, 1, 2]) {
      const distance = (x * Math.hypot(1, 2 * x)) / 2 + Math.asinh(2 * x) / 4;
      expect(parabola.curvatureAt(distance)).toBeCloseTo(2 / (1 + 4 * x * x) ** 1.5, 8);
    }
  });

  it('is finite where the speed is zero', () => {
    expect(parseSvgPath('M0 0C0 0 30 40 90 40').curvatureAt(0)).toBe(0);
  });
});

describe('nearest', () => {
  it('is as close as any of thousands of samples', () => {
    const property = fc.property(splines, shares, shares, (path, across, down) => {
      const { minX, minY, width, height } = path.bounds();
      const point = { x: minX + (2 * across - 0.5) * width, y: minY + (2 * down - 0.5) * height };
      const found = path.nearest(point);
      const best = Math.min(...path.sample({ count: 4000 }).map((pose) => gap(pose, point)));
      expect(found.gap).toBeLessThanOrEqual(best + 1e-3);
      expect(found.gap).toBeCloseTo(gap(found, point), 9);
      expect(gap(path.at(found.distance), found)).toBeLessThan(1e-3);
    });
    fc.assert(property, runs(100));
  });

  it('finds the foot of the radius on a circle', () => {
    expectNear(
      circle.nearest([30, 40.0]),
      { x: 30, y: 40, distance: 50 * Math.atan2(4, 3), gap: 0 },
      1e-3,
    );
    expectNear(circle.nearest([0, -80]), { x: 0, y: -50, distance: 75 * Math.PI, gap: 30 }, 1e-3);
  });

  it('stays on its own strand at a crossing when given near', () => {
    const loop = parseSvgPath('M0 0H20V10H10V-10');
    expectNear(loop.nearest([10, 1]), { distance: 49, gap: 0 });
    expectNear(loop.nearest([10, 1], { near: 9, within: 5 }), { distance: 10, gap: 1 });
    expectNear(loop.nearest([19, 0], { near: 9, within: 5 }), { distance: 14, gap: 5 });
  });

  it('looks across the seam of a closed path', () => {
    expectNear(square.nearest([-1, 2], { near: 1, within: 4 }), { distance: 38 });
    expectNear(square.nearest([2, -1], { near: 39, within: 4 }), { distance: 2 });
  });

  it('refuses within without near', () => {
    expectFault(() => line.nearest([0, 0], { within: 3 }), 'invalid-argument', /near/);
  });
});

describe('sample', () => {
  const xs = (poses) => poses.map(({ x }) => x);

  it('includes both ends for a count', () => {
    expect(xs(line.sample({ count: 5 }))).toEqual([0, 25, 50, 75, 100]);
  });

  it('steps by a spacing for as long as it fits, without repeating the seam', () => {
    expect(xs(line.sample({ spacing: 30 }))).toEqual([0, 30, 60, 90]);
    expect(parseSvgPath('M0 0h.3').sample({ spacing: 0.1 })).toHaveLength(4);
    expect(square.sample({ spacing: 10 })).toHaveLength(4);
  });

  it('needs exactly one of the two', () => {
    expectFault(() => line.sample({}), 'invalid-argument', /count/);
    expectFault(() => line.sample({ count: 2, spacing: 1 }), 'invalid-argument', /left out/);
  });
});

describe('slice', () => {
  it('is the same line between the two distances, either way round', () => {
    const property = fc.property(splines, shares, shares, shares, (path, a, b, probe) => {
      const shift = path.closed ? 0.6 : 0;
      const [from, to] = [(a + shift) * path.length, (b + shift) * path.length];
      const part = path.slice(from, to);
      expect(part.length).toBeCloseTo(Math.abs(to - from), 3);
      expect(gap(part.at(probe * part.length), path.at(from + probe * (to - from)))).toBeLessThan(
        2e-3,
      );
      for (const waypoint of part.waypoints) {
        expect(gap(waypoint, part.at(waypoint.distance))).toBeLessThan(1e-6);
      }
    });
    fc.assert(property, runs(200));
  });

  it('keeps the waypoints inside it, and has one at each end', () => {
    const path = polyline([0, 10, 20, 30].map((x) => ({ x, y: 0, data: x })));
    const rows = (part) =>
      part.waypoints.map(({ index, distance, data }) => [index, distance, data]);
    expect(rows(path.slice(5, 20))).toEqual([
      [0, 0, undefined],
      [1, 5, 10],
      [2, 15, 20],
    ]);
    expect(distancesOf(square.slice('75%', '125%'))).toEqual([0, 10, 20]);
  });

  it('stays on its own side of a corner or a gap', () => {
    expect(square.slice(0, 10).at(10)).toEqual({ x: 10, y: 0, heading: 0 });
    const gapped = parseSvgPath('M0 0h10M0 30h10');
    expect(gapped.slice(0, 10).toSvg()).toBe('M0 0L10 0');
    expectNear(gapped.slice(10).waypoints, [
      { x: 0, y: 30 },
      { x: 10, y: 30 },
    ]);
  });

  it('faces along the path when it has no length, and is at most a lap', () => {
    expect(square.slice(15, 15).at(0)).toEqual({ x: 10, y: 5, heading: Math.PI / 2 });
    expectFault(() => square.slice(0, '300%'), 'invalid-argument', /one lap/);
  });
});

describe('reverse', () => {
  it('runs the same line the other way', () => {
    const property = fc.property(splines, shares, (path, share) => {
      const [forward, back] = [
        path.at(share * path.length),
        path.reverse().at((1 - share) * path.length),
      ];
      expect(gap(forward, back)).toBeLessThan(2e-3);
      expect(Math.abs(turn(forward.heading + Math.PI, back.heading))).toBeLessThan(2e-4);
    });
    fc.assert(property, runs(50));
  });

  it('keeps the first waypoint of a closed path first', () => {
    expectNear(square.reverse().waypoints, [
      { x: 0, y: 0, distance: 0 },
      { x: 0, y: 10, distance: 10 },
      { x: 10, y: 10, distance: 20 },
      { x: 10, y: 0, distance: 30 },
    ]);
  });
});

describe('transform', () => {
  it('takes either form of matrix, and moves the waypoints', () => {
    const turned = line.transform({ a: 0, b: 2, c: -2, d: 0, e: 5, f: 6 });
    expect(turned.at(200)).toEqual({ x: 5, y: 206, heading: degrees(90) });
    expectNear(turned.waypoints[1], { x: 5, y: 206, distance: 200 });
    expectFault(() => line.transform([1, 0, 0, 1]), 'invalid-argument', /matrix/);
  });

  it('measures a squashed circle as an ellipse', () => {
    // 4 a E(1 - b²/a²), for a = 100 and b = 50.
    expect(circle.transform([2, 0, 0, 1, 0, 0]).length).toBeCloseTo(484.422411, 3);
  });
});

describe('bounds', () => {
  it('holds the curve, not its controls', () => {
    expect(
      bezier([
        [0, 0],
        [0, 100],
        [80, 100],
        [80, 0],
      ]).bounds(),
    ).toEqual({
      minX: 0,
      minY: 0,
      maxX: 80,
      maxY: 75,
      width: 80,
      height: 75,
    });
  });
});

describe('toSvg', () => {
  it.each(['M0 0L10 0L10 10Z', 'M0 0L10 0M0 30L10 30', 'M0 0C1 5 9 5 10 0', 'M7 7L7 7'])(
    'writes %s as it was read',
    (d) => expect(parseSvgPath(d).toSvg()).toBe(d),
  );

  it('reads back as the same path', () => {
    const property = fc.property(splines, (path) => {
      const again = parseSvgPath(path.toSvg());
      expect([again.closed, again.length]).toEqual([path.closed, path.length]);
    });
    fc.assert(property, runs(30));
  });
});

describe('joinPaths', () => {
  const far = parseSvgPath('M100 30h50');

  it('jumps a gap, and keeps every waypoint', () => {
    const path = joinPaths([line, far]);
    expect(distancesOf(path)).toEqual([0, 100, 100, 150]);
    expect(path.waypoints.map(({ index }) => index)).toEqual([0, 1, 2, 3]);
    expectNear(path.at(110), { x: 110, y: 30 });
  });

  it('bridges gaps and closes when asked', () => {
    expect(joinPaths([line, far], { connect: true }).length).toBe(180);
    const loop = joinPaths([line], { closed: true });
    expect([loop.closed, loop.length]).toEqual([true, 200]);
  });

  it('keeps the finest tolerance that was asked for', () => {
    expect(joinPaths([line, parseSvgPath('M0 0h1', { tolerance: 1e-7 })]).tolerance).toBe(1e-7);
  });

  it('names what is not a path', () => {
    expectFault(() => joinPaths([line, 'M0 0']), 'invalid-argument', /paths\[1\] must be a Path/);
  });
});
