import { BehaviorSubject, of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { atTime, catmullRom, playhead, polyline } from 'wayline';
import { record } from 'wayline/testing';
import { expectNear, watch } from '../support/expect.js';
import { along, pluck } from '../support/motion.js';

/** A track along x, from pairs of x and time. */
const track = (...pairs) => polyline(pairs.map(([x, time]) => ({ x, y: 0, time })));
const walk = track(...[0, 10, 10, 40, 50].map((x, second) => [x, 1000 * second]));
const passedIn = (poses) => poses.map(({ passed }) => pluck(passed, 'index'));

/** The pose at each time. */
function replay(course, [first, ...rest], options?) {
  const time$ = new BehaviorSubject(first);
  const seen = watch(of(course).pipe(atTime(time$, options)));
  for (const time of rest) time$.next(time);
  if (seen.error) throw seen.error;
  return seen.values;
}

describe('atTime', () => {
  it('follows a monotone cubic between timed points, or a line', () => {
    const halves = [500, 1500, 2500, 3500];
    expectNear(pluck(replay(walk, halves), 'x'), [6.875, 10, 23.125, 46.875]);
    const linear = replay(walk, halves, { interpolation: 'linear' });
    expectNear(pluck(linear, 'x'), [5, 10, 25, 45]);
    expectNear(pluck(linear, 'speed'), [10, 0, 30, 10]);
  });

  it('is exactly on each timed point of a spline, at epoch times', () => {
    const points = [0, 1, 2, 3].map((n) => ({ x: 30 * n, y: 40 * (n % 2), time: 17e11 + n ** 2 }));
    const poses = replay(catmullRom(points), pluck(points, 'time'));
    expectNear(
      poses,
      points.map(({ x, y }) => ({ x, y })),
    );
  });

  it('reports the true speed, whatever the rate or the way that time is played', () => {
    const [before, now, after] = replay(walk, [2501, 2500, 2499]);
    expectNear(now.speed, (before.x - after.x) * 500, 1e-4);
    const fast = record(
      (clock) => of(walk).pipe(atTime(playhead({ duration: 4000, rate: 25, clock }))),
      { step: 100 },
    );
    expectNear(fast[1], { x: now.x, speed: now.speed });
  });

  it('clamps at the ends', () => {
    expectNear(replay(walk, [-500, 9000]), [
      { x: 0, speed: 0, arrived: false },
      { x: 50, speed: 0, arrived: true },
    ]);
  });

  it('passes each waypoint at its own time, in both directions', () => {
    const poses = replay(walk, [0, 1000, 1500, 2000, 4000, 1500, 0]);
    expect(passedIn(poses)).toEqual([[], [1], [], [2], [3, 4], [3, 2], [1, 0]]);
  });

  it('keeps its heading while it stands on a corner', () => {
    const corner = polyline([
      { x: 0, y: 0, time: 0 },
      { x: 10, y: 0, time: 1 },
      { x: 10, y: 0, time: 2 },
      { x: 10, y: 10, time: 3 },
    ]);
    for (const interpolation of ['cubic', 'linear']) {
      const poses = replay(corner, [1, 1.5, 1.99, 2.1], { interpolation });
      expect(pluck(poses, 'heading')).toEqual([0, 0, 0, Math.PI / 2]);
    }
  });

  it('passes points without a time on the way, and steps over a repeated time', () => {
    const course = track([-5], [0, 0], [10], [20, 100], [30, 100], [40, 200], [99]);
    const poses = replay(course, [0, 60, 99, 100, 999], { interpolation: 'linear' });
    expectNear(pluck(poses, 'x'), [0, 12, 19.8, 30, 40]);
    expect(passedIn(poses)).toEqual([[], [2], [], [3, 4], [5]]);
    expect(poses.at(-1).arrived).toBe(true);
  });

  it('catches up when its track grows, reporting each point once', () => {
    const tracks$ = new BehaviorSubject(track([0, 0], [10, 100]));
    const seen = watch(tracks$.pipe(atTime(of(250), { interpolation: 'linear' })));
    tracks$.next(track([0, 0], [10, 100], [20, 200], [30, 300]));
    expectNear(seen.values, [
      { x: 10, passed: [] },
      { x: 25, passed: [{ index: 2 }] },
    ]);
  });

  it('names the point whose time goes backward, and says when there are none', () => {
    expect(() => replay(track([0, 5], [1], [2, 4]), [0])).toThrow(
      'The time of point 2 must be 5 or later, as at point 0; found 4.',
    );
    expect(() => replay(along(0, 9), [0])).toThrow(/time of point 0, or of any other/);
  });
});
