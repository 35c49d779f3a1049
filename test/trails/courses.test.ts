import { BehaviorSubject, from, map, of, Subject, tap } from 'rxjs';
import { describe, expect, it } from 'vitest';
import {
  facing38,
  followAtDistance,
  headTrail,
  leash,
  offset,
  riders,
  scrub,
  steer,
} from 'wayline';
import { manualClock } from 'wayline/testing';
import { expectFault, expectNear, watch } from '../support/expect.js';
import { along, pluck, start } from '../support/motion.js';

const RADIUS = 20;

/** An upright circle in the plane z = 3, entered at the bottom. Its `up` points to the centre. */
const loop = {
  length: 2 * Math.PI * RADIUS,
  closed: true,
  waypoints: [],
  at(distance) {
    const angle = distance / RADIUS;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    const [s, c] = [Math.sin(angle / 2) / Math.SQRT2, Math.cos(angle / 2) / Math.SQRT2];
    return {
      x: RADIUS * sin,
      y: RADIUS * (1 - cos),
      z: 3,
      heading: cos < 0 ? Math.PI : 0,
      forward: { x: cos, y: sin, z: 0 },
      up: { x: -sin, y: cos, z: 0 },
      // A quarter turn about y, and then `angle` about z.
      quaternion: [-s, c, s, c],
      worldUp: { x: 0, y: 1, z: 0 },
    };
  },
};
const straight = (at) => ({
  length: 200,
  closed: false,
  waypoints: [],
  at: (distance) => ({ x: distance, y: 0, heading: 0, ...at(distance) }),
});

function expectPose(actual, { quaternion, ...expected }, tolerance) {
  expectNear(actual, expected, tolerance);
  const agreement = quaternion.reduce((sum, part, at) => sum + part * actual.quaternion[at], 0);
  expectNear(Math.abs(agreement), 1, tolerance ** 2);
}

describe('a train in space', () => {
  it('has full poses through a vertical loop, forward and backing up', () => {
    const speed = new BehaviorSubject(12);
    let head;
    const note = tap((pose) => (head = pose));
    const train = start(loop, { speed, repeat: 'loop' }, note, followAtDistance([0, 4.1, 23]));
    train.clock.tick(16, 150);
    for (let step = 0; step < 60; step++) {
      if (step === 33) speed.next(-9);
      train.clock.tick(16, 31);
      [0, 4.1, 23].forEach((behind, car) =>
        expectPose(train.last[car], loop.at(head.distance - behind), 1e-3),
      );
    }
    expect(head.speed).toBe(-9);
    expect(structuredClone(train.last)).toStrictEqual(train.last);
    expect(train.last[0]).not.toHaveProperty('speed');
  });

  it('lines up behind the start along forward, in vectors of its own', () => {
    const options = { from: loop.length / 4, to: loop.length / 2 };
    const { last } = start(loop, options, followAtDistance([5, 9], { whenShort: 'extend' }));
    expectNear(
      last,
      [15, 11].map((y) => ({ x: 20, y, z: 3, forward: { x: 0, y: 1, z: 0 } })),
    );
    expect(last[0].forward).not.toBe(last[1].forward);
  });

  it('faces along the track after one long step past many waypoints', () => {
    const waypoints = Array.from({ length: 48 }, (_, index) => {
      const distance = (loop.length * index) / 48;
      const { x, y, z } = loop.at(distance);
      return { x, y, z, index, distance };
    });
    const share$ = new Subject();
    const car = watch(of({ ...loop, waypoints }).pipe(scrub(share$), followAtDistance(50)));
    share$.next(0.95);
    expectPose(car.last, loop.at(0.95 * loop.length - 50), 0.08);
  });

  it('gives a trail whose lines have z, and that is no SVG', () => {
    const head$ = of(loop.at(0), loop.at(1));
    const trail = watch(headTrail(head$)).last;
    expect(pluck(trail.lines()[0], 'z')).toEqual([3, 3]);
    expectFault(() => trail.toSvg(), 'invalid-argument', /lines\(\)/);
  });

  it("is offset in the mover's own frame, upside down too", () => {
    const up = new BehaviorSubject(2);
    const top = loop.at(loop.length / 2);
    const { values } = watch(new BehaviorSubject(top).pipe(offset({ side: 1, up })));
    up.next(5);
    expectNear(
      values,
      [38, 35].map((y) => ({ ...top, y, z: 4 })),
    );
    expectNear(watch(of(loop.at(0)).pipe(offset(-2))).last, { x: 0, y: 0, z: 1 });
  });

  it('is refused without an up', () => {
    for (const operator of [offset(1), followAtDistance(1)]) {
      const { error } = watch(of({ ...loop.at(0), up: undefined }).pipe(operator));
      expect(error.message).toMatch(/\.up must be a unit vector/);
    }
  });
});

describe("followers on an app's own course", () => {
  it('blend its numbers, and take its other fields from the nearer pose', () => {
    const dive = straight((distance) => ({
      depth: distance / 10,
      zone: distance < 50 ? 'reef' : 'deep',
    }));
    const train = start(dive, { speed: 30 }, followAtDistance([10, 55]));
    train.clock.tick(1000, 3);
    expectNear(train.last, [
      { x: 80, depth: 8, zone: 'deep' },
      { x: 35, depth: 3.5, zone: 'reef' },
    ]);
  });

  it('measure a z that is part of its length', () => {
    const ramp = straight((distance) => ({ x: 0.6 * distance, z: 0.8 * distance }));
    const train = start(ramp, { speed: 30 }, followAtDistance(50));
    train.clock.tick(1000, 3);
    expectNear(train.last, { x: 24, z: 32 });
  });

  it('only carry a z that is not', () => {
    const layer = map((pose) => ({ ...pose, z: 2 * pose.x }));
    const train = start(along(0, 200), { speed: 30 }, layer, followAtDistance(50));
    train.clock.tick(1000, 3);
    expectNear(train.last, { x: 40, z: 80 });
  });
});

it('steer chases a flat mover to which an app has added a z', () => {
  const layer = map((pose) => ({ ...pose, z: 3 }));
  const chase = steer({ from: [0, 0], clock: of(1000) });
  expectNear(start(along(30), {}, layer, chase).last, { x: 30, arrived: true });
});

describe('plain points with a z', () => {
  const points$ = from([0, 30].map((x) => ({ x, y: 0, z: 5 * x, heading: 0 })));
  const behind = { x: 20, y: 0, heading: 0 };

  it.each([
    ['followAtDistance', followAtDistance(10), behind],
    ['leash', leash({ count: 1, spacing: 10 }), [behind]],
    ['offset', offset(2), { x: 30, y: 2, z: 150, heading: 0 }],
    [
      'steer',
      steer({ from: [0, 0], clock: of(1000) }),
      { x: 30, y: 0, heading: 0, speed: 0, arrived: true },
    ],
  ])('are flat to %s', (_, operator, expected) => {
    expect(watch(points$.pipe(operator)).last).toStrictEqual(expected);
  });
});

it('knows a trail from another copy of the library by its brand', () => {
  const trail = watch(headTrail(of([0, 0], [30, 0]))).last;
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(trail));
  const foreign = Object.assign(Object.create(Object.create(Object.prototype, members)), trail);
  expect(foreign).not.toBeInstanceOf(trail.constructor);
  expectNear(watch(of(foreign).pipe(followAtDistance(10))).last, { x: 20 });
  expectNear(watch(of(foreign).pipe(leash({ count: 1, spacing: 5 }))).last, [{ x: 30 }]);
});

describe('feedback and repeated values', () => {
  const pose = (x) => ({ x, y: 0, heading: 0, frame: 0 });
  const xOf = (value) => [value.head ?? value].flat()[0].x;

  it.each([
    ['headTrail', headTrail],
    ['facing38', facing38()],
    ['riders', riders([])],
    ['offset', offset(1)],
    ['followAtDistance', followAtDistance(0)],
    ['leash', leash({ count: 1, spacing: 0 })],
  ])('%s delivers a value before the answer to it', (_, operator) => {
    const head$ = new Subject();
    const answer = tap((value) => xOf(value) === 1 && head$.next(pose(2)));
    const { values } = watch(head$.pipe(operator, answer));
    head$.next(pose(1));
    expect(values.map(xOf)).toEqual([1, 2]);
  });

  it('steer hears an answer to its first pose, and to its arrival', () => {
    const [targets$, clock] = [new Subject(), manualClock()];
    const answer = tap(({ x }) => x < 20 && targets$.next([x + 10, 0]));
    const { values } = watch(targets$.pipe(steer({ from: [0, 0], clock }), answer));
    clock.tick(100, 5);
    expect(pluck(values, 'x')).toEqual([0, 10, 20]);
  });

  it.each([
    ['offset', (live) => offset({ side: live })],
    ['followAtDistance', (live) => followAtDistance({ count: live, spacing: live })],
    ['leash', (live) => leash({ count: live, spacing: live })],
    ['steer', (live) => steer({ from: [0, 9], speed: live, turnRate: live, clock: manualClock() })],
  ])('%s emits nothing for a value that it already has', (_, make) => {
    const live = new BehaviorSubject(3);
    const { values } = watch(new BehaviorSubject(pose(1)).pipe(make(live)));
    live.next(3);
    expect(values).toHaveLength(1);
  });
});
