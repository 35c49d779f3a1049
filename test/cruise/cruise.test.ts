import { BehaviorSubject, of, Subject } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { catmullRom, cruise, cruiseTime, parseSvgPath, polyline } from 'wayline';
import { manualClock, record } from 'wayline/testing';
import { degrees, expectFault, expectNear, watch } from '../support/expect.js';
import { along, marbles, pluck } from '../support/motion.js';

const oval = parseSvgPath('M0 0h100a20 20 0 0 1 0 40H0a20 20 0 0 1 0-40Z');
const ovalLimits = { speed: 30, acceleration: 2, braking: 4, cornering: 5 };
const car = { speed: 10, acceleration: 2, braking: 4 };

const bake = (course, options, step = 10, duration?) =>
  record((clock) => of(course).pipe(cruise({ ...options, clock })), { step, duration });
function start(courses, options) {
  const clock = manualClock();
  const courses$ = 'subscribe' in courses ? courses : of(courses);
  return Object.assign(watch(courses$.pipe(cruise({ ...options, clock }))), { clock });
}
const peak = (poses) => Math.max(...pluck(poses, 'speed'));
const expectWithin = (found, right, share) => expectNear(found / right, 1, share);

describe('cruise', () => {
  it(
    'goes from rest to rest, and holds the clock only in between',
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const clock = hot('-ttttt', { t: 625 });
      const pose$ = of(along(0, 25)).pipe(cruise({ speed: 100, acceleration: 16, clock }));
      expectObservable(pose$).toBe('abcd(e|)', {
        a: { x: 0, speed: 0 },
        b: { x: 3.125, speed: 10 },
        c: { x: 12.5, speed: 20 },
        d: { x: 21.875, speed: 10 },
        e: { x: 25, speed: 0, arrived: true, passed: [{ index: 1 }] },
      });
      expectSubscriptions(clock.subscriptions).toBe('^---!');
    }),
  );

  it('takes 13.75 s over a line of 100, and cruiseTime agrees', () => {
    expect(bake(along(0, 100), car, 50)).toHaveLength(1 + 13_750 / 50);
    expectNear(cruiseTime(along(0, 100), car), 13_750, 1e-6);
    expectNear(cruiseTime(along(0, 25), { speed: 100, acceleration: 16 }), 2500, 1e-6);
  });

  it('laps an oval at 10 in the bends, peaks at 19.149, and does not stop at the seam', () => {
    const lapTime = (times) => cruiseTime(oval, { ...ovalLimits, repeat: 'loop', times });
    expectWithin(lapTime(4) - lapTime(3), 26_289, 1e-3);
    expectWithin((lapTime(1e9 + 3) - lapTime(3)) / 1e9, 26_289, 1e-3);

    const poses = bake(oval, { ...ovalLimits, repeat: 'loop' }, 5, 60_000);
    const flying = poses.filter(({ lap }) => lap === 1);
    expectWithin(peak(flying), 19.149, 1e-3);
    for (const { x, speed } of flying) if (x > 100 || x < 0) expectWithin(speed, 10, 1e-3);
    expect(Math.min(...pluck(flying, 'speed'))).toBeGreaterThan(9.99);
  });

  it('is arcLength when it has no limit but its speed', () => {
    const poses = bake(along(0, 100), { speed: 40 }, 1000);
    expect(pluck(poses, 'x')).toEqual([0, 40, 80, 100]);
    expect(pluck(poses, 'speed')).toEqual([40, 40, 40, 0]);
  });

  it.each([
    { repeat: 'loop', from: '30%' },
    { repeat: 'pingPong', from: '90%', to: '-20%', stops: () => 300 },
    { repeat: 'loop', zones: [{ from: '90%', to: '10%', speed: 30 }], delay: 700 },
    { repeat: 'loop', stops: [{ at: 0, wait: 100 }], acceleration: Infinity, braking: 900 },
  ])('is in the same state after one tick of 3 s as after 432: %j', (more) => {
    const options = { speed: 400, acceleration: 900, cornering: 2000, ...more };
    const [one, many] = [3000, 3000 / 432].map((step) => bake(oval, options, step, 3000));
    const { distance, speed, lap, travelled, waiting, nextStop } = one.at(-1);
    expectNear(many.at(-1), { distance, speed, lap, travelled, waiting, nextStop }, 1e-6);
    expect(many.flatMap(({ passed }) => passed)).toEqual(one.at(-1).passed);
  });

  it('skips the laps of a very long tick', () => {
    const options = { ...ovalLimits, repeat: 'loop' };
    const [long, short] = [1e7, 1e4].map((step) => bake(oval, options, step, 1e7).at(-1));
    expectNear(long, { lap: short.lap, distance: short.distance }, 1e-5);
    expect(bake(oval, options, 1e13, 1e13).at(-1).lap).toBeGreaterThan(3.8e8);
  });

  it('approaches a new top speed within its limits, and leaves the clock at 0', () => {
    const speed = new BehaviorSubject(10);
    const mover = start(along(0, 1000), { ...car, speed });
    mover.clock.tick(5000);
    speed.next(0);
    mover.clock.tick(1000);
    expectNear(mover.last, { x: 33, speed: 6 });
    mover.clock.tick(5000);
    expectNear([mover.last, mover.clock.subscribers], [{ x: 37.5, speed: 0 }, 0]);
    speed.next(500);
    mover.clock.tick(10_000);
    expectNear(mover.last, { x: 137.5, speed: 20 });
  });

  it("is already at a zone's speed as it enters, from either end", () => {
    for (const way of [{}, { from: 200, to: 0 }]) {
      const zones = [{ from: 80, to: '60%', speed: 4 }];
      const poses = bake(along(0, 200), { ...car, ...way, zones });
      const inside = poses.filter(({ x }) => x >= 80 && x <= 120);
      expectNear([peak(inside), inside[0].speed, peak(poses)], [4, 4, 10]);
    }
  });

  it('travels queued courses each from rest to rest, carrying the rest of a tick', () => {
    const mover = start(of(along(0, 25), along(25, 50)), { speed: 100, acceleration: 16 });
    mover.clock.tick(3125);
    expectNear(mover.last, { x: 28.125, speed: 10, passed: [{ x: 25 }] });
  });

  it('keeps what speed it safely can through a seek or a changed path', () => {
    const [seek, paths$] = [new Subject(), new BehaviorSubject(along(0, 100))];
    const mover = start(paths$, { ...car, seek, next: 'keepProgress' });
    mover.clock.tick(5000);
    paths$.next(along(0, 200));
    expectNear(mover.last, { x: 50, speed: 10 });
    seek.next(198);
    expectNear(mover.last, { x: 198, speed: 4, passed: [] });
  });

  it('runs on a course that has no curvature of its own', () => {
    const ring = {
      length: 2 * Math.PI * 20,
      closed: true,
      waypoints: [],
      at: (s) => ({ x: 20 * Math.sin(s / 20), y: -20 * Math.cos(s / 20), heading: s / 20, z: 7 }),
    };
    const pose = bake(ring, { ...ovalLimits, repeat: 'loop' }, 1000, 30_000).at(-1);
    expectNear(pose, { speed: 10, z: 7 }, 1e-3);
  });

  it('plans once for all the movers with the same course and limits', () => {
    const curvatureAt = vi.fn((distance) => oval.curvatureAt(distance));
    const { length, closed, waypoints } = oval;
    const course = { length, closed, waypoints, curvatureAt, at: (distance) => oval.at(distance) };
    start(course, ovalLimits);
    expect(curvatureAt).toHaveBeenCalled();
    curvatureAt.mockClear();
    start(course, { ...ovalLimits, from: 50, repeat: 'pingPong' }).clock.tick(60_000);
    expect(curvatureAt).not.toHaveBeenCalled();
  });

  it.each([
    [{ acceleration: 0 }, /acceleration must be above 0; found 0/],
    [{ braking: -1 }, /braking must be above 0/],
    [{ cornering: NaN }, /cornering must be a finite number/],
    [{ speed: -1 }, /speed must be 0 or more/],
    [{ zones: [{ from: 0, to: 9, speed: 0 }] }, /zones\[0\].speed must be above 0/],
    [{ zones: [{ from: 0, speed: 1 }] }, /zones\[0\].to/],
    [{ stops: [{ at: 5 }] }, /stops\[0\].wait/],
    [{ stops: 2000 }, /stops must be an array/],
    [{ holdAt: 'red' }, /holdAt must be a number or a percentage/],
  ])('refuses %j at once', (options, message) => {
    expectFault(() => cruise(options), 'invalid-argument', message);
  });
});

describe('cruise round corners', () => {
  const limits = { speed: 100, acceleration: 50, cornering: 50 };
  const slowest = (course, near) => {
    const poses = bake(course, limits, 1).filter(({ distance }) => Math.abs(distance - near) < 9);
    return Math.min(...pluck(poses, 'speed'));
  };
  const bent = (angle) =>
    polyline([
      [0, 0],
      [500, 0],
      [500 + 500 * Math.cos(angle), 500 * Math.sin(angle)],
    ]);

  it.each([20, 90, 150])('takes a corner of %d° as the arc that misses it by a unit', (angle) => {
    const cos = Math.cos(degrees(angle) / 2);
    expectNear(slowest(bent(degrees(angle)), 500), Math.sqrt((50 * cos) / (1 - cos)), 0.05);
  });

  it('halts at a cusp, on a waypoint or within a curve', () => {
    expect(slowest(along(0, 100, 0), 100)).toBeLessThan(0.05);
    for (const d of ['M0 0C300 300 0 300 300 0', 'M0 0C300 0 300 0 0 0']) {
      const path = parseSvgPath(d);
      expect(slowest(path, path.length / 2)).toBeLessThan(0.1);
    }
  });

  it('takes a finely drawn polygon as its circle', () => {
    const points = Array.from({ length: 360 }, (_, step) => [
      20 * Math.cos(degrees(step)),
      20 * Math.sin(degrees(step)),
    ]);
    const options = { ...ovalLimits, repeat: 'loop' };
    expectWithin(peak(bake(polyline(points, { closed: true }), options, 50, 20_000)), 10, 0.01);
  });
});

describe('cruise with stops', () => {
  const line = polyline([0, 100, 200].map((x) => ({ x, y: 0, data: `Station ${x}` })));

  it('waits at each stop on the way, and says where and for how long', () => {
    const options = { ...car, stops: () => 2000 };
    expectNear(cruiseTime(line, options), 2 * 13_750 + 2000, 1e-6);
    const mover = start(line, options);
    mover.clock.tick(10_000);
    expectNear(mover.last, { waiting: undefined, nextStop: { at: 100, remaining: 3750 } }, 1e-6);
    mover.clock.tick(4250);
    expectNear(
      mover.last,
      {
        x: 100,
        speed: 0,
        passed: [{ index: 1 }],
        waiting: { at: 100, remaining: 1500, waypoint: { data: 'Station 100' } },
        nextStop: { at: 200, remaining: 15_250 },
      },
      1e-6,
    );
    mover.clock.tick(2500);
    expectNear(mover.last, { x: 101, speed: 2, waiting: undefined });
  });

  it.for([
    ['from the end of the line', 'pingPong', [0, 100, 200], 30_500, 100, 14_750],
    ['from beyond its last stop', 'pingPong', [50, 100], 28_000, 100, 21_000],
    ['that is the one it is at', 'pingPong', [200], 24_750, 200, 48_500],
    ['after it starts again', 'loop', [100], 20_000, 100, 23_250],
  ])('tells of a stop in a later lap: %s', ([, repeat, places, now, at, remaining]) => {
    const stops = places.map((place) => ({ at: place, wait: 2000 }));
    const mover = start(line, { ...car, stops, repeat });
    mover.clock.tick(now);
    expectNear(mover.last.nextStop, { at, remaining }, 1e-6);
    mover.clock.tick(remaining - 1);
    expectNear(mover.last, { waiting: undefined, nextStop: { at, remaining: 1 } }, 1e-6);
    mover.clock.tick(2);
    expectNear(mover.last.waiting, { at, remaining: 1999 }, 1e-6);
  });

  it('tells of no stop that it will not make', () => {
    const stops = [{ at: 100, wait: 0 }];
    const onLastLap = start(line, { ...car, stops, repeat: 'pingPong', times: 2 });
    onLastLap.clock.tick(45_000);
    expectNear(onLastLap.last, { lap: 1, arrived: false, nextStop: undefined });
    const shortOfIt = start(line, { ...car, stops, repeat: 'pingPong', to: 80 });
    expect(shortOfIt.last.nextStop).toBeUndefined();
  });

  it('takes a list, in any order, and a function that leaves some waypoints out', () => {
    const stops = [
      { at: '75%', wait: 500 },
      { at: 50, wait: 0 },
    ];
    const leg = (length) => cruiseTime(along(0, length), car);
    expectNear(cruiseTime(line, { ...car, stops }), 2 * leg(50) + leg(100) + 500, 1e-6);
    expectNear(cruiseTime(line, { ...car, stops: () => undefined }), leg(200), 1e-6);
  });

  it('waits at each end of a ping-pong, and at the seam of a loop', () => {
    const options = { ...car, stops: () => 1000, repeat: 'pingPong', times: 2 };
    expectNear(cruiseTime(line, options), 4 * 13_750 + 3000, 1e-6);
    const square = parseSvgPath('M0 0h100v100H0Z');
    expectNear(cruiseTime(square, { ...options, repeat: 'loop' }), 8 * 13_750 + 7000, 1e-6);
  });

  it('faces as it came while it waits on a corner', () => {
    const mover = start(parseSvgPath('M0 0h100v100'), { ...car, stops: () => 2000 });
    mover.clock.tick(14_000);
    expectNear(mover.last, { x: 100, y: 0, heading: 0 });
  });

  it('stops once at each stop, while the route is edited on every tick', () => {
    const route = (wobble) =>
      catmullRom([0, 100, 200, 300].map((x, index) => [x + wobble * index, (index % 2) * wobble]));
    for (const next of ['continue', 'keepProgress']) {
      const routes$ = new BehaviorSubject(route(0));
      const mover = start(routes$, { speed: 100, acceleration: 200, stops: () => 500, next });
      for (let tick = 0; tick < 400 && !mover.last.arrived; tick++) {
        routes$.next(route(3 * Math.sin(tick / 5)));
        mover.clock.tick(20);
      }
      const waits = mover.values.map(({ waiting }) => waiting?.waypoint.index);
      expect(waits.filter((index, at) => index && index !== waits[at - 1])).toEqual([1, 2]);
      expect(mover.values.flatMap(({ passed }) => pluck(passed, 'index'))).toEqual([1, 2, 3]);
    }
  });

  it("makes each stop of a loop once under 'keepPlace', through a resize and a new point", () => {
    const ring = (scale, ...more) =>
      polyline(
        [[0, 0], ...more, [300, 0], [300, 300], [0, 300]].map(([x, y]) => ({
          x: x * scale,
          y,
          data: x === 300,
        })),
        { closed: true },
      );
    const routes$ = new BehaviorSubject(ring(1));
    const stops = ({ data }) => data && 600;
    const mover = start(routes$, { speed: 100, repeat: 'loop', stops, next: 'keepPlace' });
    mover.clock.tick(2500);
    routes$.next(ring(0.5));
    expectNear(mover.last, { x: 125, y: 0, nextStop: { remaining: 250 } }, 1e-6);
    mover.clock.tick(1850);
    routes$.next(ring(0.5, [150, -200]));
    expectNear(mover.last, { x: 150, y: 100, passed: [], nextStop: { remaining: 2000 } }, 1e-6);
  });

  it('makes its stops on a route that had no length at first', () => {
    const routes$ = new BehaviorSubject(along(0, 0, 0));
    const mover = start(routes$, { ...car, stops: () => 2000, next: 'keepProgress' });
    routes$.next(line);
    mover.clock.tick(14_000);
    expectNear(mover.last, { x: 100, waiting: { remaining: 1750 } }, 1e-6);
  });

  it('sends a wait that makes no sense down the error channel', () => {
    expect(start(line, { stops: () => -1 }).error.message).toMatch(/wait at waypoint 0/);
  });
});

describe('cruise with holdAt', () => {
  it('brakes for it, leaves the clock, and goes on when it is lifted', () => {
    const holdAt = new BehaviorSubject('50%');
    const mover = start(along(0, 200), { ...car, holdAt });
    mover.clock.tick(250, 55);
    expectNear([mover.last, mover.clock.subscribers], [{ x: 100, speed: 0, held: true }, 0]);
    holdAt.next(undefined);
    mover.clock.tick(1000);
    expectNear(mover.last, { x: 101, held: false });
  });

  it('brakes harder if it is told too late, and ignores one that it has passed', () => {
    const holdAt = new Subject();
    const mover = start(along(0, 200), { ...car, holdAt });
    mover.clock.tick(5000);
    holdAt.next(24);
    mover.clock.tick(1000);
    holdAt.next(40);
    mover.clock.tick(500);
    expectNear(mover.last, { x: 38.75, speed: 5 });
    mover.clock.tick(9000);
    expectNear(mover.last, { x: 40, held: true });
  });

  it('meets it across the seam, on the next lap', () => {
    const holdAt = new Subject();
    const mover = start(oval, { ...car, repeat: 'loop', holdAt });
    mover.clock.tick(5000);
    holdAt.next(2);
    mover.clock.tick(100, 600);
    expectNear(mover.last, { distance: 2, lap: 1, held: true });
    const speeds = pluck(mover.values.slice(1), 'speed');
    expect(Math.max(...speeds.slice(1).map((speed, at) => speeds[at] - speed))).toBeLessThan(0.401);
  });

  it('is not passed by a skip', () => {
    const holdAt = new BehaviorSubject(60);
    const mover = start(along(0, 50, 100), { ...car, holdAt, skip: true });
    expectNear(mover.last, { x: 60, held: true, passed: [{ x: 50 }] });
    holdAt.next(undefined);
    expectNear([mover.last, mover.done], [{ x: 100, arrived: true }, true]);
  });

  it.for([
    ['pingPong', 20, 1],
    ['loop', 20, 1],
    ['pingPong', 100, 0],
    ['loop', 100, 0],
  ])('stops a skip through a %s at %d, in lap %d', ([repeat, at, lap]) => {
    const [holdAt, skip] = [new BehaviorSubject(undefined), new BehaviorSubject(false)];
    const mover = start(along(0, 100), { speed: 10, repeat, times: 3, holdAt, skip });
    mover.clock.tick(5000);
    holdAt.next(at);
    skip.next(true);
    expectNear(mover.last, { x: at, lap, held: true, arrived: false });
    holdAt.next(undefined);
    expectNear(mover.last, { x: 100, lap: 2, arrived: true });
  });
});

describe('cruiseTime', () => {
  it('counts the delay, and is infinite for a journey that never ends', () => {
    expectNear(cruiseTime(along(0, 100), { ...car, delay: 250 }), 14_000, 1e-6);
    expect(cruiseTime(oval, { repeat: 'loop' })).toBe(Infinity);
    expect(cruiseTime(oval, { speed: 0 })).toBe(Infinity);
    expect(cruiseTime(along(7), car)).toBe(0);
  });
});
