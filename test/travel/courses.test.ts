import { of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { arcLength, facing38, scrub } from 'wayline';
import { record } from 'wayline/testing';
import { expectNear, watch } from '../support/expect.js';
import { along, pluck, start } from '../support/motion.js';

/** A straight dive, south along x = 5. */
const dive = {
  length: 100,
  closed: false,
  waypoints: [{ x: 5, y: 40, index: 0, distance: 40, data: 'wreck' }],
  at: (distance) => ({ x: 5, y: distance, heading: Math.PI / 2, depth: distance / 10 }),
};
const bake = (course, options) =>
  record((clock) => of(course).pipe(arcLength({ speed: 50, ...options, clock }), facing38()), {
    step: 1000,
  });

describe('a hand-written course', () => {
  it('keeps its own fields through arcLength and facing38', () => {
    expectNear(bake(dive), [
      { y: 0, depth: 0, frame: 10, passed: [] },
      { y: 50, depth: 5, frame: 10, passed: [{ data: 'wreck' }], jumped: false },
      { y: 100, depth: 10, frame: 10, arrived: true },
    ]);
  });

  it('may be a Path with an `at` of its own', () => {
    const path = along(0, 100);
    const sunk = Object.assign(Object.create(path), { at: (d) => ({ ...path.at(d), depth: d }) });
    expect(pluck(bake(sunk), 'depth')).toEqual([0, 50, 100]);
  });

  it('is scrubbed, travelled backward and given a wheelbase', () => {
    expectNear(watch(of(dive).pipe(scrub(0.3))).last, { y: 30, depth: 3 });
    const poses = bake(dive, { from: 100, to: 0, wheelbase: 10 });
    expectNear(poses[1], { y: 50, depth: 5, heading: -Math.PI / 2 });
  });

  it('may fill the same object each time, and give any angle', () => {
    const out = { x: 0, y: 0, heading: 4 * Math.PI };
    const poses = bake({ ...dive, at: (x) => Object.assign(out, { x }) }, { wheelbase: 10 });
    expect(pluck(poses, 'x')).toEqual([0, 50, 100]);
    expect(pluck(poses, 'heading')).toEqual([0, 0, 0]);
  });

  it('is asked only for distances that it has', () => {
    const asked = [];
    const ring = { ...dive, closed: true, at: (d) => (asked.push(d), dive.at(d)) };
    bake(ring, { from: -30, to: 270, wheelbase: 30 });
    expect([Math.min(...asked) >= 0, Math.max(...asked) <= 100]).toEqual([true, true]);
  });

  it('is turned by its own geometry, and is refused where a field would be left behind', () => {
    const aimed = { ...dive, at: (distance) => ({ ...dive.at(distance), bearing: 180, z: 1 }) };
    const turnRound = (pose) => ({ ...pose, heading: -pose.heading, bearing: 0 });
    const back = { from: 100, to: 0 };
    expect(start({ ...aimed, geometry: { turnRound } }, back).last.bearing).toBe(0);
    expect(start(aimed, back).error.message).toMatch(/"bearing".*geometry.turnRound/);
    expect(start(aimed, { wheelbase: 5 }).error.message).toMatch(/geometry.aim/);
    const overshot = start(aimed, { duration: 2, easing: () => 2, overshoot: true });
    overshot.clock.tick(1);
    expect(overshot.error.message).toMatch(/"z".*geometry.ahead/);
  });

  it.each([
    [{ at: () => ({ x: NaN, y: 0, heading: 0 }) }, /at\(0\).x must be a finite number; found NaN/],
    [{ at: () => ({ x: 0, y: 0 }) }, /at\(0\).heading must be a finite number/],
    [{ at: () => undefined }, /at\(0\).x must be/],
    [{ at: undefined }, /or a course: { length, closed, waypoints, at }/],
    [{ length: -1 }, /path.length must be 0 or more/],
    [{ closed: undefined }, /path.closed must be true or false/],
    [{ waypoints: undefined }, /path.waypoints must be an array/],
    [{ length: 30 }, /waypoints\[0\].distance must be from 0 to 30; found 40/],
    [{ geometry: { aim: 1 } }, /path.geometry.aim must be a function/],
  ])('gets a clear error for a fault: %#', (fault, message) => {
    const { error } = start({ ...dive, ...fault });
    expect([error.code, error.message]).toEqual([
      'invalid-argument',
      expect.stringMatching(message),
    ]);
  });
});
