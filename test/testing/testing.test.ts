import { concat, NEVER, of, throwError } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { arcLength, intervalClock, svgPath } from 'wayline';
import { manualClock, marbleClock, motionScheduler, record } from 'wayline/testing';
import { expectFault, watch } from '../support/expect.js';
import { marbles, pluck } from '../support/motion.js';

const compare = (actual, marble, values, options?) => () =>
  motionScheduler(options).run(({ expectObservable }) =>
    expectObservable(actual).toBe(marble, values, { code: 'x' }),
  );

describe('motionScheduler', () => {
  const pose$ = of({ x: 1.0004, y: 2, heading: Math.PI, passed: [{ index: 1 }] });

  it('compares just the fields named, within a tolerance, and headings round the circle', () => {
    expect(compare(pose$, '(a|)', { a: { x: 1, heading: -Math.PI } })).not.toThrow();
    expect(compare(pose$, '(a|)', { a: { x: 1 } }, { tolerance: 1e-4 })).toThrow(
      'in a value at 0 ms: value.x is 1.0004, expected 1 (off by 0.0004)',
    );
  });

  it.each([
    [pose$, '(a|)', { z: 0 }, 'value.z is undefined, expected 0'],
    [pose$, '(a|)', { passed: [] }, 'value.passed.length is 1, expected 0'],
    [pose$, '(a|)', { passed: [{ index: 2 }] }, 'value.passed[0].index is 1, expected 2'],
    [of({ x: NaN }), '(a|)', { x: 0 }, 'value.x is NaN, expected 0'],
    [of(new Float32Array([1, 2])), '(a|)', [1, 3], 'value[1] is 2, expected 3'],
    [of(new Map([[1, 2]])), '(a|)', new Map([[1, 3]]), 'is 2, expected 3'],
    [pose$, '--(a|)', {}, 'found a value at 0 ms (x 1.0004, y 2), expected a value at 2 ms'],
    [pose$, 'a', {}, 'found completion at 0 ms, expected nothing more'],
    [pose$, '(b|)', {}, 'Is its letter missing from the values?'],
    [svgPath('M0 0h9').pipe(arcLength()), 'aa', {}, 'pass a marbleClock as the clock'],
    [NEVER, '|', {}, 'found nothing more, expected completion at 0 ms'],
    [
      throwError(() => new Error('Oh dear')),
      '|',
      {},
      'found an error at 0 ms (Oh dear), expected completion',
    ],
    [throwError(() => ({ code: 'y' })), '#', {}, 'error.code is "y", expected "x"'],
  ])('reports difference %#', (actual$, marble, a, message) =>
    expect(compare(actual$, marble, { a })).toThrow(message),
  );

  it('compares subscriptions', () => {
    const test = marbles(({ cold, expectObservable, expectSubscriptions }) => {
      const source$ = cold('--|');
      expectObservable(source$).toBe('--|');
      expectSubscriptions(source$.subscriptions).toBe('^');
    });
    expect(test).toThrow(
      'found a subscription from 0 ms to 2 ms, expected a subscription from 0 ms onward',
    );
  });
});

describe('marbleClock', () => {
  it(
    'ticks by letter, by one number, or by virtual time',
    marbles(({ expectObservable }) => {
      expectObservable(marbleClock('a-b|', { a: 5, b: 9 })).toBe('a-b|', { a: 5, b: 9 });
      expectObservable(marbleClock('-a-b#', 16)).toBe('-t-t#', { t: 16 });
      expectObservable(marbleClock('1s t---t')).toBe('1s a---b', { a: 1000, b: 4 });
    }),
  );

  it(
    'keeps to the timeline for a late subscriber',
    marbles(({ expectObservable }) => {
      expectObservable(marbleClock('-t-t-t', 7), '---^').toBe('-----t', { t: 7 });
    }),
  );

  it('names a letter without a value', () => {
    expectFault(() => marbleClock('-a-b', { a: 1 }), 'invalid-argument', /ticks\.b/);
  });

  it('fails outside a scheduler, where its ticks would be real timers', () => {
    expectFault(() => marbleClock('-t', 16), 'invalid-argument', /inside/);
  });
});

describe('manualClock', () => {
  it('ticks when told to, and counts its subscribers', () => {
    const clock = manualClock();
    const ticks = watch(clock);
    clock.tick(5, 2);
    clock.tick(1);
    expect([ticks.values, clock.subscribers]).toEqual([[5, 5, 1], 1]);
    ticks.subscription.unsubscribe();
    expect(clock.subscribers).toBe(0);
  });
});

describe('record', () => {
  const line = (options?) => (clock) =>
    svgPath('M0 0h100').pipe(arcLength({ speed: 100, ...options, clock }));

  it('bakes until the motion completes or rests', () => {
    expect(record(line())).toHaveLength(61);
    expect(record(line({ speed: 0 }))).toHaveLength(1);
  });

  it('stops exactly at a duration', () => {
    expect(pluck(record(line({ repeat: 'loop' }), { step: 400, duration: 1300 }), 'x')).toEqual([
      0, 40, 80, 20, 30,
    ]);
  });

  it.each([
    ['takes no clock', () => line()(NEVER)],
    ['leaves the default clock in place', (clock) => line()(clock && undefined)],
    ['has a timer of its own', (clock) => line()(clock && intervalClock(20))],
    ['has another manual clock', (clock) => line()(clock && manualClock())],
    ['forgets it in its second leg', (clock) => concat(line()(clock), line()(undefined))],
  ])('refuses a motion that %s', (_, motion) => {
    expectFault(() => record(motion), 'invalid-argument', /ignores the clock/);
  });

  it('takes a motion that needs no clock, and is not misled by one that runs elsewhere', () => {
    const other = watch(line()(manualClock()));
    expect(record(() => of(1, 2))).toEqual([1, 2]);
    expect(record(line({ speed: 0 }))).toHaveLength(1);
    other.subscription.unsubscribe();
  });

  it("refuses an endless motion without a duration, and throws a stream's error", () => {
    expectFault(() => record(line({ repeat: 'loop' })), 'limit-exceeded', /give record a duration/);
    expectFault(() => record(line({ speed: of(NaN) })), 'invalid-argument', /speed/);
  });
});
