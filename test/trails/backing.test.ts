import fc from 'fast-check';
import { BehaviorSubject, from, of, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import {
  catmullRom,
  followAtDistance,
  headTrail,
  offset,
  parseSvgPath,
  polyline,
  scrub,
} from 'wayline';
import { degrees, expectNear, gap, turn, watch } from '../support/expect.js';
import { along, pluck, start } from '../support/motion.js';
import { runs, seeded, unevenPoints } from '../support/random.js';

const CARS = [0, 40, 80, 120];
const square = polyline(
  [
    [0, 0],
    [100, 0],
    [100, 100],
    [0, 100],
  ],
  { closed: true },
);
const heads = (...pairs) => from(pairs.map(([x, speed]) => ({ x, y: 0, speed })));
const posesAt = (path, distance, cars = CARS) => cars.map((behind) => path.at(distance - behind));

/** A train at 100 a second, that is driven by `go(distance)`. */
function shunter(path, options, ...operators) {
  const speed = new BehaviorSubject(0);
  const train = start(new BehaviorSubject(path), { speed, ...options }, ...operators);
  return Object.assign(train, {
    go(distance, ticks = Math.ceil(Math.abs(distance) / 7)) {
      speed.next(100 * Math.sign(distance));
      train.clock.tick((10 * Math.abs(distance)) / ticks, ticks);
    },
  });
}

describe('a head that backs up', () => {
  it('takes its followers back, still facing forward', () => {
    const train = shunter(along(0, 900), {}, followAtDistance(CARS));
    train.go(300);
    train.go(-40);
    expectNear(
      train.last,
      [260, 220, 180, 140].map((x) => ({ x, y: 0, heading: 0 })),
    );
  });

  it('needs only a point with a negative speed, and may stop at a speed of 0', () => {
    const head$ = heads([0, 0], [150, 5], [300, 5], [280, -5], [260, 0], [260, 0]);
    const { last } = watch(headTrail(head$).pipe(followAtDistance(CARS)));
    expectNear(
      last,
      [260, 220, 180, 140].map((x) => ({ x, heading: 0 })),
    );
  });

  it('still doubles back when it has no speed', () => {
    const { last } = watch(heads([0], [300], [260]).pipe(followAtDistance(CARS)));
    expect(pluck(last, 'x')).toEqual([260, 300, 260, 220]);
  });

  it('goes back much further than the train is long, over the seam of a loop', () => {
    const train = shunter(square, { repeat: 'loop' }, followAtDistance(CARS));
    train.go(2510);
    train.go(-2345);
    expectNear(train.last, posesAt(square, 165), 1e-6);
  });

  it('keeps every car in its place on a polyline, however it shunts', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = seeded(seed);
      const path = polyline(unevenPoints(random, 30, 90));
      const cars = [0, 0.03, 0.1].map((share) => share * path.length);
      const train = shunter(path, {}, followAtDistance(cars));
      let distance = 0;
      for (let move = 0; move < 12; move++) {
        const to = path.length * random();
        train.go(to - distance, Math.ceil(40 * random() ** 2));
        distance = to;
        expectNear(train.last, posesAt(path, distance, cars), 1e-6);
      }
    });
    fc.assert(property, runs(40));
  });

  it('does not drift on a curve', () => {
    const path = catmullRom([
      [0, 0],
      [150, 30],
      [170, 160],
      [40, 190],
      [90, 300],
    ]);
    const train = shunter(path, {}, followAtDistance(CARS));
    train.go(450, 270);
    for (let round = 0; round < 30; round++) {
      train.go(-200, 97 + round);
      train.go(200, 131 - round);
    }
    train.go(-250, 150);
    for (const [index, pose] of posesAt(path, 200).entries()) {
      expect(gap(train.last[index], pose)).toBeLessThan(0.05);
      expect(Math.abs(turn(train.last[index].heading, pose.heading))).toBeLessThan(degrees(2));
    }
  });

  it.each([
    ['a gap', parseSvgPath('M0 0h200M0 50h200'), {}],
    ['the restart of a loop', along(0, 200), { repeat: 'loop' }],
  ])('goes back through %s, in its lane', (_, path, options) => {
    const train = shunter(path, options, offset(9), followAtDistance(CARS));
    train.go(333);
    train.go(-163);
    expectNear(
      train.last,
      [170, 130, 90, 50].map((x) => ({ x, y: 9, heading: 0 })),
      1e-6,
    );
  });

  it.each([
    [
      { wrap: { width: 100, height: 100 } },
      [
        [60, 1],
        [95, 1],
        [15, 1],
        [90, -1],
      ],
      [90, 70],
    ],
    [
      { teleport: 50 },
      [
        [0, 1],
        [40, 1],
        [500, 1],
        [510, 1],
        [502, -1],
        [35, -1],
      ],
      [35, 15],
    ],
    [
      { minStep: 9 },
      [
        [0, 1],
        [30, 1],
        [34, 1],
        [31, -1],
        [28, -1],
        [29, 1],
      ],
      [29, 9],
    ],
  ])('retraces a trail with %j', (options, moves, xs) => {
    const { last } = watch(headTrail(heads(...moves), options).pipe(followAtDistance([0, 20])));
    expectNear(
      last,
      xs.map((x) => ({ x, heading: 0 })),
    );
  });

  it.each([
    ['bunch', [30, 0], [-25, -25]],
    ['extend', [30, -10], [-45, -85]],
    ['hide', [30], []],
  ])('leaves followers to %s where the trail runs out', (whenShort, nearEnd, pastEnd) => {
    const head$ = heads([0, 0], [100, 1], [50, -1], [-25, -1]);
    const { values } = watch(head$.pipe(followAtDistance([20, 60], { whenShort })));
    expectNear(
      values.slice(2),
      [nearEnd, pastEnd].map((xs) => xs.map((x) => ({ x, heading: 0 }))),
    );
  });

  it('backs past the place where its path was nudged, but not where it was moved far', () => {
    const [near, far] = [2, 500].map((y) => {
      const [paths$, speed] = [new BehaviorSubject(along(0, 900)), new BehaviorSubject(100)];
      const train = start(paths$, { speed, next: 'continue' }, followAtDistance([40]));
      train.clock.tick(100, 30);
      paths$.next(
        polyline([
          [0, y],
          [900, y],
        ]),
      );
      train.clock.tick(100, 2);
      speed.next(-100);
      train.clock.tick(70, 10);
      return train.last[0];
    });
    // The head is at 250. The trail's 40 include its step of 2 to the new path.
    expectNear(near, { x: 212, y: 0, heading: 0 });
    expectNear(far, { x: 250, y: 500, heading: 0 });
  });

  it('keeps a bounded reserve, and more with length', () => {
    const reachAfterBacking = (options) => {
      const head$ = new Subject();
      const train = watch(headTrail(head$, options).pipe(followAtDistance(10)));
      for (let x = 0; x <= 6000; x++) head$.next({ x, y: 0, speed: 1 });
      for (let x = 5999; x >= 1000; x--) head$.next({ x, y: 0, speed: -1 });
      return [2500 - train.values.at(-1501).x, 1000 - train.last.x];
    };
    expect(reachAfterBacking({})).toEqual([10, 0]);
    expect(reachAfterBacking({ length: 2000 })).toEqual([10, 10]);
  });

  it('leaves earlier trails as they were', () => {
    const turning = [
      [0, 0, 1],
      [9, 0, 1],
      [9, 9, 1],
      [9, 20, 1],
      [5, 0, -1],
      [5, 7, 1],
      [0, 7, 1],
    ];
    const { values } = watch(headTrail(from(turning.map(([x, y, speed]) => ({ x, y, speed })))));
    expect(values[3].toSvg()).toBe('M0 0L9 0L9 9L9 20');
    expect(values[6].toSvg()).toBe('M0 0L5 0L5 7L0 7');
  });
});

describe('a pace that goes back without a negative speed', () => {
  it('retraces under scrub, in small steps or large', () => {
    const shares = [0.9, 0.85, 0.35, 0.6, 0.59, 0.95, 0.31];
    const share$ = new Subject();
    const train = watch(of(square).pipe(scrub(share$), followAtDistance(CARS)));
    for (const share of shares) {
      share$.next(share);
      expectNear(pluck(train.last, 'x'), pluck(posesAt(square, 400 * share), 'x'), 1e-6);
      expectNear(pluck(train.last, 'y'), pluck(posesAt(square, 400 * share), 'y'), 1e-6);
    }
  });

  it('retraces up to the pose at which it rests at the start', () => {
    const train = shunter(along(0, 900), {}, followAtDistance([10], { whenShort: 'extend' }));
    train.go(100);
    train.go(-140, 3);
    expectNear(train.last, [{ x: -10, heading: 0 }]);
  });

  it('retraces on the way back of tailFirst, turning within a tick, lap after lap', () => {
    const property = fc.property(fc.nat(), fc.integer({ min: 5, max: 260 }), (seed, tick) => {
      const path = polyline(unevenPoints(seeded(seed), 14, 90));
      const cars = [0, 0.1 * path.length, 0.25 * path.length];
      const options = { speed: path.length / 3, repeat: 'pingPong', tailFirst: true, times: 4 };
      const [engine, train] = [start(path, options), start(path, options, followAtDistance(cars))];
      while (!engine.done) {
        engine.clock.tick(tick);
        train.clock.tick(tick);
        const places = posesAt(path, engine.last.distance, cars).map(({ x, y }) => ({ x, y }));
        expectNear(train.last, places, 1e-6);
      }
    });
    fc.assert(property, runs(30));
  });

  it('stays where it is when a tick ends as far from the turn as it began', () => {
    const path = polyline(unevenPoints(seeded(15), 14, 90));
    const options = { speed: path.length / 3, repeat: 'pingPong', tailFirst: true };
    const train = start(path, options, followAtDistance(30));
    train.clock.tick(144, 63);
    expect(train.error).toBeUndefined();
    expectNear(train.last, train.values.at(-2));
  });

  it('goes forward again when the way back of tailFirst is reversed, round a corner', () => {
    const options = { repeat: 'pingPong', tailFirst: true, to: 250 };
    const train = shunter(square, options, followAtDistance([20, 60]));
    train.go(250 + 165);
    train.go(-63);
    expectNear(train.last, posesAt(square, 148, [20, 60]), 1e-6);
  });

  it('retraces with an easing that comes back', () => {
    const easing = (t) => 3 * t - 2.5 * t * t;
    const train = start(along(0, 400), { duration: 1000, easing }, followAtDistance([40]));
    train.clock.tick(35, 28);
    expectNear(train.last, [{ x: 400 * easing(0.98) - 40, heading: 0 }], 1e-6);
  });

  it.each([
    ['pingPong', of(along(0, 20)), { repeat: 'pingPong' }],
    ['a queued path', of(along(0, 20), along(20, 0)), {}],
  ])('does not take turning round by %s for backing', (_, paths$, options) => {
    const train = start(paths$, { speed: 10, ...options }, followAtDistance([5, 15]));
    train.clock.tick(1000, 3);
    expectNear(train.last, [
      { x: 15, heading: Math.PI },
      { x: 15, heading: 0 },
    ]);
  });
});
