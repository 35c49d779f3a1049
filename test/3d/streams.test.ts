import { BehaviorSubject, of, Subject, tap } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { PerspectiveCamera } from 'three';
import { describe, expect, it } from 'vitest';
import {
  arcLength,
  atTime,
  crowd,
  cruise,
  facing38,
  followAtDistance,
  offset,
  scrub,
  steeringTarget,
  waypointsPassed,
} from 'wayline';
import { asCamera, bank, hermite3, polyline3, splinePath3 } from 'wayline/3d';
import { expectFault, expectNear, watch } from '../support/expect.js';
import { circle, expectSound, expectVector, xyz } from './support.js';

const ring = hermite3(circle(20, 256), { closed: true });
const points = [
  [0, 0, 0],
  [10, 5, 3],
  [4, 9, 20],
];
const moving = (distance, speed = 10) => ({ ...ring.at(distance), speed });

/** What a stream has emitted after some ticks of a clock. */
function run(create, ...ticks) {
  const clock = new Subject();
  const seen = watch(create(clock));
  for (const tick of ticks) clock.next(tick);
  expect(seen.error).toBeUndefined();
  return seen;
}

describe('splinePath3', () => {
  it('throws a fault in what is fixed, and sends one in a stream down the error channel', () => {
    expectFault(() => splinePath3([[0, 0]]), 'invalid-argument', /\.z/);
    expectFault(() => splinePath3(new Subject(), { up: 1 }), 'invalid-argument', /up/);
    const seen = watch(splinePath3(of(points, [])));
    expect(seen.values).toHaveLength(1);
    expect(seen.error.code).toBe('invalid-argument');
  });
});

describe('a path in space under a pace', () => {
  it('ends exactly, in plain data, and reports waypoints with their z', () => {
    const seen = run(
      (clock) => splinePath3(points).pipe(arcLength({ speed: 20, clock }), facing38()),
      700,
      9000,
    );
    expect(seen.done).toBe(true);
    expect(seen.last).toMatchObject(xyz(4, 9, 20));
    expect(seen.values.flatMap(({ passed }) => passed.map(({ z }) => z))).toEqual([3, 20]);
    expect(structuredClone(seen.last)).toEqual(seen.last);
  });

  it('is in the same pose at any frame rate', () => {
    const after = (count) =>
      run(
        (clock) => of(ring).pipe(arcLength({ speed: 15, clock }), bank(), asCamera()),
        ...Array(count).fill(1000 / count),
      ).last;
    const { x, z, up, quaternion } = after(10);
    expectNear(after(144), { x, z, up, quaternion });
  });

  it('turns the whole pose round on the way back', () => {
    const ramp = polyline3([
      [0, 0, 0],
      [0, 3, 4],
    ]);
    const { last } = run(
      (clock) => of(ramp).pipe(arcLength({ speed: 5, repeat: 'pingPong', clock })),
      1500,
    );
    expectVector(last.forward, [0, -0.6, -0.8]);
    expectVector(last.up, [0, 0.8, -0.6]);
    expectSound(last);
  });

  it('aims along the chord with a wheelbase', () => {
    const step = polyline3([
      [0, 0, 0],
      [10, 0, 0],
      [10, 10, 0],
    ]);
    const { last } = run(
      (clock) => of(step).pipe(arcLength({ speed: 10, wheelbase: 4, clock })),
      1000,
    );
    expectVector(last.forward, [Math.SQRT1_2, Math.SQRT1_2, 0], 1e-6);
    expectSound(last);
  });

  it('can be scrubbed', () => {
    expectNear(watch(of(ring).pipe(scrub(of(0.25)))).last, xyz(0, 0, 20), 1e-6);
  });
});

describe('a path in space with the other operators', () => {
  it('is cruised at the speed that its curvature allows, in a vertical loop too', () => {
    const upended = circle(20, 256).map(({ x, z, vx, vz }) => ({
      x,
      y: z,
      z: 0,
      vx,
      vy: vz,
      vz: 0,
    }));
    const wheel = hermite3(upended, { closed: true, orient: 'transport' });
    const limits = { speed: 50, acceleration: 20, cornering: 5, repeat: 'loop' };
    const { last } = run((clock) => of(wheel).pipe(cruise({ ...limits, clock })), 4000);
    expect(last.speed).toBeCloseTo(Math.sqrt(5 * 20), 1);
    expectSound(last);
  });

  it('is replayed by the times of its points', () => {
    const lift = polyline3([0, 1].map((at) => ({ ...xyz(0, 8 * at, 6 * at), time: 1000 * at })));
    expectNear(watch(of(lift).pipe(atTime(of(250)))).last, xyz(0, 2, 1.5));
  });

  it("gives a train of banked cars, and a camera above one in the car's own frame", () => {
    const ride = (clock) => of(ring).pipe(arcLength({ speed: 14, clock }), bank({ gravity: 9.8 }));
    const ticks = Array(100).fill(10);
    const [car] = run((clock) => ride(clock).pipe(followAtDistance([6])), ...ticks).last;
    const { x, z, forward } = ring.at(8);
    expectNear(car, { x, y: 0, z, forward, up: { y: Math.SQRT1_2 } }, 1e-3);
    expectSound(car);

    const seat = (clock) => ride(clock).pipe(asCamera(), followAtDistance(6), offset({ up: 2 }));
    const eye = run(seat, ...ticks).last;
    expectVector(eye, [car.x + 2 * car.up.x, 2 * car.up.y, car.z + 2 * car.up.z]);
    expectSound(eye, -1);
  });

  it('is refused by what stays flat', () => {
    const turning = { from: [0, 0], turnRadius: 5 };
    expect(watch(steeringTarget(of(ring.at(0)), turning)).error.message).toMatch(
      /drop this pose's z/,
    );
    const order$ = of({ id: 1, path: ring });
    expect(watch(order$.pipe(crowd({ clock: new Subject() }))).error.message).toMatch(
      /must be a flat course/,
    );
  });
});

describe('bank', () => {
  const leanOf = ({ up }) => Math.acos(up.y);

  it('leans toward the centre, so that a rider feels no push to the side', () => {
    for (const path of [ring, ring.reverse()]) {
      const pose = watch(of({ ...path.at(30), speed: -14 }).pipe(bank({ gravity: 9.8 }))).last;
      // 14² / 20 is 9.8, so the lean is half a right angle.
      const inward = Math.SQRT1_2 / -20;
      expectVector(pose.up, [inward * pose.x, Math.SQRT1_2, inward * pose.z], 1e-4);
      expectSound(pose);
    }
  });

  it('stands upright at rest, stops at maxLean, and takes arrays', () => {
    const { last } = watch(of([moving(5, 0), moving(5, 99)]).pipe(bank({ maxLean: 0.3 })));
    expectNear(last.map(leanOf), [0, 0.3], 1e-7);
  });

  it('adds to a roll', () => {
    const rolled = hermite3(
      circle(20, 256).map((knot) => ({ ...knot, roll: 0.2 })),
      { closed: true },
    );
    const { last } = watch(of({ ...rolled.at(3), speed: 14 }).pipe(bank({ gravity: 9.8 })));
    expect(leanOf(last)).toBeCloseTo(Math.PI / 4 + 0.2, 3);
  });

  it('refuses bad options, and a pose without a speed', () => {
    expectFault(() => bank({ gravity: 0 }), 'invalid-argument', /gravity/);
    expectFault(() => bank({ gravty: 1 }), 'unknown-option', /"gravity"/);
    expect(watch(of(ring.at(0)).pipe(bank())).error.message).toMatch(/speed/);
  });
});

describe('asCamera', () => {
  it('turns -z to forward, also when repeated or followed by bank', () => {
    const { last } = watch(of(moving(9)).pipe(asCamera(), asCamera(), bank()));
    expectSound(last, -1);
    expectNear(last.forward, ring.at(9).forward);
  });

  it.each([[[0, 1, 0]], [[0, 0, 1]]])(
    "faces lookAt as three.js's camera does, where up is %j",
    (up) => {
      const camera = new PerspectiveCamera();
      camera.up.fromArray(up);
      const poses = polyline3(points, { up }).sample({ count: 20 });
      const { last } = watch(of(poses).pipe(asCamera({ lookAt: [3, -2, 7] })));
      for (const [index, pose] of last.entries()) {
        camera.position.copy(poses[index]);
        camera.lookAt(3, -2, 7);
        expectSound(pose, -1);
        expectVector(pose, camera.position.toArray());
        expect(
          camera.quaternion.clone().fromArray(pose.quaternion).angleTo(camera.quaternion),
        ).toBeLessThan(1e-7);
      }
      expect(last).toHaveLength(20);
    },
  );

  it('has the way ahead at the top straight over its target, and looks ahead when on it', () => {
    const pose = polyline3([
      [0, 5, 0],
      [9, 5, 0],
    ]).at(0);
    const [over, on] = [0, 5].map(
      (y) => watch(of(pose).pipe(asCamera({ lookAt: [0, y, 0] }))).last,
    );
    expectNear(over, { forward: xyz(0, -1, 0), up: xyz(1, 0, 0), heading: 0 });
    expectNear(on, { forward: xyz(1, 0, 0), up: xyz(0, 1, 0) });
    for (const aimed of [over, on]) expectSound(aimed, -1);
  });

  it('turns at rest to a target that moves, and passes no waypoint again', () => {
    const [lookAt, progress$] = [new Subject(), new BehaviorSubject(0)];
    const line = polyline3([
      [0, 0, 0],
      [9, 0, 0],
    ]);
    const camera$ = of(line).pipe(scrub(progress$), asCamera({ lookAt }));
    const [seen, passed] = [watch(camera$), watch(camera$.pipe(waypointsPassed()))];
    progress$.next(1);
    const place = xyz(9, 0, 4);
    lookAt.next(place);
    lookAt.next([9, 0, 4]);
    lookAt.next(Object.assign(place, { z: -4 }));
    expect(seen.values.map(({ forward }) => forward.z)).toEqual([0, 0, 1, -1]);
    expect(passed.values).toHaveLength(1);

    progress$.complete();
    expect([seen.done, lookAt.observed]).toEqual([true, false]);
  });

  it('refuses a target without a z, and a misspelt option', () => {
    expectFault(() => asCamera({ lookAt: [1, 2] }), 'invalid-argument', /lookAt\.z/);
    expectFault(() => asCamera({ lookat: [1, 2, 3] }), 'unknown-option', /"lookAt"/);
    const { error } = watch(of(moving(0)).pipe(asCamera({ lookAt: of([0, NaN, 0]) })));
    expect(error.message).toMatch(/lookAt\.y/);
  });
});

describe.each([bank, asCamera].map((operator) => [operator.name, operator]))(
  'the promises of %s',
  (name, operator) => {
    it.each([
      ['-a-a|', '-----', '^---!'],
      ['-a-#', '-----', '^--!'],
      ['|', '-----', '(^!)'],
      ['-', '^--!', '^--!'],
    ])('mirrors the source %s, and releases it', (marbles, leaving, subscribed) => {
      new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(
        ({ cold, expectObservable, expectSubscriptions }) => {
          const source$ = cold(marbles, { a: moving(1) });
          const until = leaving.includes('!') ? leaving : undefined;
          expectObservable(source$.pipe(operator()), until).toBe(marbles, {
            a: expect.objectContaining({ speed: 10 }),
          });
          expectSubscriptions(source$.subscriptions).toBe(subscribed);
        },
      );
    });

    it('emits at once, a fresh pose, and leaves its input as it was', () => {
      const pose = moving(1);
      const { last } = watch(of(pose).pipe(operator()));
      expect(pose).toEqual(moving(1));
      for (const key of ['forward', 'up', 'quaternion', 'worldUp'])
        expect(last[key]).not.toBe(pose[key]);
    });

    it('delivers in order under feedback', () => {
      const poses$ = new Subject();
      const feedBack = tap(({ speed }) => speed === 1 && poses$.next(moving(0, 2)));
      const seen = watch(poses$.pipe(operator(), feedBack));
      poses$.next(moving(0, 1));
      expect(seen.values.map(({ speed }) => speed)).toEqual([1, 2]);
    });

    it.each([
      { x: 0, y: 0, heading: 0, speed: 1 },
      { ...moving(0), z: NaN },
      { ...moving(0), up: null },
      null,
    ])('refuses what is no pose in space: %#', (pose) => {
      const { error } = watch(of(pose).pipe(operator()));
      expect(error.code).toBe('invalid-argument');
      expect(error.message).toContain(name);
    });
  },
);
