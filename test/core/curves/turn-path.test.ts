import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { turnPath } from 'wayline/core';
import { expectFault, expectNear, gap, turn } from '../../support/expect.js';
import { runs, seeded } from '../../support/random.js';

const origin = { x: 0, y: 0, heading: 0 };
const { PI } = Math;
const randomPose = (random, size) => ({
  x: (random() - 0.5) * size,
  y: (random() - 0.5) * size,
  heading: (random() - 0.5) * 2 * PI,
});

/** Flies `[turn, length]` legs by rotating about each centre. */
const fly = (start, radius, legs) =>
  legs.reduce(({ x, y, heading }, [way, length]) => {
    if (!way)
      return { x: x + length * Math.cos(heading), y: y + length * Math.sin(heading), heading };
    const next = heading + (way * length) / radius;
    return {
      x: x + way * radius * (Math.sin(next) - Math.sin(heading)),
      y: y - way * radius * (Math.cos(next) - Math.cos(heading)),
      heading: next,
    };
  }, start);

function expectFlyable(path, from, radius) {
  const poses = path.sample({ count: 60 });
  expect(gap(poses[0], from)).toBe(0);
  expect(Math.abs(turn(poses[0].heading, from.heading))).toBeLessThan(1e-4);
  poses.slice(1).forEach((pose, at) => {
    expect(Math.abs(turn(poses[at].heading, pose.heading))).toBeLessThan(
      path.length / 59 / radius + 2e-4,
    );
    expect(gap(poses[at], pose)).toBeLessThan(path.length / 59 + 2e-3);
  });
}

describe('turnPath to a point', () => {
  it.each([
    [[100, 0], 100, 0],
    [[10, 110], 5 * PI + 100, PI / 2],
    [[10, -110], 5 * PI + 100, -PI / 2],
    [[0, 20], 10 * PI, PI],
    [[-10, 0], 15 * PI + 10, -PI / 2],
    [[0, 0], 0, 0],
  ])('turns the short way and goes straight to %j', (target, length, heading) => {
    const path = turnPath(origin, target, { turnRadius: 10 });
    expectNear(
      [path.length, path.at(path.length)],
      [length, { x: target[0], y: target[1], heading }],
      1e-5,
    );
  });

  it('reaches any target exactly, within the limit of turn', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = seeded(seed);
      const [from, { x, y }] = [randomPose(random, 200), randomPose(random, 200)];
      const path = turnPath(from, { x, y }, { turnRadius: 60 });
      expect(path.at(path.length)).toMatchObject({ x, y });
      expectFlyable(path, from, 60);
      // No choice of final heading does better.
      const heading = random() * 2 * PI;
      expect(path.length).toBeLessThan(
        turnPath(from, { x, y, heading }, { turnRadius: 60 }).length + 1e-3,
      );
    });
    fc.assert(property, runs(200));
  });

  it('swings wide for a target inside the circle, or spends its budget turning toward it', () => {
    expect(turnPath(origin, [0, 40], { turnRadius: 60 }).curvatureAt(1)).toBeCloseTo(-1 / 60, 4);
    const toward = turnPath(origin, [0, 40], {
      turnRadius: 60,
      maxLength: 30 * PI,
      nearTargets: 'turnToward',
    });
    expectNear(toward.at(toward.length), { x: 60, y: 60, heading: PI / 2 });
    expectFault(
      () => turnPath(origin, [0, 40], { turnRadius: 60, nearTargets: 'turnToward' }),
      'invalid-argument',
      /maxLength/,
    );
  });

  it('is cut to maxLength, which samples into 30 equal steps', () => {
    const path = turnPath(origin, [10, 500], { turnRadius: 10, maxLength: 60 });
    expectNear([path.length, path.waypoints[1]], [60, { x: 10, y: 70 - 5 * PI }], 1e-5);
    expectNear(path.sample({ count: 31 })[3], fly(origin, 10, [[1, 6]]), 1e-4);
  });

  it('needs a radius', () => {
    expectFault(
      () => turnPath(origin, [1, 1], { turnRadius: 0 }),
      'invalid-argument',
      /turnRadius must be above 0/,
    );
  });
});

describe('turnPath to a pose', () => {
  const lengths = fc.oneof(
    fc.constantFrom(0, 0, 1e-7, PI / 2, PI),
    fc.integer({ min: 1, max: 6000 }).map((n) => n / 1000),
  );
  const legs = fc.array(fc.tuple(fc.constantFrom(-1, 0, 1), lengths), {
    minLength: 1,
    maxLength: 3,
  });

  it('is never longer than another way there, so rounding adds no circle', () => {
    const property = fc.property(
      fc.nat(),
      legs,
      fc.constantFrom(0.3, 60),
      (seed, unitLegs, radius) => {
        const from = randomPose(seeded(seed), 2000);
        const flown = unitLegs.map(([way, length]) => [way, length * radius]);
        const to = fly(from, radius, flown);
        const path = turnPath(from, to, { turnRadius: radius });
        expect(path.length).toBeLessThan(flown.reduce((sum, [, length]) => sum + length, 1e-3));
        expect(gap(path.at(path.length), to)).toBeLessThan(1e-6);
        expect(Math.abs(turn(path.at(path.length).heading, to.heading))).toBeLessThan(1e-4);
        expectFlyable(path, from, radius);
      },
    );
    fc.assert(property, runs(600));
  });

  it('turns round on the spot in three arcs', () => {
    expectNear(
      turnPath(origin, { ...origin, heading: PI }, { turnRadius: 3 }).length,
      7 * PI,
      1e-4,
    );
  });

  it('goes on to the same target, turn after turn, in the length first planned', () => {
    const property = fc.property(fc.nat(), fc.boolean(), (seed, withHeading) => {
      const random = seeded(seed);
      let pose = randomPose(random, 400);
      const { x, y, heading } = randomPose(random, 400);
      const target = withHeading ? { x, y, heading } : { x, y };
      const whole = turnPath(pose, target, { turnRadius: 50 }).length;
      for (let left = Math.ceil(whole / 37); left > 0; left--) {
        pose = turnPath(pose, target, { turnRadius: 50, maxLength: 37 }).at(99);
      }
      expect(gap(pose, target)).toBeLessThan(1e-3);
    });
    fc.assert(property, runs(100));
  });
});
