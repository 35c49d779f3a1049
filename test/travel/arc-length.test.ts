import { BehaviorSubject, of, Subject, take, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { arcLength, catmullRom, parseSvgPath, polyline, stepClock } from 'wayline';
import { marbleClock, record } from 'wayline/testing';
import { degrees, expectFault, expectNear, gap, watch } from '../support/expect.js';
import { along, marbles, pluck, start } from '../support/motion.js';
import { seeded, unevenPoints } from '../support/random.js';

const square = parseSvgPath('M0 0H10V10H0Z');
const corner = parseSvgPath('M0 0H100V100');
const bake = (path, options, step, duration?) =>
  record((clock) => of(path).pipe(arcLength({ ...options, clock })), { step, duration });
const passedIn = (poses) => poses.flatMap(({ passed }) => pluck(passed, 'index'));

describe('arcLength in marbles', () => {
  it(
    'starts at once, ends exactly, and holds the clock only in between',
    marbles(({ hot, cold, expectObservable, expectSubscriptions }) => {
      const clock = hot('     -t-t-t-t-t-t', { t: 400 });
      const paths$ = cold('   --(p|)', { p: along(0, 100) });
      expectObservable(paths$.pipe(arcLength({ speed: 100, clock }))).toBe('--ab-c-(d|)', {
        a: {
          x: 0,
          y: 0,
          heading: 0,
          distance: 0,
          progress: 0,
          speed: 100,
          arrived: false,
          passed: [],
        },
        b: { x: 40, progress: 0.4 },
        c: { x: 80, travelled: 80 },
        d: { x: 100, progress: 1, speed: 0, arrived: true, passed: [{ index: 1 }] },
      });
      expectSubscriptions(clock.subscriptions).toBe('--^----!');
    }),
  );

  it(
    'rests between paths, and completes with its source',
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const clock = hot(' -t-t-t-t-t-t', { t: 1000 });
      const paths$ = hot('p-----q---|', { p: along(0, 100), q: along(100, 200) });
      expectObservable(paths$.pipe(arcLength({ speed: 100, clock }))).toBe('ab----bc--|', {
        a: { x: 0 },
        b: { x: 100 },
        c: { x: 200 },
      });
      expectSubscriptions(clock.subscriptions).toBe(['^!', '------^!']);
    }),
  );

  it(
    'leaves the clock while its speed is 0',
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const speed = hot('g-p---g', { g: 10, p: 0 });
      const clock = hot('-t-t-t-t', { t: 1000 });
      expectObservable(of(along(0, 20)).pipe(arcLength({ speed, clock }))).toBe('ab-----(c|)', {
        a: { x: 0 },
        b: { x: 10 },
        c: { x: 20 },
      });
      expectSubscriptions(clock.subscriptions).toBe(['^-!', '------^!']);
    }),
  );

  it.each([
    ['queue', 'ab-c-d', { c: { x: 80, y: 0 }, d: { x: 20, y: 50, jumped: true } }],
    ['restart', 'abcd-e', { c: { x: 0, y: 50 }, d: { x: 40, y: 50 }, e: { x: 80 } }],
    ['continue', 'abcd-e', { c: { x: 40, y: 50 }, d: { x: 80, y: 50 }, e: { x: 120 } }],
  ])('takes a new path by %s', (next, expected, values) =>
    marbles(({ hot, expectObservable }) => {
      const paths$ = hot('p-q', { p: along(0, 100), q: parseSvgPath('M0 50h500') });
      const pose$ = paths$.pipe(arcLength({ speed: 40, next, clock: marbleClock('-t-t-t', 1000) }));
      expectObservable(pose$).toBe(expected, { a: { x: 0 }, b: { x: 40 }, ...values });
    })(),
  );

  it(
    'seeks, even while paused, without reporting waypoints',
    marbles(({ hot, expectObservable }) => {
      const seek = hot('--a-b-c', { a: '75%', b: 10, c: 999 });
      expectObservable(of(along(0, 50, 200)).pipe(arcLength({ speed: 0, seek }))).toBe(
        's-a-b-(c|)',
        {
          s: { x: 0 },
          a: { x: 150, passed: [], jumped: true },
          b: { x: 10, travelled: 0 },
          c: { x: 200 },
        },
      );
    }),
  );

  it(
    'skips to the end of everything queued, reporting waypoints',
    marbles(({ hot, expectObservable }) => {
      const skip = hot('--y', { y: true });
      const pose$ = of(along(0, 5, 9), along(9, 30)).pipe(
        arcLength({ skip, clock: marbleClock('') }),
      );
      expectObservable(pose$).toBe('a-(b|)', {
        a: { x: 0 },
        b: { x: 30, passed: [{ x: 5 }, { x: 9 }, { x: 30 }] },
      });
    }),
  );

  it(
    'completes where it stands when its clock does',
    marbles(({ expectObservable }) => {
      const pose$ = of(along(0, 100)).pipe(
        arcLength({ speed: 10, clock: marbleClock('-t|', 1000) }),
      );
      expectObservable(pose$).toBe('ab|', { a: { x: 0 }, b: { x: 10 } });
    }),
  );

  it(
    'sends a faulty speed or path down the error channel',
    marbles(({ hot, expectObservable }) => {
      const error = { code: 'invalid-argument' };
      const speed = hot('--n', { n: NaN });
      expectObservable(of(along(0, 9)).pipe(arcLength({ speed }))).toBe(
        'a-#',
        { a: { x: 0 } },
        error,
      );
      expectObservable(hot('-p', { p: [[0, 0]] }).pipe(arcLength())).toBe('-#', {}, error);
    }),
  );
});

describe('arcLength by speed', () => {
  it('has one pose on a path of no length, even in a loop', () => {
    for (const path of [
      catmullRom([
        [7, 7],
        [7, 7],
        [7, 7],
      ]),
      polyline([[7, 7]]),
      parseSvgPath('M7 7'),
      parseSvgPath('M7 7Z'),
    ]) {
      for (const repeat of [undefined, 'loop', 'pingPong']) {
        const mover = start(path, { repeat });
        expectNear([mover.values, mover.done], [[{ x: 7, y: 7, heading: 0, progress: 1 }], true]);
      }
    }
  });

  it('keeps its heading in the last pose, also when that is on a corner', () => {
    expect(bake(parseSvgPath('M0 0v60'), {}, 16).at(-1).heading).toBe(degrees(90));
    expect(bake(corner, { to: 100 }, 16).at(-1).heading).toBe(0);
    expect(bake(square, {}, 16).at(-1).heading).toBe(degrees(-90));
  });

  it('goes from 25% to 75%', () => {
    const poses = bake(along(0, 200), { from: '25%', to: '75%', speed: 100 }, 1000 / 60);
    expect([poses[0].x, poses.at(-1).x, poses.length]).toEqual([50, 150, 61]);
  });

  it('travels and faces the other way with from beyond to', () => {
    const poses = bake(corner, { from: 100, to: 0, speed: 50 }, 1000);
    expectNear(
      poses,
      [100, 50, 0].map((x, at) => ({ x, heading: Math.PI, progress: at / 2, speed: x && 50 })),
    );
  });

  it('changes speed, pauses and backs up without a jump or a turn', () => {
    const speed = new Subject();
    const mover = start(along(0, 500), { speed });
    const reached = [40, 120, 0, -60].map((value) => {
      speed.next(value);
      mover.clock.tick(100, 10);
      return mover.last.distance;
    });
    expectNear(reached, [40, 160, 160, 100]);
    expect(new Set(pluck(mover.values, 'heading'))).toEqual(new Set([0]));
    expectNear(mover.last, { speed: -60, travelled: 220 });
  });

  it('waits at the start when backing up, off the clock', () => {
    const speed = new BehaviorSubject(15);
    const mover = start(square, { speed, repeat: 'loop' });
    mover.clock.tick(3000);
    speed.next(-15);
    mover.clock.tick(9000);
    expectNear(
      [mover.last, mover.clock.subscribers, mover.done],
      [{ distance: 0, lap: 0, speed: 0 }, 0, false],
    );
    expect(passedIn(mover.values)).toEqual([1, 2, 3, 0, 0, 3, 2, 1, 0]);
  });

  it('moves evenly along an uneven spline', () => {
    const path = catmullRom(unevenPoints(seeded(1), 20, 300));
    const poses = bake(path, { speed: 10 }, 10).slice(0, -1);
    const steps = poses.slice(1).map((pose, at) => gap(poses[at], pose));
    expect(Math.max(...steps)).toBeLessThan(0.1 + 2e-3);
    expect(steps.reduce((sum, step) => sum + step) / path.length).toBeGreaterThan(0.9995);
  });

  it('carries the rest of a tick over any number of queued paths', () => {
    const mover = start(of(along(0, 10), along(10, 12), along(12), along(12, 50)), { speed: 20 });
    mover.clock.tick(1000);
    expectNear(mover.last, {
      x: 20,
      distance: 8,
      travelled: 20,
      jumped: false,
      passed: [{ x: 10 }, { x: 12 }],
    });
  });

  it('does so on a synchronous clock too', () => {
    const pose$ = of(along(0, 15), along(15, 30)).pipe(
      arcLength({ speed: 10, clock: stepClock(1000) }),
    );
    expect(pluck(watch(pose$).values, 'x')).toEqual([0, 10, 20, 30]);
  });

  it('takes a new path from inside next', () => {
    const paths$ = new BehaviorSubject(along(0, 10));
    const xs = [];
    paths$
      .pipe(arcLength({ speed: 10, clock: stepClock(1000) }), take(6))
      .subscribe(({ x, arrived }) => {
        xs.push(x);
        if (arrived) paths$.next(along(x, x + 10));
      });
    expect(xs).toEqual([0, 10, 10, 20, 20, 30]);
  });

  it('continues from where a finished path ended', () => {
    const mover = start(of(along(0, 0), along(0, 10)), { next: 'continue', speed: 10 });
    expect(mover.last.x).toBe(0);
    const paths$ = new BehaviorSubject(along(0, 10));
    const grower = start(paths$, { next: 'continue', speed: 10 });
    grower.clock.tick(5000);
    paths$.next(along(0, 10, 30));
    expectNear(grower.last, { x: 10, arrived: false });
  });

  it('seeks before there is a path, and back into one that is done', () => {
    const seek = new BehaviorSubject('50%');
    const mover = start(new BehaviorSubject(along(0, 100)), { seek, speed: 100 });
    mover.clock.tick(1000);
    seek.next(20);
    mover.clock.tick(100);
    expect(pluck(mover.values, 'x')).toEqual([50, 100, 20, 30]);
  });

  it('marks a gap in the path as a jump', () => {
    expect(pluck(bake(parseSvgPath('M0 0h10M0 30h10'), { speed: 6 }, 1000), 'jumped')).toEqual([
      false,
      false,
      true,
      false,
      false,
    ]);
  });
});

describe('arcLength with repeat', () => {
  it('loops an open path so many times, reporting its last waypoint and not its first', () => {
    const poses = bake(along(0, 50, 100), { repeat: 'loop', times: 2, speed: 40 }, 1000);
    expect(poses.map(({ x, lap, jumped }) => [x, lap, jumped])).toEqual([
      [0, 0, false],
      [40, 0, false],
      [80, 0, false],
      [20, 1, true],
      [60, 1, false],
      [100, 1, false],
    ]);
    expect(passedIn(poses)).toEqual([1, 2, 1, 2]);
  });

  it('turns round at each end of a ping-pong', () => {
    const poses = bake(along(0, 50, 100), { repeat: 'pingPong', times: 3, speed: 70 }, 1000);
    expectNear(
      poses,
      [
        [0, 0],
        [70, 0],
        [60, 180],
        [10, 0],
        [80, 0],
        [100, 0],
      ].map(([x, angle]) => ({ x, heading: degrees(angle) })),
    );
    expect(passedIn(poses)).toEqual([1, 2, 1, 0, 1, 2]);
  });

  it('laps the whole of a closed path from wherever it starts', () => {
    const path = catmullRom(unevenPoints(seeded(5), 5, 90), { closed: true });
    for (const { index, distance } of path.waypoints) {
      const poses = bake(path, { from: distance, repeat: 'loop', times: 3 }, 37);
      expect(passedIn(poses)).toEqual(
        Array.from({ length: 15 }, (_, step) => (index + step + 1) % 5),
      );
      expect(poses.some(({ jumped }) => jumped)).toBe(false);
    }
  });

  it('crosses the seam of a closed path', () => {
    expect(pluck(bake(square, { from: '75%', to: '125%', speed: 5 }, 1000), 'distance')).toEqual([
      30, 35, 40, 5, 10,
    ]);
  });

  it('continues on a new path by default', () => {
    const paths$ = new BehaviorSubject(square);
    const mover = start(paths$, { repeat: 'loop', speed: 55 });
    mover.clock.tick(1000);
    paths$.next(square.transform([2, 0, 0, 2, 0, 0]));
    expectNear(mover.last, { x: 15, y: 0, distance: 15, lap: 1 });
  });

  it('waits at the end of its lap while an endless repeat is skipped', () => {
    const skip = new BehaviorSubject(true);
    const mover = start(along(0, 100), { repeat: 'loop', skip, speed: 10 });
    expectNear([mover.values, mover.clock.subscribers], [[{ x: 100, passed: [{ index: 1 }] }], 0]);
    skip.next(false);
    mover.clock.tick(1000);
    expectNear(mover.last, { x: 10, lap: 1, passed: [] });
  });

  it('reports every waypoint of a tick that spans many laps', () => {
    const poses = bake(square, { repeat: 'loop', speed: 10 }, 60_000, 60_000);
    expect([poses[1].lap, poses[1].passed.length, poses[1].travelled]).toEqual([15, 60, 600]);
  });
});

describe('arcLength by duration', () => {
  it('ends exactly, between two ticks', () => {
    const poses = bake(along(0, 200), { duration: 50 }, 16);
    expect(pluck(poses, 'x')).toEqual([0, 64, 128, 192, 200]);
    expectNear(poses[0].speed, 4000, 1e-4);
  });

  it('eases the distance, and reports the speed that gives', () => {
    const poses = bake(along(0, 100), { duration: 1000, easing: (t) => t * t }, 250);
    expectNear(pluck(poses, 'x'), [0, 6.25, 25, 56.25, 100]);
    expectNear(pluck(poses, 'speed'), [0, 50, 100, 150, 0], 1e-3);
  });

  it('overshoots only where there is path, and ends exactly whatever the easing', () => {
    const options = { duration: 2, easing: () => 1.5 };
    expect(pluck(bake(along(0, 100), { ...options, to: 50 }, 1), 'x')).toEqual([0, 75, 50]);
    expect(pluck(bake(along(0, 100), options, 1), 'x')).toEqual([0, 100, 100]);
  });

  it('seeks through the easing', () => {
    const seek = new Subject();
    const mover = start(along(0, 100), { duration: 1000, easing: (t) => t * t, seek });
    seek.next(25);
    mover.clock.tick(250);
    expectNear(pluck(mover.values, 'x'), [0, 25, 56.25]);
  });

  it('is at the end at once with a duration of 0', () => {
    expectNear(bake(along(0, 100), { duration: 0 }, 16), [{ x: 100, passed: [{ index: 1 }] }]);
  });

  it('fails on an easing that gives NaN', () => {
    expectFault(
      () => bake(along(0, 9), { duration: 99, easing: () => NaN }, 16),
      'invalid-argument',
      /easing/,
    );
  });
});

describe('arcLength with a wheelbase', () => {
  it('rounds a corner by distance, whatever the speed', () => {
    for (const speed of [5, 500]) {
      const poses = bake(corner, { wheelbase: 20, speed }, 5000 / speed);
      const headings = [0, 18, 19, 20, 22, 40].map((step) => poses[step].heading);
      expectNear(headings, [0, 0, Math.atan2(5, 15), degrees(45), degrees(90), degrees(90)]);
      expectNear(poses[20], { x: 100, y: 0 });
    }
  });

  it('faces back along the path in reverse', () => {
    expectNear(bake(corner, { wheelbase: 20, from: 100, to: 0 }, 16)[0].heading, degrees(-135));
  });
});

describe('arcLength options', () => {
  it.each([
    [{ sped: 1 }, 'unknown-option', /no option "sped"/],
    [{ speed: NaN }, 'invalid-argument', /speed must be a finite number; found NaN/],
    [{ speed: 1, duration: 1 }, 'invalid-argument', /left out when duration is given/],
    [{ easing: (t) => t }, 'invalid-argument', /duration must be given with easing/],
    [{ times: 2 }, 'invalid-argument', /repeat must be given with times/],
    [{ repeat: true }, 'invalid-argument', /'loop' or 'pingPong'; found true/],
    [{ from: '25' }, 'invalid-argument', /from must be a number or a percentage/],
    [{ clock: 16 }, 'invalid-argument', /clock must be an Observable/],
  ])('refuses %j at once', (options, code, message) =>
    expectFault(() => arcLength(options), code, message),
  );

  it('bakes an endless loop with take', () => {
    const pose$ = of(square).pipe(
      arcLength({ repeat: 'loop', clock: stepClock(16) }),
      take(500),
      toArray(),
    );
    expect(watch(pose$).last).toHaveLength(500);
  });
});
