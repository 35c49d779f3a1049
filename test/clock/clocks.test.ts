import { concat, of, take } from 'rxjs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { arcLength, frameClock, intervalClock, parseSvgPath, stepClock } from 'wayline';
import { expectFault, expectNear, watch } from '../support/expect.js';
import { usedBytes } from '../support/memory.js';
import { along, marbles } from '../support/motion.js';

/** Stands in for the browser's frame queue. */
function stubFrames() {
  const requests = new Map();
  let lastId = 0;
  let now = 0;
  vi.stubGlobal('performance', { now: () => now });
  vi.stubGlobal('requestAnimationFrame', (callback) => requests.set(++lastId, callback) && lastId);
  vi.stubGlobal('cancelAnimationFrame', (id) => requests.delete(id));
  const frame = (milliseconds) => {
    now += milliseconds;
    const callbacks = [...requests.values()];
    requests.clear();
    for (const callback of callbacks) callback(now);
  };
  const wait = (milliseconds) => {
    now += milliseconds;
  };
  return { requests, frame, wait };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const endless = (clock?) => of(along(0, 1e6)).pipe(arcLength({ speed: 100, clock }));

describe('frameClock', () => {
  it(
    "ticks on the TestScheduler's frames, capped at maxDelta",
    marbles(({ animate, expectObservable }) => {
      animate('--x---x 500ms x');
      expectObservable(frameClock().pipe(take(3))).toBe('--a---b 500ms (c|)', {
        a: 2,
        b: 4,
        c: 100,
      });
    }),
  );

  it(
    'is the default clock',
    marbles(({ animate, expectObservable }) => {
      animate('--x--x');
      expectObservable(of(along(0, 5)).pipe(arcLength({ speed: 1000 }))).toBe('a-b--(c|)', {
        a: { x: 0 },
        b: { x: 2 },
        c: { x: 5 },
      });
    }),
  );

  it('is silent on a server, and that does not silence later subscribers', () => {
    const server = watch(of(along(3, 9)).pipe(arcLength()));
    expectNear(server, { values: [{ x: 3 }], error: undefined, done: false });
    const { frame } = stubFrames();
    const ticks = watch(frameClock().pipe(take(1)));
    frame(16);
    expect(ticks.values).toEqual([16]);
  });

  it('shares one request, and gives everyone the same tick', () => {
    const { requests, frame } = stubFrames();
    const early = watch(frameClock().pipe(take(2)));
    frame(16);
    const late = watch(frameClock({ maxDelta: 50 }).pipe(take(1)));
    expect(requests.size).toBe(1);
    frame(17);
    expect([early.values, late.values, requests.size]).toEqual([[16, 17], [17], 0]);
  });

  it('carries on after a hidden tab, or catches up with no maxDelta', () => {
    const { frame } = stubFrames();
    const [calm, eager] = [undefined, frameClock({ maxDelta: Infinity })].map((clock) =>
      watch(of(along(0, 200, 400, 1000)).pipe(arcLength({ speed: 10, clock }), take(2))),
    );
    frame(60_000);
    expectNear(calm.last, { x: 1, passed: [] });
    expectNear(eager.last, { x: 600, passed: [{ x: 200 }, { x: 400 }] });
  });

  it('keeps memory flat for 100,000 ticks, and leaves no request when unsubscribed inside next', () => {
    const { requests, frame } = stubFrames();
    let count = 0;
    const subscription = of(parseSvgPath('M0 0h50v50z'))
      .pipe(arcLength({ repeat: 'loop' }))
      .subscribe(() => ++count > 100_000 && subscription.unsubscribe());
    while (count < 10_000) frame(16);
    const before = usedBytes();
    while (count < 100_000) frame(16);
    expect(usedBytes() - before).toBeLessThan(300_000);
    frame(16);
    expect([subscription.closed, requests.size]).toEqual([true, 0]);
  });

  it.each([false, true])('counts from its own start; another is running: %s', (hasCompany) => {
    const { frame, wait } = stubFrames();
    const other = hasCompany ? watch(endless()) : undefined;
    frame(16);
    wait(59_000);
    const mover = watch(endless(frameClock({ maxDelta: Infinity })).pipe(take(2)));
    frame(1000);
    other?.subscription.unsubscribe();
    expectNear(mover.last.x, 100);
  });

  it.each([false, true])('loses no time between legs; another is running: %s', (hasCompany) => {
    const { frame, wait } = stubFrames();
    const other = hasCompany ? watch(endless()) : undefined;
    const leg$ = of(along(0, 10)).pipe(arcLength({ duration: 100 }));
    const legs = concat(...Array(20).fill(leg$)).subscribe(({ x }) => x > 0 && wait(4));
    let frames = 0;
    while (!legs.closed) frame(20 * ++frames - performance.now());
    other?.subscription.unsubscribe();
    expect(20 * frames).toBe(2000);
  });

  it('keeps movers that start together in step', () => {
    const { frame, wait } = stubFrames();
    const ticks = Array.from({ length: 9 }, () => {
      wait(0.25);
      return watch(frameClock().pipe(take(1)));
    });
    frame(10);
    expect(ticks.map(({ last }) => last)).toEqual(Array(9).fill(12));
  });

  it.each([
    ['replaced', 50, stubFrames],
    ['replaced at once', 0, stubFrames],
    ['cleared at once', 0, (timers) => timers.requests.clear() ?? timers],
    ['reset', 50, (timers) => timers.requests.clear() ?? timers.wait(-50) ?? timers],
  ])('moves when a mover was left on timers that were %s', (_, elapsed, renew) => {
    const timers = stubFrames();
    const leftOver = watch(endless());
    if (elapsed) timers.frame(elapsed);
    const { frame } = renew(timers);
    const mover = watch(endless().pipe(take(3)));
    frame(20);
    leftOver.subscription.unsubscribe();
    frame(20);
    expectNear(mover.last.x, 4);
  });

  it("moves when a mover was left on an earlier TestScheduler's frames", () => {
    const test = marbles(({ animate, expectObservable }) => {
      animate('--x');
      watch(endless());
      expectObservable(frameClock()).toBe('--a', { a: 2 });
    });
    test();
    test();
  });

  it('refuses a maxDelta that is not above 0', () => {
    expectFault(() => frameClock({ maxDelta: 0 }), 'invalid-argument', /maxDelta/);
  });
});

describe('intervalClock', () => {
  it(
    'ticks on a timer',
    marbles(({ expectObservable }) => {
      expectObservable(intervalClock(3).pipe(take(2))).toBe('---a--(a|)', { a: 3 });
    }),
  );

  it.each([3_600_000, -3_600_000])('ignores a change of %d ms in the date', (change) => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date', 'performance'] });
    const ticks = watch(intervalClock(20).pipe(take(3)));
    vi.advanceTimersByTime(30);
    vi.setSystemTime(Date.now() + change);
    vi.advanceTimersByTime(30);
    expect(ticks.values).toEqual([20, 20, 20]);
  });

  it('counts the time that a late timer took, and follows fake timers that leave performance out', () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const { wait } = stubFrames();
    const ticks = watch(intervalClock(20).pipe(take(3)));
    vi.advanceTimersByTime(40);
    wait(75);
    vi.advanceTimersByTime(20);
    expect(ticks.values).toEqual([20, 20, 35]);
  });

  it('refuses an interval that timers cannot keep', () => {
    expectFault(() => intervalClock(0), 'invalid-argument', /above 0/);
    expectFault(() => intervalClock(2 ** 31), 'limit-exceeded', /at most/);
  });
});

describe('stepClock', () => {
  it('ticks synchronously until unsubscribed', () => {
    expect(watch(stepClock(5).pipe(take(3))).values).toEqual([5, 5, 5]);
  });

  it('refuses a step that would never get anywhere', () => {
    expectFault(() => stepClock(0), 'invalid-argument', /above 0/);
  });
});
