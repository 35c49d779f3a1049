// Holds the streams of wayline/geo to the promises that test/promises.test.ts checks for the rest.
import { BehaviorSubject, EMPTY, last, NEVER, of, Subject, take, tap } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { arcLength, WaylineError } from 'wayline';
import { followGps, geoPath } from 'wayline/geo';
import { manualClock, marbleClock, record } from 'wayline/testing';
import { expectFault, expectNear, watch } from '../support/expect.js';
import { survivors } from '../support/memory.js';
import { marbles } from '../support/motion.js';

const START = Object.freeze({ lng: 179, lat: 60 });
const END = Object.freeze({ lng: -179, lat: 61 });
const ROUTE = Object.freeze([START, END]);

const cases = {
  geoPath: {
    make: (input$, clock, options?) =>
      geoPath(input$, options).pipe(arcLength({ speed: 6e4, next: 'continue', clock })),
    inputs: [ROUTE],
    other: [END, START],
    odd: [START, START],
    bad: [[0, 91]],
  },
  followGps: {
    make: (input$, clock, options?) => input$.pipe(followGps({ clock, ...options })),
    inputs: [START, END],
    other: { lng: 178, lat: 59 },
    odd: [0, 90],
    bad: [0, 91],
  },
};

describe.each(Object.entries(cases))('%s', (_, { make, inputs, other, odd, bad }) => {
  const motion = (clock) => make(of(...inputs), clock);
  const end = { lng: 181, lat: 61, speed: 0 };

  it('starts at once', () => {
    expect(watch(make(new BehaviorSubject(inputs[0]), NEVER)).last).toMatchObject(START);
  });

  it('is in the same place at 10, 60 and 144 Hz', () => {
    const [slow, ...others] = [10, 60, 144].map((rate) => {
      const { lng, lat, bearing } = record(motion, { step: 1000 / rate, duration: 1000 }).at(-1);
      return { lng, lat, bearing };
    });
    expect(slow.lng).toBeGreaterThan(179.5);
    expectNear(others, [slow, slow]);
  });

  it('ends exactly, in fresh plain data', () => {
    const all = record(motion, { step: 37 });
    expect(all.at(-1)).toMatchObject(end);
    expect(new Set(all).size).toBe(all.length);
    expect(structuredClone(all)).toStrictEqual(all);
  });

  it('is free at rest', () => {
    const [clock, input$] = [manualClock(), new Subject()];
    const seen = watch(make(input$, clock));
    for (const input of inputs) input$.next(input);
    clock.tick(100, 50);
    const atRest = seen.values.length;
    clock.tick(100, 50);
    expect([seen.values.length, clock.subscribers, seen.done]).toEqual([atRest, 0, false]);
  });

  it('keeps subscribers independent, even if one changes its poses', () => {
    const clock = manualClock();
    const pose$ = motion(clock);
    const first = [];
    pose$.subscribe((pose) => {
      first.push(structuredClone(pose));
      Object.assign(pose, { lng: 0, lat: 0, x: 0, y: 0 });
    });
    clock.tick(200, 3);
    const second = watch(pose$);
    clock.tick(200, 20);
    expect(second.values).toEqual(first);
  });

  it('releases everything when unsubscribed from inside next', () => {
    const [clock, input$] = [manualClock(), new Subject()];
    const seen = watch(make(input$, clock).pipe(take(3)));
    for (const input of inputs) input$.next(input);
    clock.tick(16, 2);
    expect([seen.done, input$.observed, clock.subscribers]).toEqual([true, false, 0]);
  });

  it(
    "runs in the TestScheduler's time, completes when empty, and passes on an error",
    marbles(({ cold, expectObservable }) => {
      expectObservable(motion(marbleClock('---t', 1e4)).pipe(last())).toBe('---(e|)', { e: end });
      expectObservable(make(EMPTY, NEVER)).toBe('|');
      expectObservable(make(cold('--#'), NEVER)).toBe('--#');
    }),
  );

  it('lets no NaN out', () => {
    const numbers = record((clock) => make(of(odd, odd), clock)).flatMap(Object.values);
    expect(numbers).not.toEqual([]);
    expect(numbers).not.toContain(NaN);
    expect(watch(make(of(bad), NEVER)).error).toBeInstanceOf(WaylineError);
    expect(watch(motion(of(NaN))).error.code).toBe('invalid-tick');
    expectFault(() => make(NEVER, NEVER, { sped: 1 }), 'unknown-option', /"sped"/);
  });

  /** The poses of a run in which `send` is called after, or during, each one of them. */
  function runWith(send, isDuring = false) {
    const [clock, input$] = [manualClock(), new Subject()];
    let step = -1;
    const feedback = tap(() => isDuring && send(input$, step));
    const seen = watch(make(input$, clock).pipe(feedback));
    for (const input of inputs) input$.next(input);
    for (step = 0; step < 25; step++) {
      clock.tick(100);
      if (!isDuring) send(input$, step);
    }
    return seen.values;
  }

  it('takes an input from inside next as if it came just after', () => {
    const once = () => {
      let isSent = false;
      return (input$, step) => {
        if (step !== 3 || isSent) return;
        isSent = true;
        input$.next(other);
      };
    };
    expect(runWith(once(), true)).toEqual(runWith(once()));
    expect(runWith(once())).not.toEqual(runWith(() => {}));
  });

  it('is not changed by the input that it already has', () => {
    const again = (input$) => input$.next(structuredClone(inputs.at(-1)));
    expect(runWith(again)).toEqual(runWith(() => {}));
  });
});

it('geoPath keeps no finished line alive', async () => {
  const [clock, lines] = [manualClock(), []];
  const points$ = new BehaviorSubject(ROUTE);
  const note = tap((line) => lines.push(new WeakRef(line)));
  const seen = watch(geoPath(points$).pipe(note, arcLength({ duration: 100, clock })));
  clock.tick(100);
  expect([await survivors(lines), seen.subscription.closed]).toEqual([0, false]);
});

it('geoPath throws for a fault in fixed points', () => {
  expectFault(() => geoPath([[0, 91]]), 'invalid-argument', /swapped/);
});
