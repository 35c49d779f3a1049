import { describe, expect, it } from 'vitest';
import { catmullRom3, hermite3, polyline3 } from 'wayline/3d';
import { catmullRom } from 'wayline/core';
import { seeded } from '../support/random.js';
import {
  circle,
  expectSound,
  expectVector,
  gap3,
  greatestStep,
  knotsOn,
  vector,
  wander,
  xyz,
} from './support.js';

const { PI, cos, sin } = Math;
const upStep = (path, count = 4000) =>
  greatestStep(path.sample({ count }), (a, b) => gap3(a.up, b.up));
const loop = knotsOn(
  (t) => [sin(t), 1 - cos(t), 0],
  (t) => [cos(t), sin(t), 0],
  2 * PI,
  16,
);

describe("orient: 'upright'", () => {
  it('is exactly level away from the vertical', () => {
    for (const pose of catmullRom3(wander(seeded(4), 30, 50)).sample({ count: 500 })) {
      if (Math.abs(pose.forward.y) > 0.999) continue;
      expect(vector(pose.forward).cross(pose.up).y).toBeCloseTo(0, 12);
      expect(pose.up.y).toBeGreaterThan(0);
    }
  });

  it.each([
    ['climb', 10, [-1, 0, 0]],
    ['dive', -10, [1, 0, 0]],
  ])('only pitches into a vertical %s, whichever way it leaves', (_, y, up) => {
    const path = polyline3([
      [0, 0, 0],
      [10, 0, 0],
      [10, y / 2, 1e-9],
      [10, y, 0],
      [10, y, 10],
    ]);
    for (const distance of [10, 12, 15, 19.9]) {
      expectVector(path.at(distance).up, up, 1e-8);
      expect(path.at(distance).heading).toBeCloseTo(0, 8);
    }
    expectVector(path.at(20.1).up, [0, 1, 0]);
  });

  it('does not roll over where a spline overshoots into a vertical run', () => {
    const heights = [0, 10, 20, 30, 40];
    const path = catmullRom3([[0, 0, 0], ...heights.map((y) => [10, y, 0]), [20, 40, 0]]);
    for (const { forward, up } of path.sample({ count: 500 })) {
      expectVector(vector(forward).cross(up), [0, 0, 1], 1e-6);
    }
  });

  it('comes out of a vertical run level, smoothly, and without turning on the straight', () => {
    const heights = [0, 10, 20, 30, 40];
    const path = catmullRom3([[0, 0, 0], ...heights.map((y) => [10, y, 0]), [10, 40, 10]]);
    const straight = path.slice(path.waypoints[2].distance, path.waypoints[4].distance);
    expect(upStep(straight, 50)).toBeLessThan(1e-9);
    expect(upStep(path)).toBeLessThan(0.02);
    expectVector(path.at(path.length).up, [0, 1, 0]);
  });

  it('takes its up from the way out if it starts at the vertical', () => {
    expectVector(
      polyline3([
        [0, 0, 0],
        [0, 5, 0],
        [0, 5, 5],
      ]).at(1).up,
      [0, 0, -1],
    );
  });

  it('holds still on a path that is vertical throughout', () => {
    for (const pose of catmullRom3([
      [0, 0, 0],
      [0, 1, 0],
      [0, 5, 0],
    ]).sample({ count: 9 })) {
      expectVector(pose.up, [-1, 0, 0]);
      expect(pose.heading).toBe(0);
    }
  });

  it('does not spin on a vertical stretch that lies over the seam', () => {
    const path = polyline3(
      [
        [0, 5, 0],
        [0, 9, 0],
        [0, 9, 4],
        [4, 0, 0],
        [0, 0, 0],
      ],
      { closed: true },
    );
    expectVector(path.at(1).up, [1, 0, 0]);
    expectVector(path.at(-1).up, [1, 0, 0]);
  });

  it('rolls over in a loop without a leap, and is upright at the top', () => {
    const path = hermite3(loop);
    expectVector(path.at(path.length / 2).up, [0, 1, 0], 1e-6);
    expect(upStep(path)).toBeLessThan(0.1);
  });
});

describe("orient: 'transport'", () => {
  it('meets the closed form on a helix', () => {
    const place = (t) => [3 * cos(t), 3 * sin(t), 4 * t];
    const knots = knotsOn(place, (t) => [-3 * sin(t), 3 * cos(t), 4], 2 * PI, 128);
    const guided = Array.from({ length: 259 }, (_, at) => place(((at - 1) * PI) / 128));
    const options = { orient: 'transport', up: [-1, 0, 0] };
    for (const helix of [
      hermite3(knots, options),
      catmullRom3(guided, { ...options, ends: 'guide' }),
    ]) {
      expect(helix.length).toBeCloseTo(10 * PI, 4);
      expect(helix.curvatureAt(7)).toBeCloseTo(0.12, 3);
      expectVector(helix.at(0).up, [-1, 0, 0]);
      expectVector(helix.at(helix.length).up, [-0.309017, -0.760845, 0.570634], 1e-4);
    }
  });

  it('goes upside down through a loop', () => {
    const path = hermite3(loop, { orient: 'transport' });
    expectVector(path.at(path.length / 2).up, [0, -1, 0], 1e-6);
    expectVector(path.at(path.length).up, [0, 1, 0], 1e-6);
  });

  it('meets itself at the seam, by an even twist', () => {
    const points = [
      [0, 0, 0],
      [30, 20, 5],
      [20, -10, 30],
      [-5, 25, 20],
      [-20, 0, 10],
    ];
    const path = catmullRom3(points, { closed: true, orient: 'transport' });
    expect(gap3(path.at(0).up, path.at(path.length).up)).toBeLessThan(1e-9);
    const twistAt = (distance) => {
      const { forward, up } = path.at(distance);
      const change = vector(path.at(distance + 1e-3).up).sub(path.at(distance - 1e-3).up);
      return vector(forward).cross(up).dot(change) / 2e-3;
    };
    expect(Math.abs(twistAt(5))).toBeGreaterThan(1e-3);
    for (const distance of [0, 40, 90, 150]) expect(twistAt(distance)).toBeCloseTo(twistAt(5), 3);
  });

  it('makes the least turn at a corner, and keeps its up when it doubles back', () => {
    const points = [
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 0],
      [1, 1, 1],
      [1, 1, 0],
    ];
    const path = polyline3(points, { orient: 'transport' });
    expectVector(path.at(0.5).up, [0, 1, 0]);
    for (const distance of [1.5, 2.5, 3.5]) expectVector(path.at(distance).up, [-1, 0, 0]);
  });
});

describe('roll', () => {
  const along = (...rolls) => rolls.map((roll, at) => ({ ...xyz(10 * at, 0, 0), roll }));
  const rollAt = (path, distance) => Math.atan2(path.at(distance).up.z, path.at(distance).up.y);

  it('lowers the right side, exactly on its point, and is none on the others', () => {
    const path = polyline3(along(undefined, 1, undefined, undefined));
    expect([0, 10, 20, 25].map((distance) => rollAt(path, distance))).toEqual([
      0,
      expect.closeTo(1, 12),
      0,
      0,
    ]);
    expect(rollAt(path, 10.01)).toBeCloseTo(1, 5);
    expectSound(path.at(5));
  });

  it('goes by distance, steadily, through a whole barrel roll, which is not undone', () => {
    const path = polyline3(along(0, PI, 2 * PI, undefined));
    expect(rollAt(path, 5)).toBeCloseTo(PI / 2, 9);
    expect(rollAt(path, 25)).toBeCloseTo(0, 9);
  });

  it('is smooth over the seam, and survives a repeated point', () => {
    const knots = circle(10, 4).map((knot, at) => ({ ...knot, roll: [0.5, 2, 4, 6][at] }));
    expect(upStep(hermite3(knots, { closed: true }))).toBeLessThan(0.01);
    const [first, second, third] = along(0, 1, 0);
    expect(rollAt(polyline3([first, second, xyz(10, 0, 0), third]), 10)).toBeCloseTo(1, 12);
  });
});

describe('heading', () => {
  it('turns from +x toward +z where y is up', () => {
    expect(
      polyline3([
        [0, 0, 0],
        [1, 7, 1],
      ]).at(0).heading,
    ).toBeCloseTo(PI / 4, 12);
  });

  it("is the flat curve's where z is up", () => {
    const points = [
      [0, 0],
      [50, -20],
      [10, 60],
    ];
    const path = catmullRom3(
      points.map((point) => [...point, 3]),
      { up: [0, 0, 9] },
    );
    for (const distance of [0, 30, 70, 120]) {
      expect(path.at(distance).heading).toBeCloseTo(catmullRom(points).at(distance).heading, 3);
      expectVector(path.at(distance).up, [0, 0, 1]);
    }
  });
});

describe('bend', () => {
  it('is the sideways curvature: positive to the right, and none in a vertical loop', () => {
    const path = hermite3(circle(20), { closed: true });
    expect(path.at(9).bend).toBeCloseTo(1 / 20, 3);
    expect(path.reverse().at(9).bend).toBeCloseTo(-1 / 20, 3);
    expect(hermite3(loop, { orient: 'transport' }).at(2).bend).toBeCloseTo(0, 9);
  });

  it("does not jump where a spline's curvature does, and is none on a straight", () => {
    const points = [
      [0, 0, 0],
      [30, 0, 0],
      [60, 0, 0],
      [90, 0, 0],
      [100, 5, 40],
      [20, 0, 50],
    ];
    const path = catmullRom3(points, { closed: true });
    const jumps = (read) =>
      path.waypoints.map(({ distance }) => Math.abs(read(distance + 1e-6) - read(distance - 1e-6)));
    expect(Math.max(...jumps((distance) => path.curvatureAt(distance)))).toBeGreaterThan(0.01);
    expect(Math.max(...jumps((distance) => path.at(distance).bend))).toBeLessThan(1e-6);
    expect(path.at(path.waypoints[2].distance - 1).bend).toBeCloseTo(0, 12);
  });
});
