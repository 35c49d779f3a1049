import { EMPTY, lastValueFrom, NEVER, of, Subject, tap, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { arcLength, boardRoute, facing38, walkBoard } from 'wayline';
import { manualClock, marbleClock } from 'wayline/testing';
import { branch, forked, tile } from '../support/boards.js';
import { expectFault, expectNear, watch } from '../support/expect.js';
import { survivors } from '../support/memory.js';
import { marbles, start } from '../support/motion.js';

const toFork = [branch(0), tile(0, 0), branch(1)];

describe('walkBoard', () => {
  it(
    'parks first, and starts each route where the last one ended',
    marbles(({ cold, expectObservable }) => {
      const routes$ = cold('--2-1-0-|', { 0: 0, 1: 1, 2: 2 }).pipe(
        walkBoard(forked, { prefer: { 1: 2 } }),
      );
      expectObservable(routes$).toBe('s-a-b-c-|', {
        s: [branch(0)],
        a: toFork,
        b: [branch(1), tile(2, 0)],
        c: [tile(2, 0)],
      });
    }),
  );

  it(
    'drives to a fork of three exits, waits 3 s for the choice, and takes that exit',
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const clock = hot('   1s t 999ms t 999ms t 999ms t 999ms t 999ms t 999ms t', { t: 1000 });
      const choices$ = hot('5s c', { c: 2 });
      const routes$ = hot('-(s|)', { s: 3 }).pipe(walkBoard(forked, { prefer: () => choices$ }));
      expectObservable(boardRoute(forked, routes$).pipe(arcLength({ speed: 100, clock }))).toBe(
        'pp 998ms a 999ms f 2999ms g 999ms b 999ms (t|)',
        {
          p: { x: 0, y: 0 },
          a: { x: 100, y: 0 },
          f: { x: 200, y: 0, heading: 0, arrived: true },
          g: { x: 200, y: 0, heading: Math.PI / 2, arrived: false },
          b: { distance: 100 },
          t: { x: 200, y: 100 },
        },
      );
      expectSubscriptions(clock.subscriptions).toBe(['-^ 1998ms !', '5s ^ 1999ms !']);
    }),
  );

  it(
    'fails on a choice that is no exit, or that never comes',
    marbles(({ cold, expectObservable }) => {
      for (const answer$ of [cold('--n', { n: 0 }), cold('--|')]) {
        const routes$ = cold('-s', { s: 4 }).pipe(walkBoard(forked, { prefer: () => answer$ }));
        expectObservable(routes$).toBe(
          'sa-#',
          { s: [branch(0)], a: toFork },
          { code: 'invalid-choice' },
        );
      }
    }),
  );

  it(
    'keeps spins that arrive while it waits',
    marbles(({ cold, expectObservable }) => {
      const routes$ = cold('-3-1-1|', { 1: 1, 3: 3 }).pipe(
        walkBoard(forked, { prefer: () => cold('-------c', { c: 2 }) }),
      );
      expectObservable(routes$).toBe('sa------(bcd|)', {
        s: [branch(0)],
        a: toFork,
        b: [branch(1), tile(2, 0)],
        c: [tile(2, 0), tile(2, 1)],
        d: [tile(2, 1), tile(2, 2)],
      });
    }),
  );

  it('takes a Promise, and emits a route to the fork even when it stands there', async () => {
    const routes$ = of(1).pipe(
      walkBoard(forked, { from: branch(1), prefer: async () => 3 }),
      toArray(),
    );
    expect(await lastValueFrom(routes$)).toEqual([
      [branch(1)],
      [branch(1)],
      [branch(1), branch(2)],
    ]);
  });

  it('arrives at an open fork that a spin starts on, so that the choice can be shown', () => {
    const spins$ = new Subject();
    let open = false;
    const prefer = () => {
      open = true;
      return NEVER;
    };
    const car = start(boardRoute(forked, spins$.pipe(walkBoard(forked, { prefer }))));
    spins$.next(2);
    car.clock.tick(1000);
    const landed = car.values.length;
    expect(open).toBe(false);

    spins$.next(1);
    expect(open).toBe(true);
    expectNear(car.values.slice(landed), [{ x: 200, y: 0, heading: 0, arrived: true }]);
  });

  it('hears an answer that is given as the route to the fork is emitted', () => {
    const choices$ = new Subject();
    const routes = watch(
      of(3).pipe(
        walkBoard(forked, { prefer: () => choices$ }),
        tap(() => choices$.next(3)),
      ),
    );
    expect(routes.values).toEqual([[branch(0)], toFork, [branch(1), branch(2)]]);
  });

  it('adds the steps of an undecided move to the next spin, but not those lost on a stop', () => {
    const answers = [undefined, 2];
    expect(watch(of(3, 1).pipe(walkBoard(forked, { prefer: () => answers.shift() }))).last).toEqual(
      [branch(1), tile(2, 0), tile(2, 1)],
    );
    expect(watch(of(6, 1).pipe(walkBoard(forked))).last).toEqual([tile(1, 0), tile(1, 1)]);
  });

  it('refuses a start that is not on the board, and a spin that is no count', () => {
    expectFault(() => walkBoard(forked, { from: branch(9) }), 'invalid-route', /from\.idx/);
    expectFault(() => walkBoard(forked, { prefer: { 9: 1 } }), 'invalid-choice', /branch 9/);
    expectFault(() => walkBoard(forked, { prefer: NEVER }), 'invalid-argument', /found a stream/);
    expect(watch(of(1.5).pipe(walkBoard(forked))).error.message).toMatch(
      /A spin must be a whole number/,
    );
    expect(watch(EMPTY.pipe(walkBoard(forked))).done).toBe(true);
  });
});

describe('boardRoute', () => {
  it(
    'drives routes from anywhere, backward too',
    marbles(({ cold, expectObservable }) => {
      const routes$ = cold('r|', { r: toFork.toReversed() });
      const pose$ = boardRoute(forked, routes$).pipe(
        arcLength({ speed: 100, clock: marbleClock('--t', 2000) }),
      );
      expectObservable(pose$).toBe('a-(b|)', { a: { x: 200 }, b: { x: 0, heading: Math.PI } });
    }),
  );

  it('does not turn a parked car for a route of one position', () => {
    const car = start(boardRoute(forked, of([branch(1), tile(2, 0), branch(1)], [branch(1)])));
    car.clock.tick(1000);
    expectNear(car.last, { x: 200, y: 0, arrived: true });
    const routes$ = new Subject();
    const parked = start(boardRoute(forked, routes$));
    routes$.next([tile(2, 0), branch(1)]);
    parked.clock.tick(1000);
    routes$.next([branch(1)]);
    expectNear(parked.last, { heading: -Math.PI / 2 });
  });

  it('leaves 200 parked cars silent and off the clock, and lets their paths be collected', async () => {
    const clock = manualClock();
    const spins$ = new Subject();
    const paths = [];
    const cars = Array.from({ length: 200 }, (_, car) => {
      const routes$ = spins$.pipe(walkBoard(forked, { prefer: { 1: 1 + (car % 3) } }));
      const paths$ = boardRoute(forked, routes$).pipe(tap((path) => paths.push(new WeakRef(path))));
      return watch(paths$.pipe(arcLength({ clock }), facing38()));
    });
    spins$.next(3);
    expect([clock.subscribers, await survivors(paths)]).toEqual([200, 200]);

    clock.tick(100, 50);
    const emitted = () => cars.reduce((sum, { values }) => sum + values.length, 0);
    const before = emitted();
    clock.tick(100, 50);
    expect([emitted() - before, clock.subscribers, await survivors(paths)]).toEqual([0, 0, 0]);
    expect(cars.every(({ done, last }) => !done && last.arrived)).toBe(true);
  });
});
