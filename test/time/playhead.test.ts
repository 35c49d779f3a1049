import { BehaviorSubject, of, Subject, tap } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { atTime, during, playhead, polyline, scrub, stagger } from 'wayline';
import { catmullRom3 } from 'wayline/3d';
import { geoLine } from 'wayline/geo';
import { manualClock, marbleClock, record } from 'wayline/testing';
import { expectFault, watch } from '../support/expect.js';
import { along, marbles, pluck } from '../support/motion.js';

const bake = (options, step, duration?) =>
  record((clock) => playhead({ ...options, clock }), { step, duration });

describe('playhead', () => {
  it('runs from its start to its end exactly, at its rate, and completes', () => {
    expect(bake({ start: 5000, duration: 1000, rate: 30 }, 10)).toEqual([
      5000, 5300, 5600, 5900, 6000,
    ]);
    expect(watch(playhead({ duration: 100, clock: of(100, 100) })).done).toBe(true);
  });

  it(
    'pauses, rewinds, rests off the clock at either end, and completes with its rate',
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const clock = hot('-t-t-t-t-t-t-t', { t: 600 });
      const rate = hot(' f---r-p-r---|', { f: 1, r: -1, p: 0 });
      expectObservable(playhead({ duration: 1000, rate, clock })).toBe('ab-c-d---a--|', {
        a: 0,
        b: 600,
        c: 1000,
        d: 400,
      });
      expectSubscriptions(clock.subscriptions).toBe(['^--!', '----^-!', '--------^!']);
    }),
  );

  it(
    'seeks within its ends, and plays on from there',
    marbles(({ hot, expectObservable }) => {
      const seek = hot('--a-b-|', { a: 9999, b: 150 });
      const clock = marbleClock('-t-t-t-t', 30);
      expectObservable(playhead({ start: 100, duration: 100, seek, clock })).toBe('abc-de-(c|)', {
        a: 100,
        b: 130,
        c: 200,
        d: 150,
        e: 180,
      });
    }),
  );

  it('starts where a seek already says, and does not answer a seek to its own time', () => {
    const [seek, clock] = [new BehaviorSubject(40), manualClock()];
    const seen = watch(playhead({ duration: 100, seek, clock }).pipe(tap((t) => seek.next(t))));
    clock.tick(25, 2);
    expect(seen.values).toEqual([40, 65, 90]);
  });

  it('repeats in either direction', () => {
    expect(bake({ duration: 100, repeat: 'loop' }, 70, 210)).toEqual([0, 70, 40, 10]);
    expect(bake({ duration: 100, repeat: 'loop', rate: -1 }, 70, 140)).toEqual([0, 30, 60]);
    expect(bake({ duration: 100, repeat: 'pingPong' }, 70, 210)).toEqual([0, 70, 60, 10]);
  });

  it('completes at once if nothing could move it', () => {
    for (const options of [{ duration: 0, rate: new Subject() }, { rate: 0 }, { rate: -1 }]) {
      expect(watch(playhead({ duration: 9, ...options }))).toMatchObject({
        values: [0],
        done: true,
      });
    }
  });

  it('jumps to the end that its rate leads to while it skips, without the clock', () => {
    const [rate, clock] = [new BehaviorSubject(1), manualClock()];
    const seen = watch(playhead({ duration: 100, rate, skip: true, clock }));
    for (const value of [0, -2, 3]) rate.next(value);
    expect([seen.values, clock.subscribers]).toEqual([[100, 0, 100], 0]);
  });

  it('needs a duration', () => {
    expectFault(() => playhead({}), 'invalid-argument', /duration must be a finite number/);
  });
});

describe('during', () => {
  const at = (options, ...times) => watch(of(...times).pipe(during(options))).values;

  it('is 0 before its turn and 1 after it, whatever the easing', () => {
    const easing = (t) => 0.1 + t * t;
    expect(at({ start: 100, duration: 200, easing }, 0, 100, 200, 300, 900)).toEqual([
      0, 0, 0.35, 1, 1,
    ]);
    expect(at({ start: 0.1, duration: 0.2 }, 0.1 + 0.2)).toEqual([1]);
    expect(at({ start: 5, duration: 0 }, 4, 5)).toEqual([0, 1]);
  });

  it('staggers movers on one playhead, forward and back', () => {
    const time$ = new BehaviorSubject(0);
    const movers = [0, 100].map((start) =>
      watch(of(along(0, 80)).pipe(scrub(time$.pipe(during({ start, duration: 200 }))))),
    );
    for (const time of [50, 150, 300, 250, 0]) time$.next(time);
    expect(movers.map(({ values }) => pluck(values, 'x'))).toEqual([
      [0, 20, 60, 80, 0],
      [0, 20, 80, 60, 0],
    ]);
  });
});

describe('a playhead over', () => {
  const timed = (...times) => polyline(times.map((time, x) => ({ x, y: 0, time })));

  it.each([
    ['a path', timed(undefined, 200, undefined, 500, undefined)],
    [
      'a line on the globe',
      geoLine([200, 500].map((ms) => ({ lng: 0, lat: 0, time: new Date(ms) }))),
    ],
    ['a curve in space', catmullRom3([200, 500].map((time) => ({ x: 0, y: 0, z: time, time })))],
    ['a turn', { start: 200, duration: 300 }],
    ['a list in any order', [timed(350, 500), { start: 200, duration: 10 }, timed(250, 300)]],
  ])('%s plays from the earliest time to the latest', (_, over) => {
    expect(bake({ over, rate: 2 }, 100)).toEqual([200, 400, 500]);
  });

  it('an empty list has nothing to play', () => {
    expect(bake({ over: [] }, 100)).toEqual([0]);
  });

  it('a course ends on its last time, though start + duration falls short of it', () => {
    expect(0.2 + (0.9 - 0.2)).toBeLessThan(0.9);
    const over = timed(0.2, 0.9);
    const poses = record((clock) => of(over).pipe(atTime(playhead({ over, clock }))));
    expect(poses.at(-1)).toMatchObject({ x: 1, arrived: true });
  });

  it('a course is sought in its own times, and rewinds to the first', () => {
    const [clock, rate, seek] = [manualClock(), new BehaviorSubject(1), new Subject()];
    const over = timed(1e12, 1e12 + 1000);
    const seen = watch(of(over).pipe(atTime(playhead({ over, rate, seek, clock }))));
    seek.next(1e12 + 750);
    rate.next(-5);
    clock.tick(100, 2);
    expect(pluck(seen.values, 'x')).toEqual([0, 0.75, 0.25, 0]);
  });

  it.each([
    [{ over: timed(0, 1), duration: 5 }, /duration must be left out/],
    [{ over: timed(0, 1), start: 5 }, /start must be left out/],
    [{ over: along(0, 9) }, /time of point 0/],
    [{ over: timed(5, 4) }, /time of point 1/],
    [{ over: [{ lng: 0, lat: 0, time: 0 }] }, /over\[0\] must be a course with times/],
    [{ over: [{ duration: -1 }] }, /over\[0\]\.duration/],
  ])('what it cannot play is refused: %#', (options, message) => {
    expectFault(() => playhead(options), 'invalid-argument', message);
  });
});

describe('stagger', () => {
  it('starts each turn so long after the last, or as the last ends', () => {
    const starts = (options) => pluck(stagger({ count: 3, duration: 80, ...options }), 'start');
    expect(starts({ every: 15, start: 100 })).toEqual([100, 115, 130]);
    expect(starts({ every: 0 })).toEqual([0, 0, 0]);
    expect(starts({})).toEqual([0, 80, 160]);
    expect(starts({ count: 0 })).toEqual([]);
  });

  it('makes a scene that plays, turns back half-way, and skips to either end', () => {
    const [clock, rate, skip] = [manualClock(), new BehaviorSubject(1), new BehaviorSubject(false)];
    const turns = stagger({ count: 3, every: 100, duration: 200, easing: (t) => t * t });
    const time$ = playhead({ over: turns, rate, skip, clock });
    const parts = turns.map((turn) => watch(time$.pipe(during(turn))));
    clock.tick(250);
    expect(pluck(parts, 'last')).toEqual([1, 9 / 16, 1 / 16]);
    rate.next(-1);
    clock.tick(100);
    expect(pluck(parts, 'last')).toEqual([9 / 16, 1 / 16, 0]);
    skip.next(true);
    expect(pluck(parts, 'last')).toEqual([0, 0, 0]);
    rate.next(1);
    expect(pluck(parts, 'last')).toEqual([1, 1, 1]);
  });

  it('refuses a count that is not whole, a missing duration and a misspelt option', () => {
    expectFault(() => stagger({ count: 1.5, duration: 1 }), 'invalid-argument', /count/);
    expectFault(() => stagger({ count: 1 }), 'invalid-argument', /duration/);
    expectFault(() => stagger({ count: 1, duration: 1, each: 1 }), 'unknown-option', /every/);
  });
});
