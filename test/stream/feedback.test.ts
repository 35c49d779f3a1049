import { BehaviorSubject, defer, filter, map, share, startWith, Subject, tap } from 'rxjs';
import { writable } from 'svelte/store';
import { describe, expect, it } from 'vitest';
import { arcLength, splinePath, svgPath, walkBoard } from 'wayline';
import { manualClock } from 'wayline/testing';
import { forked } from '../support/boards.js';
import { watch } from '../support/expect.js';
import { along, pluck, start } from '../support/motion.js';

describe('feedback', () => {
  it('from a tap waits until the pose has been delivered', () => {
    const [speed, seek] = [new BehaviorSubject(300), new Subject()];
    const pullBack = tap(({ distance }) => {
      if (distance <= 50) return;
      speed.next(0);
      seek.next(50);
    });
    const mover = start(along(0, 100), { speed, seek }, pullBack);
    mover.clock.tick(100, 5);
    expect(pluck(mover.values, 'x')).toEqual([0, 30, 60, 50]);
  });

  it('comes round through share in order, for every subscriber', () => {
    const clock = manualClock();
    const pose$ = defer(() => {
      const seek = pose$.pipe(
        filter(({ distance }) => distance > 50),
        map(() => 10),
      );
      const speed = pose$.pipe(
        map(() => 300),
        startWith(300),
      );
      return svgPath('M0 0h100').pipe(arcLength({ speed, seek, clock }));
    }).pipe(share());
    const [first, second] = [watch(pose$), watch(pose$)];
    clock.tick(100, 3);
    expect(pluck(first.values, 'x')).toEqual([0, 30, 60, 10, 40]);
    expect(pluck(second.values, 'x')).toEqual([30, 60, 10, 40]);
  });

  it('to the very first value is heard', () => {
    const spins$ = new Subject();
    const spinOnce = tap((route) => route.length === 1 && spins$.next(1));
    expect(pluck(watch(spins$.pipe(walkBoard(forked), spinOnce)).values, 'length')).toEqual([1, 2]);
  });

  it('that is a tick, an error or an end waits too', () => {
    const [paths$, clock, seen] = [new Subject(), manualClock(), []];
    const answer = tap(({ x }) => (x === 10 ? clock.tick(100) : x === 20 && paths$.error('lost')));
    paths$
      .pipe(arcLength({ speed: 100, clock }), answer)
      .subscribe({ next: ({ x }) => seen.push(x), error: (error) => seen.push(error) });
    paths$.next(along(0, 100));
    clock.tick(100);
    expect(seen).toEqual([0, 10, 20, 'lost']);
  });

  it('that never settles is an error, and does not hang', () => {
    const spins$ = new BehaviorSubject(0);
    let error;
    spins$
      .pipe(
        walkBoard(forked),
        tap(() => spins$.next(0)),
      )
      .subscribe({ error: (cause) => (error = cause) });
    expect(error.code).toBe('limit-exceeded');
  });
});

describe('a live argument', () => {
  it('may be a Svelte store, which is released', () => {
    let listeners = 0;
    const speed = writable(10, () => {
      listeners++;
      return () => listeners--;
    });
    const mover = start(
      splinePath(
        writable([
          [0, 0],
          [99, 0],
        ]),
      ),
      { speed },
    );
    mover.clock.tick(1000);
    speed.set(20);
    mover.clock.tick(1000);
    mover.subscription.unsubscribe();
    expect([pluck(mover.values, 'x'), listeners]).toEqual([[0, 10, 30], 0]);
  });

  it.each([
    (subscribe) => ({ subscribe }),
    (subscribe) => ({ '@@observable': () => ({ subscribe }) }),
  ])("may be another library's Observable, whose error gets through: %#", (make) => {
    let observer;
    const speed = make((given) => {
      observer = given;
      return { unsubscribe() {} };
    });
    const mover = start(along(0, 99), { speed });
    const { next, error } = observer;
    next(10);
    mover.clock.tick(1000);
    error('lost');
    expect([mover.last.x, mover.error]).toEqual([10, 'lost']);
  });
});
