// Holds every source and operator to every promise that the manual makes about streams.
import { readdirSync } from 'node:fs';
import { BehaviorSubject, EMPTY, last, map, NEVER, of, share, Subject, take, tap } from 'rxjs';
import { describe, expect, it } from 'vitest';
import * as wayline from 'wayline';
import { manualClock, marbleClock, record } from 'wayline/testing';
import { branch, forked, tile } from './support/boards.js';
import { expectFault, expectNear, watch } from './support/expect.js';
import { survivors } from './support/memory.js';
import { marbles } from './support/motion.js';

const { arcLength, facing38, followAtDistance, polyline } = wayline;

const freeze = (value) => {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
};
const corner = () =>
  polyline([
    [0, 0],
    [60, 0],
    [60, 40],
  ]);
const timedCorner = () =>
  polyline(corner().waypoints.map(({ x, y, index }) => ({ x, y, time: 750 * index })));
const pose = freeze({ x: 1, y: 2, heading: 0, frame: 3, passed: [{ x: 0, y: 0 }] });
const from = freeze({ x: 0, y: 0, heading: 0 });
const drive = (clock, paths$ = of(corner())) => paths$.pipe(arcLength({ speed: 70, clock }));

/** A source of paths moves when `arcLength` follows it. */
const source = (make, input, end, odd, bad) => ({
  make,
  input: () => freeze(input),
  odd: () => odd,
  bad,
  end,
  values: 'paths',
  motion: (clock) => drive(clock, make(of(input))),
});
/** An operator on poses moves when it follows `arcLength`. */
const decorator = (make, end, more = {}) => ({
  make,
  input: () => pose,
  odd: () => pose,
  bad: { ...pose, x: NaN },
  end,
  motion: (clock) => make(drive(clock).pipe(facing38())),
  ...more,
});
/** An operator that takes the clock itself. */
const mover = (make, input, end, odd, bad, more = {}) => ({
  make,
  input,
  odd,
  bad,
  end,
  timed: true,
  motion: (clock) => make(of(input()), { clock }),
  ...more,
});

/** A fix that repeats the last one changes nothing, so each is somewhere new. */
let made = 0;
const arrival = { x: 60, y: 40 };
const cases = {
  splinePath: source(
    (input$, options) => wayline.splinePath(input$, options),
    [
      [0, 0],
      [50, 0],
      [60, 40],
    ],
    arrival,
    [
      [1, 1],
      [1, 1],
    ],
    [[NaN, 0]],
  ),
  hermitePath: source(
    (input$, options) => wayline.hermitePath(input$, options),
    [
      { x: 0, y: 0, vx: 90, vy: 0 },
      { ...arrival, vx: 0, vy: 9 },
    ],
    arrival,
    [{ x: 0, y: 0, vx: 0, vy: 0 }],
    [{ x: 0, y: 0 }],
  ),
  svgPath: source(
    (input$, options) => wayline.svgPath(input$, options),
    'M0 0Q60 0 60 40',
    arrival,
    'M7 7Z',
    'M0',
  ),
  boardRoute: source(
    (input$, options) => wayline.boardRoute(forked, input$, options),
    [branch(1), tile(2, 0)],
    { x: 200, y: 100 },
    [branch(2)],
    [branch(0), branch(2)],
  ),
  steeringTarget: source(
    (input$, options) => wayline.steeringTarget(input$, { from, turnRadius: 20, ...options }),
    arrival,
    arrival,
    from,
    { x: Infinity, y: 0 },
  ),
  headTrail: decorator((input$, options) => wayline.headTrail(input$, options), arrival, {
    values: 'wrappers',
    read: (trail) => trail.head,
  }),

  arcLength: mover(
    (input$, options) => input$.pipe(arcLength({ speed: 70, ...options })),
    corner,
    arrival,
    () => polyline([[7, 7]]),
    'M0 0',
  ),
  cruise: mover(
    (input$, options) =>
      input$.pipe(wayline.cruise({ speed: 70, acceleration: 200, cornering: 90, ...options })),
    corner,
    arrival,
    () => polyline([[7, 7]]),
    'M0 0',
  ),
  atTime: {
    make: (input$, options) => input$.pipe(wayline.atTime(2000, options)),
    input: timedCorner,
    odd: () => polyline([{ x: 7, y: 7, time: 0 }]),
    bad: corner(),
    end: arrival,
    motion: (clock) =>
      of(timedCorner()).pipe(wayline.atTime(wayline.playhead({ duration: 1500, clock }))),
  },
  playhead: {
    // It has no source, so its seeks stand in for one.
    make: (seek, options) => wayline.playhead({ duration: 1e4, rate: 0, seek, ...options }),
    input: () => 1 + made++,
    odd: () => -5,
    bad: NaN,
    end: { x: 1500 },
    startsAlone: true,
    timed: true,
    pathless: true,
    read: (x) => ({ x }),
    motion: (clock) => wayline.playhead({ duration: 1500, clock }),
  },
  during: {
    make: (input$, options) => input$.pipe(wayline.during({ duration: 1500, ...options })),
    input: () => 750,
    odd: () => -1e15,
    bad: NaN,
    end: { x: 1 },
    read: (x) => ({ x }),
    motion: (clock) =>
      wayline.playhead({ duration: 1500, clock }).pipe(wayline.during({ duration: 1500 })),
  },
  steer: mover(
    (input$, options) => input$.pipe(wayline.steer({ from, speed: 70, ...options })),
    () => freeze({ ...arrival }),
    arrival,
    () => from,
    [NaN, 0],
    { startsAlone: true },
  ),
  followFixes: mover(
    (input$, options) => input$.pipe(wayline.followFixes(options)),
    () => freeze({ x: made++, y: 0 }),
    arrival,
    () => from,
    [NaN, 0],
    { motion: (clock) => of(from, arrival).pipe(wayline.followFixes({ clock })) },
  ),
  crowd: mover(
    (input$, options) => input$.pipe(wayline.crowd(options)),
    () => Object.freeze({ id: 0, path: corner(), speed: 70 }),
    arrival,
    () => [],
    { id: 0 },
    {
      values: 'wrappers',
      read: ({ x, y }) => ({ x: x[0] ?? 0, y: y[0] ?? 0 }),
    },
  ),
  scrub: {
    make: (input$, options) => input$.pipe(wayline.scrub(1, options)),
    input: corner,
    odd: () => polyline([[7, 7]]),
    bad: null,
    end: arrival,
    motion: (clock) =>
      of(corner()).pipe(wayline.scrub(drive(clock).pipe(map(({ progress }) => progress)))),
  },
  walkBoard: {
    make: (input$, options) => input$.pipe(wayline.walkBoard(forked, options)),
    input: () => 1,
    odd: () => 0,
    bad: -1,
    end: { x: 100, y: 0 },
    startsAlone: true,
    motion: (clock) =>
      drive(clock, wayline.boardRoute(forked, of(1).pipe(wayline.walkBoard(forked)))),
  },
  facing: decorator((input$, options) => input$.pipe(wayline.facing({ frames: 4, ...options })), {
    ...arrival,
    frame: 1,
  }),
  facing38: decorator((input$, options) => input$.pipe(facing38(options)), arrival),
  offset: decorator(
    (input$) => input$.pipe(wayline.offset(5)),
    { x: 55, y: 40 },
    { options: false },
  ),
  riders: decorator(
    (input$, options) => input$.pipe(wayline.riders([{ name: 'a', offset: [2, 0], ...options }])),
    { riders: [{ x: 60, y: 42 }] },
  ),
  followAtDistance: decorator((input$, options) => input$.pipe(followAtDistance(50, options)), {
    x: 50,
    y: 0,
  }),
  leash: decorator(
    (input$, options) => input$.pipe(wayline.leash({ count: 1, spacing: 0, ...options })),
    [arrival],
  ),
  waypointsPassed: decorator((input$) => input$.pipe(wayline.waypointsPassed()), arrival, {
    options: false,
    bad: {},
  }),
};

const numbersIn = (value) =>
  typeof value === 'object' && value
    ? Object.values(value).flatMap(numbersIn)
    : typeof value === 'number'
      ? [value]
      : [];

it('covers every source and operator', () => {
  const names = ['sources', 'operators']
    .flatMap((folder) => readdirSync(`src/lib/${folder}`))
    .map((file) => file.replace('.ts', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
  expect(Object.keys(cases).sort()).toEqual(names.sort());
});

describe.each(Object.entries(cases))('%s', (name, entry) => {
  const {
    make,
    input,
    odd,
    bad,
    end,
    motion,
    timed,
    startsAlone,
    values,
    read = (value) => value,
  } = entry;
  const on = (clock) => (timed ? { clock } : undefined);
  const bake = (options) => record((clock) => motion(clock).pipe(map(read)), options);

  it('starts at once', () => {
    expect(watch(make(new BehaviorSubject(input()), on(NEVER))).values.length).toBeGreaterThan(0);
  });

  it('is in the same place at 10, 60 and 144 Hz', () => {
    const [slow, ...others] = [10, 60, 144].map((rate) => {
      const latest = bake({ step: 1000 / rate, duration: 1000 }).at(-1);
      return [latest].flat().map(({ x, y, frame }) => ({ x, y, frame }));
    });
    expect(slow[0].x).toBeGreaterThan(0);
    expectNear(others, [slow, slow]);
  });

  it('ends exactly, and then completes', () => {
    const clock = manualClock();
    const seen = watch(motion(clock).pipe(map(read)));
    clock.tick(37, 100);
    expectNear([seen.last, seen.done], [end, true], 0);
  });

  it('is free at rest: no emission, no clock subscription and no finished path', async () => {
    const [clock, input$] = [manualClock(), new Subject()];
    const paths = [];
    const note = tap((value) => paths.push(new WeakRef(value)));
    let stream$ = make(input$, on(clock));
    if (values === 'paths') stream$ = drive(clock, stream$.pipe(note));
    let count = 0;
    const subscription = stream$.subscribe(() => count++);
    (() => {
      const value = input();
      if (timed && name !== 'steer' && !entry.pathless)
        paths.push(new WeakRef(value.path ?? value));
      input$.next(value);
    })();
    clock.tick(100, 50);
    const atRest = count;
    clock.tick(100, 50);
    expect([count, clock.subscribers, await survivors(paths), subscription.closed]).toEqual([
      atRest,
      0,
      0,
      false,
    ]);
  });

  it('emits fresh values, which are plain data unless they are paths, trails or crowd frames', () => {
    const all = record(
      (clock) => (values === 'paths' ? make(of(input(), input())) : motion(clock)),
      { step: 200 },
    );
    expect(all.length).toBeGreaterThan(1);
    expect(new Set(all).size).toBe(all.length);
    if (!values) expect(structuredClone(all)).toStrictEqual(all);
  });

  it('keeps subscribers independent', () => {
    const clock = manualClock();
    const stream$ = motion(clock).pipe(map(read));
    const first = watch(stream$);
    clock.tick(200, 3);
    const second = watch(stream$);
    clock.tick(200, 20);
    expect(second.values).toEqual(first.values);
  });

  it('releases everything when unsubscribed from inside next', () => {
    const [clock, input$] = [manualClock(), new BehaviorSubject(input())];
    let armed = false;
    const subscription = make(input$, on(clock)).subscribe(
      () => armed && subscription.unsubscribe(),
    );
    armed = true;
    input$.next(input());
    clock.tick(16);
    expect([subscription.closed, input$.observed, clock.subscribers]).toEqual([true, false, 0]);
    watch(make(input$, on(clock)).pipe(take(1)));
    expect([input$.observed, clock.subscribers]).toEqual([false, 0]);
  });

  it(
    "runs in the TestScheduler's time",
    marbles(({ expectObservable }) => {
      const ending$ = motion(marbleClock('---t', 1e4)).pipe(map(read), last());
      expectObservable(ending$).toBe('---(e|)', { e: end });
    }),
  );

  it(
    'completes with an empty source, waits on a silent one, and passes on an error',
    marbles(({ cold, expectObservable, expectSubscriptions }) => {
      const expected = (marble) => (startsAlone ? `s${marble.slice(1)}` : marble);
      const first = { s: watch(make(EMPTY)).last };
      expectObservable(make(cold('--|'))).toBe(expected('--|'), first);
      expectObservable(make(cold('--#'))).toBe(expected('--#'), first);
      const silent$ = cold('-');
      expectObservable(make(silent$), '^---!').toBe(expected('-'), first);
      expectSubscriptions(silent$.subscriptions).toBe('^---!');
    }),
  );

  it('lets no NaN out: odd input works, and meaningless input is an error', () => {
    const seen = record((clock) => make(of(odd(), odd()), on(clock)));
    expect(seen.length).toBeGreaterThan(0);
    expect(numbersIn(seen).filter(Number.isNaN)).toEqual([]);
    expect(watch(make(of(bad))).error).toBeInstanceOf(wayline.WaylineError);
    for (const tick of [NaN, -1, Infinity, '16']) {
      expect(watch(motion(of(tick))).error?.code).toBe('invalid-tick');
    }
  });

  it('makes feedback wait until the value that prompted it has been delivered, through share too', () => {
    const [clock, input$] = [manualClock(), new Subject()];
    const stream$ = make(input$, on(clock)).pipe(share());
    const [first, second] = [[], []];
    const copy = (value) => JSON.stringify(read(value));
    let answers = 0;
    let depth = 0;
    let deepest = 0;
    stream$.subscribe((value) => {
      deepest = Math.max(deepest, ++depth);
      const before = copy(value);
      if (answers-- > 0) input$.next(answers % 2 ? input() : odd());
      first.push([before, copy(value)]);
      depth--;
    });
    first.length = 0;
    stream$.subscribe((value) => second.push([copy(value), copy(value)]));

    answers = 3;
    input$.next(input());
    clock.tick(700, 9);
    expect([deepest, first.length > 2]).toEqual([1, true]);
    expect(first).toEqual(second);
  });

  it.runIf(entry.options !== false)('refuses a misspelt option', () => {
    expectFault(() => make(NEVER, { sped: 1 }), 'unknown-option', /"sped"/);
  });
});

const easing = (t) => t + 0.4 * Math.sin(Math.PI * t);
/** Motions in which `live(value)` repeats a value, and `fresh(make)` a path of one shape. */
const repeated = {
  ...Object.fromEntries(
    ['continue', 'keepProgress', 'keepPlace'].flatMap((next) => [
      [
        `arcLength by speed, under ${next}`,
        ({ live, fresh, clock }) =>
          fresh(corner).pipe(
            arcLength({ speed: live(70), skip: live(false), repeat: 'pingPong', next, clock }),
          ),
      ],
      [
        `arcLength by duration, under ${next}`,
        ({ fresh, clock }) => fresh(corner).pipe(arcLength({ duration: 900, easing, next, clock })),
      ],
      [
        `cruise, under ${next}`,
        ({ live, fresh, clock }) => {
          const limits = { acceleration: 300, cornering: 90, stops: () => 200 };
          const lives = { speed: live(70), holdAt: live(90) };
          return fresh(corner).pipe(wayline.cruise({ ...limits, ...lives, next, clock }));
        },
      ],
    ]),
  ),
  scrub: ({ live }) => of(corner()).pipe(wayline.scrub(live(0.5))),
  atTime: ({ live }) => of(timedCorner()).pipe(wayline.atTime(live(500))),
  playhead: ({ live, clock }) => wayline.playhead({ duration: 900, rate: live(1), clock }),
  steer: ({ live, clock }) =>
    of(arrival).pipe(wayline.steer({ from, speed: live(70), turnRate: live(2), clock })),
  offset: ({ live, clock }) => drive(clock).pipe(wayline.offset(live(5))),
  followAtDistance: ({ live, clock }) =>
    drive(clock).pipe(followAtDistance({ count: live(2), spacing: live(9) })),
  leash: ({ live, clock }) =>
    drive(clock).pipe(wayline.leash({ count: live(2), spacing: live(9) })),
};

it.each(Object.entries(repeated))('%s is not changed by being told what it knows', (_, motion) => {
  const run = (repeats) => {
    const [clock, again$] = [manualClock(), new BehaviorSubject(0)];
    const fresh = (make) => again$.pipe(map(make));
    const seen = watch(motion({ clock, fresh, live: (value) => fresh(() => value) }));
    for (let tick = 0; tick < 70; tick++) {
      for (let count = 0; count < repeats; count++) again$.next(0);
      clock.tick(37);
    }
    return seen.values;
  };
  expect(run(0).length).toBeGreaterThan(0);
  expectNear(run(2), run(0), 1e-6);
});
