import fc from 'fast-check';
import { Box3, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { bezier3, catmullRom3, hermite3, polyline3 } from 'wayline/3d';
import { catmullRom } from 'wayline/core';
import { expectFault, expectNear } from '../support/expect.js';
import { runs, seeded, unevenPoints } from '../support/random.js';
import { expectSound, expectVector, gap3, vector, wander, xyz } from './support.js';

const knot = (x, y, z) => ({ x, y, z, vx: 1, vy: 2, vz: 2 });
const corners = [
  [0, 0, 0],
  [3, 0, 0],
  [3, 4, 0],
  [3, 4, 12],
];
const ride = catmullRom3(wander(seeded(2), 7, 90), { closed: true, orient: 'transport' });

describe.each([catmullRom3, hermite3, polyline3, bezier3].map((curve) => [curve.name, curve]))(
  '%s',
  (_, curve) => {
    const knots = corners.map((point) => knot(...point));

    it('starts and ends exactly on its points, and keeps what they carry', () => {
      const last = { ...knots[3], frame: 2, time: new Date(5), data: 'top', roll: 1 };
      const path = curve(Object.freeze([...knots.slice(0, 3), last].map(Object.freeze)));
      expect(path.at(-1)).toMatchObject(xyz(0, 0, 0));
      expect(path.at(1e9)).toMatchObject(xyz(3, 4, 12));
      expect(path.waypoints.at(-1)).toEqual({
        ...xyz(3, 4, 12),
        index: path.waypoints.length - 1,
        distance: path.length,
        frame: 2,
        time: 5,
        data: 'top',
      });
    });

    it.each([false, true])('makes a path of one point (closed: %s)', (closed) => {
      const path = curve([{ ...knot(1, 2, 3), vx: 0, vy: 0, vz: 0, roll: 1 }], {
        closed,
        orient: 'transport',
      });
      expect(path).toMatchObject({ length: 0, waypoints: [xyz(1, 2, 3)] });
      expect(path.at(4)).toMatchObject({ ...xyz(1, 2, 3), heading: 0, bend: 0 });
      expect(path.curvatureAt(0)).toBe(0);
      expect(path.nearest([1, 2, 5])).toEqual({ ...xyz(1, 2, 3), distance: 0, gap: 2 });
      expect(path.bounds()).toMatchObject({ minZ: 3, depth: 0 });
      expect(path.reverse().waypoints).toHaveLength(1);
      expectSound(path.slice(0).reverse().at(0));
    });

    it('names what is wrong with its input', () => {
      const invalid = (points, options, message) =>
        expectFault(() => curve(points, options), 'invalid-argument', message);
      invalid([], {}, /array of 1 or more/);
      invalid([[1, 2]], {}, /\[0\]\.z must be a finite number/);
      invalid([null], {}, /\{ x, y, z \} or \[x, y, z\]/);
      invalid([{ ...knots[0], roll: NaN }], {}, /\[0\]\.roll/);
      invalid(knots, { up: [0, 0, 0] }, /length of up/);
      invalid(knots, { orient: 'level' }, /'upright' or 'transport'/);
      expectFault(() => curve(knots, { orent: 'transport' }), 'unknown-option', /"orient"/);
      expectFault(() => curve([knot(0, 0, 1e16)]), 'limit-exceeded', /1e15/);
      expectFault(() => curve(knots, { tolerance: 1e-20 }), 'limit-exceeded', /tolerance/);
      expectFault(() => curve(knots).at(NaN), 'invalid-argument', /distance/);
    });
  },
);

describe('a path in space', () => {
  it('is made of arrays, objects or Vector3s alike', () => {
    const lengths = [corners, corners.map((point) => new Vector3(...point))].map(
      (points) => polyline3(points).length,
    );
    expect(lengths).toEqual([19, 19]);
    expect(polyline3(corners, { closed: true }).length).toBe(32);
  });

  it("faces along a lone knot's velocity", () => {
    expectVector(hermite3([knot(0, 0, 0)]).at(0).forward, [1 / 3, 2 / 3, 2 / 3]);
  });

  it('is a straight line between corners', () => {
    const path = catmullRom3(corners.map((point) => ({ ...xyz(...point), corner: true })));
    expect(path.length).toBe(19);
  });

  it('gives fresh poses of plain data', () => {
    const [one, other] = [ride.at(5), ride.at(5)];
    expect(structuredClone(one)).toStrictEqual(other);
    for (const key of ['forward', 'up', 'quaternion', 'worldUp'])
      expect(one[key]).not.toBe(other[key]);
  });

  it('reverses with the same up, and faces the way out at each corner', () => {
    const back = ride.reverse();
    const [there, here] = [ride.at(ride.length - 20), back.at(20)];
    expectNear(here, {
      ...xyz(there.x, there.y, there.z),
      up: there.up,
      forward: { ...vector(there.forward).negate() },
    });
    expectSound(here);

    const steps = polyline3(corners.map((point) => point.map((value) => value / 7))).reverse();
    const ways = [
      [0, 0, -1],
      [0, -1, 0],
      [-1, 0, 0],
      [-1, 0, 0],
    ];
    steps.waypoints.forEach(({ x, y, z, distance }, index) => {
      expect(steps.at(distance)).toMatchObject({ x, y, z });
      expectVector(steps.at(distance).forward, ways[index]);
    });
  });

  it('ends a slice facing the way in, at a corner', () => {
    expectVector(polyline3(corners).slice(1, 7).at(6).forward, [0, 1, 0]);
    expectVector(polyline3(corners).slice(7, 3).at(4).forward, [0, -1, 0]);
  });

  it('keeps its poses in a slice across the seam, and in a slice of that', () => {
    const part = ride.slice('70%', '130%');
    for (const share of [0, 0.2, 0.5, 0.9, 1]) {
      const distance = share * part.length;
      expectNear(part.at(distance), ride.at(0.7 * ride.length + distance), 1e-7);
    }
    expectNear(part.slice(9, 2).at(0).up, part.at(9).up);
    expectFault(() => ride.slice(0, '150%'), 'invalid-argument', /one lap/);
  });

  it('slices, reverses and searches as a flat path does', () => {
    const shares = fc.integer({ min: -4, max: 14 }).map((tenths) => tenths / 10);
    const property = fc.property(
      fc.nat(),
      fc.boolean(),
      fc.boolean(),
      shares,
      shares,
      (seed, closed, reversed, from, to) => {
        fc.pre(Math.abs(to - from) < 0.95);
        const points = unevenPoints(seeded(seed), 5, 100).map(([x, y], data) => ({
          x,
          y,
          z: 0,
          data,
        }));
        const [flat, solid] = [catmullRom, catmullRom3].map((curve) => {
          const whole = reversed ? curve(points, { closed }).reverse() : curve(points, { closed });
          const part = whole.slice(from * whole.length, to * whole.length);
          const { x, y } = part.at(part.length / 3);
          const { minX, maxY } = part.bounds();
          const { gap } = part.nearest(xyz(10, 5, 0));
          const nearby = whole.nearest(xyz(10, 5, 0), { near: 1, within: 9 }).gap;
          const waypoints = part.waypoints.map(({ x, y, distance, data }) => ({
            x,
            y,
            distance,
            data,
          }));
          return { x, y, minX, maxY, gap, nearby, waypoints };
        });
        expectNear(solid, flat, 1e-3);
      },
    );
    fc.assert(property, runs(60));
  });

  it.each([
    ['the whole', ride],
    ['a backward slice', ride.slice('120%', '45%')],
  ])('finds the nearest point and the bounds of %s, as dense samples do', (_, path) => {
    const poses = path.sample({ count: 8000 });
    for (const point of wander(seeded(8), 6, 60).map((place) => xyz(...place))) {
      const found = path.nearest(point);
      expect(found.gap).toBeCloseTo(Math.min(...poses.map((pose) => gap3(pose, point))), 2);
      expect(gap3(path.at(found.distance), found)).toBeLessThan(1e-6);
    }
    const { min, max } = new Box3().setFromPoints(poses.map(vector));
    const box = { minX: min.x, minY: min.y, minZ: min.z, maxX: max.x, maxY: max.y, maxZ: max.z };
    expectNear(path.bounds(), { ...box, depth: max.z - min.z }, 2e-3);
  });
});
