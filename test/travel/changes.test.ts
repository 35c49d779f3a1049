// What happens when paths, speeds and the rest change under a running mover.
import { BehaviorSubject, of, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { boardRoute, catmullRom, createBoard, parseSvgPath, polyline, scrub } from 'wayline';
import { branch, tile } from '../support/boards.js';
import { degrees, expectNear, turn, watch } from '../support/expect.js';
import { along, pluck, start } from '../support/motion.js';

const backOut = (t) => 1 + 2.70158 * (t - 1) ** 3 + 1.70158 * (t - 1) ** 2;
const corners = [
  [0, 0],
  [100, 0],
  [100, 100],
  [0, 100],
];
const square = polyline(corners, { closed: true });
const passedBy = (mover, key = 'index') => mover.values.flatMap(({ passed }) => pluck(passed, key));
/** A path along x whose waypoints have names: `named({ a: 0, b: 50 })`. */
const named = (xs) => polyline(Object.entries(xs).map(([data, x]) => ({ x, y: 0, data })));

function startOn(path, options) {
  const paths$ = new BehaviorSubject(path);
  return Object.assign(start(paths$, options), { send: (next) => paths$.next(next) });
}

describe('a changed path', () => {
  it("keeps the share of the lap and the time of arrival, under 'keepProgress'", () => {
    const mover = startOn(along(0, 1000), { duration: 4000, next: 'keepProgress' });
    mover.clock.tick(3000);
    mover.send(along(0, 500));
    expectNear(mover.last, { x: 375, arrived: false });
    mover.clock.tick(999);
    expect(mover.last.arrived).toBe(false);
    mover.clock.tick(1);
    expectNear(mover.last, { x: 500, arrived: true });
  });

  it.each([
    ['continue', () => 100],
    ['keepProgress', (tick) => 100 + 50 * Math.sin(tick)],
  ])('arrives on time with an overshoot, under %s on every tick', (next, lengthAt) => {
    for (const to of [undefined, '80%']) {
      const mover = startOn(along(0, 100), { duration: 1000, easing: backOut, next, to });
      for (let tick = 0; tick < 50; tick++) {
        expect(mover.last.arrived).toBe(false);
        mover.send(along(0, lengthAt(tick)));
        mover.clock.tick(20);
      }
      expect(mover.last.arrived).toBe(true);
    }
  });

  it("keeps the distance, and finds its time by the easing, under 'continue'", () => {
    const mover = startOn(along(0, 100), {
      duration: 1000,
      easing: (t) => t * t,
      next: 'continue',
    });
    mover.clock.tick(500);
    mover.send(along(0, 400));
    mover.clock.tick(250);
    expectNear(pluck(mover.values, 'x'), [0, 25, 25, 100]);
  });

  it('keeps the place within the present lap of a loop that starts part-way round', () => {
    const mover = startOn(square, { from: 200, speed: 100, repeat: 'loop' });
    mover.clock.tick(2500);
    mover.send(polyline([...corners, [-100, 50]], { closed: true }));
    expectNear(mover.last, { x: 50, y: 0, distance: 50, lap: 0, passed: [] });
    mover.clock.tick(7000);
    expect(passedBy(mover)).toEqual([3, 0, 1, 2, 3, 4, 0, 1, 2]);
  });

  it.each([{ speed: 100 }, { duration: 1000 }])(
    "stays between two waypoints under 'keepPlace': %j",
    (pace) => {
      const mover = startOn(named({ a: 0, b: 20, c: 80, d: 100 }), { ...pace, next: 'keepPlace' });
      mover.clock.tick(500);
      mover.send(named({ a: 0, b: 60, c: 80, d: 100 }));
      mover.send(named({ z: -200, a: 0, b: 60, c: 80, d: 100 }));
      mover.clock.tick(9000);
      mover.send(named({ z: -200, a: 0, b: 60, c: 80, d: 100, e: 120 }));
      expectNear(pluck(mover.values, 'x'), [0, 50, 70, 70, 100, 100]);
      expect([passedBy(mover, 'data').join(''), mover.last.arrived]).toEqual(['bcd', false]);
    },
  );

  it('keeps its lap and its way on a ping-pong', () => {
    const mover = startOn(along(0, 100), { speed: 100, repeat: 'pingPong', next: 'keepProgress' });
    mover.clock.tick(1250);
    mover.send(along(0, 200));
    expectNear(mover.last, { x: 150, heading: Math.PI, lap: 1, progress: 0.25, passed: [] });
  });

  it('loses no progress while it has no length, as in a hidden element', () => {
    const mover = startOn(along(0), { speed: 100, next: 'keepProgress' });
    mover.send(along(0, 50, 100));
    mover.clock.tick(250);
    mover.send(along(0, 0, 0));
    mover.send(along(0, 100, 200));
    expectNear([mover.last.x, passedBy(mover)], [50, []]);
  });

  it('stays arrived when it is resized, and reports its end once', () => {
    const mover = startOn(along(0, 100), { speed: 100, next: 'keepProgress' });
    mover.clock.tick(2000);
    mover.send(along(0, 333));
    expectNear([mover.last, passedBy(mover)], [{ x: 333, arrived: true }, [1]]);
  });
});

describe('waypoints under edits', () => {
  const options = { speed: 100, next: 'continue' };

  it('does not report the old end again when a point is appended to a finished spline', () => {
    const mover = startOn(catmullRom(corners.slice(0, 2)), options);
    mover.clock.tick(2000);
    mover.send(catmullRom(corners.slice(0, 3)));
    mover.clock.tick(100, 20);
    expect(passedBy(mover)).toEqual([1, 2]);
  });

  it.each([
    ['moved behind', { a: 0, b: 20, c: 30, d: 100 }, ['c'], 'bcd'],
    ['moved ahead', { a: 0, b: 60, c: 70, d: 100 }, [], 'bcd'],
    ['put in ahead', { a: 0, b: 20, n: 60, c: 70, d: 100 }, [], 'bncd'],
    ['put in just behind', { a: 0, b: 20, n: 30, c: 70, d: 100 }, ['n'], 'bncd'],
    ['put in before one that was reported', { a: 0, n: 9, b: 20, c: 70, d: 100 }, [], 'bcd'],
    ['put in before one that has moved ahead', { a: 0, n: 55, b: 60, c: 70, d: 100 }, [], 'bncd'],
    ['taken out behind', { a: 0, c: 70, d: 100 }, [], 'bcd'],
    ['taken out ahead', { a: 0, b: 20, d: 100 }, [], 'bd'],
    ['left behind by a shorter path', { a: 0, b: 20, c: 30, d: 40 }, ['c', 'd'], 'bcd'],
  ])('reports each once, with one %s', (_, edited, atOnce, all) => {
    const mover = startOn(named({ a: 0, b: 20, c: 70, d: 100 }), options);
    mover.clock.tick(500);
    mover.send(named(edited));
    expect(pluck(mover.last.passed, 'data')).toEqual(atOnce);
    mover.clock.tick(50, 20);
    expect(passedBy(mover, 'data').join('')).toBe(all);
  });

  it.each([{}, { from: '100%', to: 0 }])('reports each once a lap as one is shaken: %j', (way) => {
    const shaken = (tick) => along(0, 50 + 30 * Math.sin(tick), 100);
    const mover = startOn(shaken(0), { ...way, speed: 100, repeat: 'pingPong', times: 4 });
    for (let tick = 0; tick < 400; tick++) {
      mover.send(shaken(tick));
      mover.clock.tick(10);
    }
    const ends = way.from ? [0, 2] : [2, 0];
    expect(passedBy(mover)).toEqual([...ends, ...ends].flatMap((end) => [1, end]));
  });

  it('does so under scrub too', () => {
    const [paths$, progress$] = [new BehaviorSubject(along(0, 60, 100)), new Subject()];
    const seen = watch(paths$.pipe(scrub(progress$)));
    progress$.next(0.5);
    paths$.next(along(0, 40, 100));
    paths$.next(along(0, 70, 100));
    progress$.next(1);
    expect(seen.values.map(({ passed }) => pluck(passed, 'index'))).toEqual([[], [], [1], [], [2]]);
  });
});

it('reports the points that repeat its first at once, on a path of no length too', () => {
  expect([along(0, 0, 9), along(7, 7, 7)].map((path) => passedBy(start(path)))).toEqual([
    [1],
    [1, 2],
  ]);
});

describe('backing up', () => {
  it('backs away from the end while its source is open, and arrives again', () => {
    const speed = new BehaviorSubject(100);
    const mover = startOn(along(0, 80, 100), { speed });
    mover.clock.tick(2000);
    speed.next(-100);
    mover.clock.tick(300);
    expectNear(mover.last, { x: 70, heading: 0, speed: -100, arrived: false });
    speed.next(100);
    mover.clock.tick(300);
    expect([mover.last.arrived, passedBy(mover)]).toEqual([true, [1, 2, 1, 1, 2]]);
  });

  it('carries on through the start of a loop, if asked', () => {
    const mover = start(square, { speed: -150, repeat: 'loop', backThroughStart: true });
    mover.clock.tick(1000, 3);
    expectNear(mover.last, { distance: 350, lap: -2, travelled: 450, speed: -150, jumped: false });
    expect(passedBy(mover)).toEqual([3, 2, 1, 0]);
  });

  it('comes back tail first on a ping-pong, if asked', () => {
    const mover = start(along(0, 100), { speed: 70, repeat: 'pingPong', tailFirst: true });
    mover.clock.tick(1000, 3);
    expectNear(
      mover.values,
      [0, 70, 60, 10].map((x, at) => ({ x, heading: 0, speed: at === 2 ? -70 : 70 })),
    );
  });

  it('overshoots along the tangent at either end, if asked, and reports the end once', () => {
    const easing = (t) => [0, -0.1, 1.25, 1.05][t * 4];
    const options = { duration: 4, easing: (t) => easing(Math.round(t * 4) / 4), overshoot: true };
    const mover = start(parseSvgPath('M0 0h100v100'), options);
    mover.clock.tick(1, 4);
    expectNear(mover.values.slice(1), [
      { x: -20, y: 0, distance: 0 },
      { x: 100, y: 150, distance: 200, progress: 1, arrived: false, jumped: false },
      { x: 100, y: 110 },
      { x: 100, y: 100, arrived: true },
    ]);
    expect(passedBy(mover)).toEqual([1, 2]);
  });

  it('has a negative speed while an easing brings it back', () => {
    const mover = start(along(0, 200), { duration: 1000, easing: backOut, to: 100 });
    mover.clock.tick(800);
    expect(mover.last.speed).toBeLessThan(-10);
  });
});

describe('delay', () => {
  it.each([{ speed: 100 }, { duration: 1000 }])(
    'stands for a time, and spends the rest: %j',
    (pace) => {
      const mover = start(along(0, 100), { ...pace, delay: 250 });
      mover.clock.tick(200, 2);
      expectNear(mover.values, [{ x: 0, speed: 0 }, { x: 15 }]);
    },
  );

  it('comes before a duration of 0, and is cut short by a skip', () => {
    const mover = start(along(0, 100), { duration: 0, delay: 250 });
    mover.clock.tick(125, 2);
    expect(pluck(mover.values, 'x')).toEqual([0, 100]);
    expect(start(along(0, 100), { delay: 250, skip: true }).done).toBe(true);
  });
});

describe('headings', () => {
  it.each(['M0 100', 'M7 7'])('stay as they were on the path of no length %s', (d) => {
    const mover = start(of(parseSvgPath('M0 0v100'), parseSvgPath(d)), { speed: 1000 });
    mover.clock.tick(1000);
    expectNear(mover.last, { heading: degrees(90), arrived: true });
  });

  it.each([{}, { from: 200, to: 0 }])('take no notice of a gap, with a wheelbase: %j', (way) => {
    const mover = start(parseSvgPath('M0 0h100M0 50h100'), { ...way, wheelbase: 40, speed: 5 });
    mover.clock.tick(1000, 40);
    expect(new Set(pluck(mover.values, 'heading'))).toEqual(new Set([way.from ? Math.PI : 0]));
  });

  it('do not snap when a board car with a wheelbase parks on a bend and spins again', () => {
    const board = createBoard({
      branches: [
        { x: 0, y: 0 },
        { x: 100, y: 100 },
      ],
      segments: [{ from: 0, to: 1, tiles: [{ x: 100, y: 0 }] }],
    });
    const routes$ = new BehaviorSubject([branch(0), tile(0, 0)]);
    const car = start(boardRoute(board, routes$), { wheelbase: 60, speed: 100 });
    car.clock.tick(5, 400);
    const parked = car.last.heading;
    routes$.next([tile(0, 0)]);
    routes$.next([tile(0, 0), branch(1)]);
    expect(pluck(car.values.slice(-2), 'heading')).toEqual([parked, parked]);
    car.clock.tick(5, 400);
    const turns = car.values.slice(1).map((pose, at) => turn(car.values[at].heading, pose.heading));
    expect(Math.max(...turns.map(Math.abs))).toBeLessThan(degrees(1.5));
    expect(car.last.heading).toBeGreaterThan(degrees(85));
  });
});
