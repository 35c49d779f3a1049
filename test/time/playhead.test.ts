import { BehaviorSubject, of, Subject, tap } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { during, playhead, scrub } from 'wayline';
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
