import fc from 'fast-check';
import { BehaviorSubject, from, of, share, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import {
  arcLength,
  facing38,
  followAtDistance,
  headTrail,
  offset,
  parseSvgPath,
  polyline,
  steer,
} from 'wayline';
import { record } from 'wayline/testing';
import { degrees, expectFault, expectNear, gap, watch } from '../support/expect.js';
import { along, marbles, pluck, start } from '../support/motion.js';
import { runs, seeded, unevenPoints } from '../support/random.js';

const heads = { a: [0, 0], b: [30, 0], c: [30, 40] };

describe('followAtDistance', () => {
  it(
    'emits one pose for one distance, measured along the trail',
    marbles(({ cold, expectObservable }) => {
      expectObservable(cold('a-b-c|', heads).pipe(followAtDistance(50))).toBe('a-a-c|', {
        a: { x: 0, y: 0 },
        c: { x: 20, y: 0, heading: 0 },
      });
    }),
  );

  it(
    'emits arrays nearest first, from trails too',
    marbles(({ cold, expectObservable }) => {
      const followers$ = headTrail(cold('abc|', heads)).pipe(followAtDistance([60, 10, 25]));
      expectObservable(followers$).toBe('abc|', {
        a: [{ x: 0 }, { x: 0 }, { x: 0 }],
        b: [{ x: 20 }, { x: 5 }, { x: 0 }],
        c: [
          { x: 30, y: 30, heading: degrees(90) },
          { x: 30, y: 15 },
          { x: 10, y: 0 },
        ],
      });
    }),
  );

  it(
    'grows and respaces while the head stands',
    marbles(({ hot, expectObservable }) => {
      const count = hot('  1--2---|', { 1: 1, 2: 2 });
      const spacing = hot('w----n-|', { w: 20, n: 5 });
      expectObservable(hot('ab-----|', heads).pipe(followAtDistance({ count, spacing }))).toBe(
        'ab-c-d-|',
        {
          a: [{ x: 0 }],
          b: [{ x: 10 }],
          c: [{ x: 10 }, { x: 10 }],
          d: [{ x: 25 }, { x: 20 }],
        },
      );
    }),
  );

  it.each([
    [
      'bunch',
      [
        { x: 0, y: 0 },
        { x: 0, y: 0 },
      ],
      [{ y: 5 }, { y: 0 }],
    ],
    [
      'extend',
      [
        { x: 0, y: -10 },
        { x: 0, y: -20 },
      ],
      [{ y: 5 }, { y: -5 }],
    ],
    ['hide', [], [{ y: 5 }]],
  ])('places followers that the trail does not reach by %s', (whenShort, atOnePoint, later) => {
    const head$ = of({ x: 0, y: 0, heading: degrees(90) }, { x: 0, y: 15 });
    expectNear(watch(head$.pipe(followAtDistance([10, 20], { whenShort }))).values, [
      atOnePoint,
      later,
    ]);
  });

  it(
    'emits nothing while a single follower is hidden',
    marbles(({ cold, expectObservable }) => {
      expectObservable(cold('abc|', heads).pipe(followAtDistance(70, { whenShort: 'hide' }))).toBe(
        '--c|',
        { c: { x: 0, y: 0 } },
      );
    }),
  );

  it('wraps followers that it extends', () => {
    const trail$ = headTrail([5, 5], { wrap: { width: 100, height: 100 } });
    expectNear(watch(trail$.pipe(followAtDistance(20, { whenShort: 'extend' }))).last, {
      x: 85,
      y: 5,
    });
  });

  it.each([30, 144])('keeps its spacing through changes of speed at %d Hz', (rate) => {
    const speed = new BehaviorSubject(50);
    const train = start(along(0, 900), { speed }, followAtDistance({ count: 3, spacing: 20 }));
    train.clock.tick(1000 / rate, 2 * rate);
    speed.next(200);
    train.clock.tick(1000 / rate, rate);
    speed.next(0);
    train.clock.tick(1000 / rate, rate);
    expectNear(pluck(train.last, 'x'), [280, 260, 240]);
  });

  it.each([10, 60, 144])(
    "keeps followers on the head's path, at their distances, at %d Hz",
    (rate) => {
      const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 30 }), (seed, spacing) => {
        const path = polyline(unevenPoints(seeded(seed), 12, 80));
        const train = (clock) => of(path).pipe(arcLength({ speed: 200, clock }));
        const step = 1000 / rate;
        const leaders = record(train, { step });
        const tails = record(
          (clock) => train(clock).pipe(followAtDistance({ count: 5, spacing })),
          { step },
        );
        const errors = tails.flatMap((poses, tick) =>
          poses.map((pose, at) => gap(pose, path.at(leaders[tick].distance - (at + 1) * spacing))),
        );
        expect(Math.max(...errors)).toBeLessThan(1e-9);
      });
      fc.assert(property, runs(25));
    },
  );

  it.each([
    [
      'a gap',
      parseSvgPath('M0 0h50M0 30h50'),
      {},
      [
        { x: 3, y: 30 },
        { x: 43, y: 0 },
      ],
    ],
    [
      'the restart of a loop',
      along(0, 50),
      { repeat: 'loop' },
      [
        { x: 3, y: 0 },
        { x: 43, y: 0 },
      ],
    ],
  ])('jumps where the head did, at %s', (_, path, options, expected) => {
    const train = start(path, { speed: 21, ...options }, followAtDistance([10, 20]));
    train.clock.tick(1000, 3);
    expectNear(train.last, expected);
  });

  it('stays in the lane of a head that was shifted off its waypoints', () => {
    const train = start(
      along(0, 10, 20, 30, 90),
      { speed: 7 },
      offset(12),
      followAtDistance([5, 25]),
    );
    train.clock.tick(1000, 6);
    expectNear(train.last, [
      { x: 37, y: 12 },
      { x: 17, y: 12 },
    ]);
  });

  it('serves each of two followers of one shared trail, and forgets one that leaves', () => {
    const head$ = new Subject();
    const trail$ = headTrail(head$).pipe(share());
    const [trail, near, far] = [
      trail$,
      trail$.pipe(followAtDistance(5)),
      trail$.pipe(followAtDistance(80)),
    ].map(watch);
    for (let x = 0; x <= 200; x++) head$.next([x, 0]);
    expectNear([near.last.x, far.last.x], [195, 120]);
    far.subscription.unsubscribe();
    head$.next([201, 0]);
    expect(trail.last.length).toBe(5);
  });

  it('gives a steered head a tail of sprites in one pipe', () => {
    const snake = (clock) =>
      from([[0, 300]]).pipe(
        steer({ from: [0, 0], clock }),
        followAtDistance({ count: 2, spacing: 9 }),
        facing38(),
      );
    const [first, second] = record(snake).at(-1);
    expectNear(
      [gap(first, { x: 0, y: 300 }), gap(first, second), first.frame],
      [9, 9, second.frame],
    );
  });

  it('refuses a negative distance and a count that is not whole', () => {
    expectFault(
      () => followAtDistance([5, -1]),
      'invalid-argument',
      /distances\[1\] must be 0 or more/,
    );
    expectFault(() => followAtDistance({ count: 1.5, spacing: 1 }), 'invalid-argument', /count/);
  });
});
