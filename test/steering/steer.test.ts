import fc from 'fast-check';
import { BehaviorSubject, of, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { steer } from 'wayline';
import { manualClock, marbleClock, record } from 'wayline/testing';
import { degrees, expectFault, expectNear, gap, turn, watch } from '../support/expect.js';
import { marbles, pluck } from '../support/motion.js';
import { runs, seeded } from '../support/random.js';

const base = { from: { x: 0, y: 0, heading: 0 }, speed: 100, turnRate: degrees(90) };
const chase = (target, options, step) =>
  record((clock) => of(target).pipe(steer({ ...base, ...options, clock })), { step });
const turnsOf = (poses) => poses.slice(1).map((pose, at) => turn(poses[at].heading, pose.heading));

describe('steer', () => {
  it(
    'waits at from, chases the latest target, stops on it and leaves the clock',
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const clock = hot('   -t-t-t-t-t-t', { t: 1000 });
      const targets$ = hot('--a-b-----|', { a: [900, 0], b: [250, 0] });
      expectObservable(targets$.pipe(steer({ ...base, clock }))).toBe('s--a-b-c--|', {
        s: { x: 0, speed: 0, arrived: false },
        a: { x: 100, speed: 100 },
        b: { x: 200 },
        c: { x: 250, y: 0, speed: 0, arrived: true },
      });
      expectSubscriptions(clock.subscriptions).toBe('--^----!');
    }),
  );

  it(
    'flies on through a target with continue, and ends on the last one',
    marbles(({ hot, expectObservable }) => {
      const targets$ = hot('a-----(b|)', { a: [150, 0], b: [320, 0] });
      const pose$ = targets$.pipe(
        steer({ ...base, onArrival: 'continue', clock: marbleClock('-t-t-t-t', 1000) }),
      );
      expectObservable(pose$).toBe('sa-b-c-(d|)', {
        s: { x: 0 },
        a: { x: 100 },
        b: { x: 200, arrived: true },
        c: { x: 300, arrived: false },
        d: { x: 320, arrived: true },
      });
    }),
  );

  it('arrives at a target inside its turning circle', () => {
    expect(chase([0, 40], {}, 100).at(-1)).toMatchObject({ x: 0, y: 40, arrived: true });
  });

  it('begins to turn for a target straight behind, by 9° a tick', () => {
    expectNear(
      turnsOf(chase([-500, 0], {}, 100))
        .slice(0, 3)
        .map(Math.abs),
      Array(3).fill(degrees(9)),
    );
  });

  it('takes the short way across ±π, and then holds its course', () => {
    const turns = turnsOf(chase([-900, -90], { from: { x: 0, y: 0, heading: degrees(170) } }, 100));
    expect(turns.slice(0, 2).every((angle) => angle > 0)).toBe(true);
    expect(new Set(turns.slice(2))).toEqual(new Set([0]));
  });

  it('does not overshoot in one long tick', () => {
    expect(chase([30, 300], {}, 1e9).slice(1)).toMatchObject([{ x: 30, y: 300, arrived: true }]);
  });

  it('stops as soon as it is within arriveWithin, without a loop if that is near enough', () => {
    expectNear(chase([200, 0], { arriveWithin: 30 }, 16).at(-1), { x: 170 }, 1e-6);
    const poses = chase([60, 60], { arriveWithin: 10 }, 16);
    expectNear(gap(poses.at(-1), { x: 60, y: 60 }), 10, 1e-6);
    expect(poses.length).toBeLessThan(70);
  });

  it('pauses at a speed of 0, and flies straight at a turn rate of 0', () => {
    const [speed, turnRate, clock] = [
      new BehaviorSubject(0),
      new BehaviorSubject(0),
      manualClock(),
    ];
    const missile = watch(of([0, 500]).pipe(steer({ ...base, speed, turnRate, clock })));
    expect(clock.subscribers).toBe(0);
    speed.next(50);
    clock.tick(1000);
    turnRate.next(1);
    clock.tick(1000);
    expectNear(pluck(missile.values, 'heading'), [0, 0, 1]);
    expect(chase([80, 0], { turnRate: 0 }, 300).at(-1)).toMatchObject({ x: 80, arrived: true });
  });

  it('catches a slower target that moves on every tick', () => {
    const [targets$, clock] = [new Subject(), manualClock()];
    const missile = watch(targets$.pipe(steer({ ...base, arriveWithin: 3, clock })));
    for (let tick = 0; tick < 2000 && !missile.last.arrived; tick++) {
      targets$.next({ x: -100 + tick / 2, y: 200, heading: 2 });
      clock.tick(16);
    }
    expect(missile.last.arrived).toBe(true);
    expect(Math.max(...turnsOf(missile.values).map(Math.abs))).toBeLessThan(
      degrees(90) * 0.016 + 1e-9,
    );
  });

  it('keeps within its turn rate and speed, and arrives alike at 10, 60 and 144 Hz', () => {
    const property = fc.property(
      fc.nat(),
      fc.constantFrom(0, 1e-6, 5, 40),
      (seed, arriveWithin) => {
        const random = seeded(seed);
        const options = {
          speed: 50 + 300 * random(),
          turnRate: 1 + 6 * random(),
          arriveWithin,
          from: { x: 7, y: -3, heading: 9 * random() },
        };
        const target = {
          x: (random() - 0.5) * 500 * random(),
          y: (random() - 0.5) * 500 * random(),
        };
        const ends = [10, 60, 144].map((rate) => {
          const poses = chase(target, options, 1000 / rate);
          expect(Math.max(...turnsOf(poses).map(Math.abs))).toBeLessThan(
            options.turnRate / rate + 1e-9,
          );
          expect(Math.max(...poses.slice(1).map((pose, at) => gap(pose, poses[at])))).toBeLessThan(
            options.speed / rate + 1e-5,
          );
          expect(poses.at(-1).arrived).toBe(true);
          expect(gap(poses.at(-1), target)).toBeLessThanOrEqual(arriveWithin);
          return poses.at(-1);
        });
        expect(ends).toEqual([ends[0], ends[0], ends[0]]);
      },
    );
    fc.assert(property, runs(150));
  });

  it('refuses a negative speed', () => {
    expectFault(() => steer({ ...base, speed: -1 }), 'invalid-argument', /speed must be 0 or more/);
  });
});
