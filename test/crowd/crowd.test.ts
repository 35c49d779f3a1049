import fc from 'fast-check';
import { BehaviorSubject, map, of, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { arcLength, catmullRom, crowd, facing, polyline } from 'wayline';
import { manualClock } from 'wayline/testing';
import { expectNear, watch } from '../support/expect.js';
import { survivors } from '../support/memory.js';
import { along, marbles } from '../support/motion.js';
import { runs, seeded, unevenPoints } from '../support/random.js';

const copy = (frame) =>
  Object.fromEntries(
    Object.entries(frame).map(([key, value]) => [key, key === 'count' ? value : [...value]]),
  );

function startCrowd(options = {}) {
  const [orders$, clock] = [new Subject(), manualClock()];
  return Object.assign(watch(orders$.pipe(crowd({ frames: 4, ...options, clock }))), {
    orders$,
    clock,
  });
}

describe('crowd', () => {
  it(
    'emits on each order and tick, and leaves the clock when all are parked',
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const clock = hot('  -t-t-t-t-t', { t: 1000 });
      const orders$ = hot('o-s-----|', {
        o: [
          { id: 'a', path: along(0, 15), speed: 10 },
          {
            id: 7,
            path: polyline([
              [0, 0],
              [10, 0],
              [10, 90],
            ]),
            speed: 5,
          },
        ],
        s: { id: 7, speed: 50 },
      });
      expectObservable(orders$.pipe(crowd({ frames: 4, clock }), map(copy))).toBe('abcd-e--|', {
        a: { count: 2, ids: ['a', 7], x: [0, 0], frame: [0, 0], changed: [0, 1], arrived: [] },
        b: { x: [10, 5], changed: [] },
        c: { x: [10, 5], changed: [] },
        d: {
          x: [15, 10],
          y: [0, 45],
          heading: [0, Math.PI / 2],
          frame: [0, 1],
          changed: [1],
          arrived: [0],
        },
        e: { y: [0, 90], changed: [], arrived: [1] },
      });
      expectSubscriptions(clock.subscriptions).toBe('^----!');
    }),
  );

  it('gives each mover the poses and frames of arcLength and facing, through any orders', () => {
    const sheet = { frames: 38, zero: 1, hysteresis: 0.02 };
    const property = fc.property(fc.nat(), (seed) => {
      const random = seeded(seed);
      const pick = (...choices) => choices[Math.floor(random() * choices.length)];
      const newPath = () => {
        const framed = pick(0, 0.8);
        const points = unevenPoints(random, pick(1, 2, 4, 6), 60).map(([x, y]) => ({
          x,
          y,
          frame: random() < framed ? Math.floor(random() * 38) : undefined,
        }));
        return pick(catmullRom, polyline)(points, { closed: pick(true, false) });
      };
      const all = startCrowd(sheet);
      const singles = new Map();

      for (let round = 0; round < 150; round++) {
        const id = pick(0, 1, 2, 3, 'a', '1');
        const action = pick('path', 'speed', 'tick', 'tick', 'tick', pick('tick', 'remove'));
        if (action === 'tick') {
          all.clock.tick(pick(16, 100, 700) * random());
        } else if (action === 'remove') {
          singles.get(id)?.seen.subscription.unsubscribe();
          singles.delete(id);
          all.orders$.next({ id, remove: true });
        } else if (action === 'speed' && singles.has(id)) {
          const speed = pick(0, -80, 40, 300);
          singles.get(id).speed.next(speed);
          all.orders$.next({ id, speed });
        } else {
          if (!singles.has(id)) {
            const plan = {
              from: pick(undefined, '30%', 12),
              repeat: pick(undefined, undefined, 'loop', 'pingPong'),
              next: pick(undefined, 'queue', 'restart', 'continue'),
            };
            const [paths$, speed] = [new Subject(), new BehaviorSubject(220)];
            const seen = watch(
              paths$.pipe(arcLength({ ...plan, speed, clock: all.clock }), facing(sheet)),
            );
            singles.set(id, { plan, paths$, speed, seen });
          }
          const [{ plan, paths$ }, path] = [singles.get(id), newPath()];
          paths$.next(path);
          all.orders$.next({ id, path, ...plan });
        }

        const { ids = [], x, y, heading, frame } = all.last ?? {};
        expect(new Set(ids)).toEqual(new Set(singles.keys()));
        expectNear(
          ids.map((each) => singles.get(each).seen.last),
          ids.map((_, at) => ({ x: x[at], y: y[at], heading: heading[at], frame: frame[at] })),
        );
      }
    });
    fc.assert(property, runs(60));
  });

  it('moves the last mover into the place of one removed, and lists that place as changed', () => {
    const all = startCrowd();
    all.orders$.next([0, 1, 2].map((id) => ({ id, path: along(id * 100, 999), speed: id })));
    all.orders$.next([
      { id: 0, remove: true },
      { id: 'nobody', remove: true },
    ]);
    expect(copy(all.last)).toMatchObject({ count: 2, ids: [2, 1], x: [200, 100], changed: [0] });
    all.clock.tick(1000);
    expect([...all.last.x]).toEqual([202, 101]);
  });

  it.each([
    [{ id: 2, path: 'M0 0' }, /orders\[2\]\.path must be a Path/],
    [{ id: 0, speed: NaN }, /orders\[2\]\.speed/],
    [{ id: 0, speed: 1, repeat: 'loop' }, /has no path, has no option "repeat"/],
    [{ id: {}, remove: true }, /a string or a number/],
    [{ id: 0, pth: 1 }, /no option "pth"/],
  ])('changes nothing for an array that holds %j', (faulty, message) => {
    const all = startCrowd();
    all.orders$.next([0, 1].map((id) => ({ id, path: along(id, 9) })));
    const before = copy(all.last);
    all.orders$.next([
      { id: 0, path: along(50, 60), next: 'restart' },
      { id: 1, remove: true },
      faulty,
    ]);
    expect(all.error.message).toMatch(message);
    expect(all.values.map(copy)).toEqual([before]);
  });

  it('reuses its arrays between ticks, in single precision if asked', () => {
    const all = startCrowd({ precision: 'single' });
    all.orders$.next({ id: 0, path: along(0, 99) });
    all.clock.tick(16, 2);
    expect(all.last.x).toBeInstanceOf(Float32Array);
    expect(all.last.x.buffer).toBe(all.values[0].x.buffer);
    expect(all.last).not.toBe(all.values[1]);
  });

  it('does not touch parked movers on a tick', () => {
    const all = startCrowd();
    all.orders$.next([
      { id: 0, path: along(5) },
      { id: 1, path: along(0, 99), speed: 0 },
      { id: 2, path: along(0, 99) },
    ]);
    all.last.x.fill(-1);
    all.clock.tick(100);
    expect([...all.last.x]).toEqual([-1, -1, 22]);
  });

  it('releases the paths of movers that arrived or were removed', async () => {
    const all = startCrowd();
    const paths = [10, 10, 900, 900, 900].map((length, order) => {
      const path = along(0, length);
      all.orders$.next({ id: [0, 0, 1, 1, 2][order], path });
      return new WeakRef(path);
    });
    all.orders$.next({ id: 1, remove: true });
    all.clock.tick(200);
    expect(await survivors(paths)).toBe(1);
  });

  it('completes only when everyone has arrived, so not while one is paused', () => {
    expect(watch(of({ id: 0, path: along(0, 9), speed: 0 }).pipe(crowd())).done).toBe(false);
    expect(watch(of({ id: 0, path: along(9) }).pipe(crowd())).done).toBe(true);
  });
});
