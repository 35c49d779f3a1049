import assert from 'node:assert';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crowd } from 'wayline';
import { expectFault } from '../support/expect.js';
import { along } from '../support/motion.js';
import { runs, seeded } from '../support/random.js';
import { square, startCrowd } from './support.js';

/** Starts movers 0, 1, 2… on one path, with a gap of 10. */
function start(path, shared, ...movers) {
  const all = startCrowd({ gap: 10 });
  all.send(...movers.map((mover, id) => ({ id, path, ...shared, ...mover })));
  return all;
}
const road = along(0, 1000);
const TICKS = [1, 3, 60];

describe('a crowd with a gap', () => {
  it.each(TICKS)('goes at the pace of the one ahead, and resumes, over %i ticks', (ticks) => {
    const all = start(road, {}, { from: 50, speed: 20 }, { speed: 500 }, { from: 20, speed: 300 });
    all.clock.tick(1000 / ticks, ticks);
    expect(all.read('x')).toEqual([70, 50, 60]);
    all.clock.tick(100);
    expect(all.read('speed')).toEqual([20, 20, 20]);
    all.send({ id: 0, remove: true });
    all.clock.tick(100);
    expect([all.read('x'), all.read('speed')]).toEqual([
      [92, 82],
      [300, 300],
    ]);
  });

  it.each(TICKS)('lets movers that start together go in turn, over %i ticks', (ticks) => {
    const all = start(road, {}, { speed: 100 }, { speed: 50 }, { speed: 80 }, { speed: 20 });
    all.clock.tick(1000 / ticks, ticks);
    // They set off at 0, 0.1, 0.3 and 0.5 seconds.
    expect(all.read('x')).toEqual([100, 45, 35, 10]);
  });

  it.each(TICKS)('waits for a delayed mover ahead, over %i ticks', (ticks) => {
    const all = start(road, {}, { from: 15, speed: 100, delay: 500 }, { speed: 40 });
    all.clock.tick(1000 / ticks, ticks);
    expect(all.read('x')).toEqual([65, 25]);
  });

  it('leaves the clock when all are held or queued, and comes back on release', () => {
    const all = start(road, { speed: 100 }, { from: 30, holdAt: 50 }, { from: 15 }, {});
    all.clock.tick(300, 4);
    expect([all.read('x'), all.read('speed')]).toEqual([
      [50, 40, 30],
      [0, 0, 0],
    ]);
    expect(all.isTicking()).toBe(false);
    all.send({ id: 2, speed: 200 });
    expect(all.isTicking()).toBe(false);
    all.send({ id: 0, holdAt: undefined });
    all.clock.tick(100);
    expect(all.read('x')).toEqual([60, 50, 40]);
  });

  it('queues behind a mover that has arrived, until it is removed', () => {
    const all = start(road, { speed: 1000 }, { from: 30 }, {});
    all.clock.tick(1000, 3);
    expect([all.read('x'), all.isTicking()]).toEqual([[1000, 990], false]);
    all.send({ id: 0, remove: true });
    all.clock.tick(1000);
    expect(all.read('arrived')).toEqual([0]);
  });

  it('lets movers pass that go the other way, or are on another path', () => {
    const all = start(road, { speed: 600 }, {}, { from: 1000, to: 0 }, { path: along(0, 999) });
    all.clock.tick(100, 10);
    expect(all.read('x')).toEqual([600, 400, 600]);
  });

  it('does not back into the one behind', () => {
    const all = start(road, {}, { seek: 80, speed: -100 }, { from: 20, speed: 0 });
    all.clock.tick(1000);
    expect([all.read('x'), all.isTicking()]).toEqual([[30, 20], false]);
  });

  describe.each([
    ['closed', square(), (id) => ({ from: 10 * id })],
    ['open', along(0, 400), (id) => ({ seek: 10 * id })],
  ])('round a loop that is %s', (_, path, placeOf) => {
    it('keeps the gap across the seam', () => {
      const all = start(path, { repeat: 'loop' }, { ...placeOf(0.4), speed: 0 }, placeOf(30));
      all.clock.tick(5000);
      expect(all.read('distance')).toEqual([4, 394]);
    });

    it.each([39, 40])('moves %i movers at the pace of the slowest, at any tick', (count) => {
      for (const ticks of TICKS) {
        const movers = Array.from({ length: count }, (_, id) => ({
          ...placeOf(id),
          speed: id === count - 1 ? 103 : 200 + id,
        }));
        const all = start(path, { repeat: 'loop' }, ...movers);
        all.clock.tick(9000 / ticks, ticks);
        expect(all.read('distance')).toEqual(movers.map((_, id) => (10 * id + 927) % 400));
      }
    });

    it('lets as many as fit set off from one place', () => {
      const all = start(path, { repeat: 'loop', speed: 100 }, ...Array(39).fill({}));
      all.clock.tick(50, 200);
      expect(all.read('speed')).toEqual(Array(39).fill(100));
    });

    it('comes to rest if there are too many', () => {
      const all = start(path, { repeat: 'loop', speed: 100 }, ...Array(41).fill({}));
      all.clock.tick(50, 200);
      expect(all.isTicking()).toBe(false);
    });
  });

  it.each(TICKS)('keeps the gap through a turn and onto a queued path, over %i ticks', (ticks) => {
    const [first, second] = [along(0, 100), along(100, 900)];
    const plan = { speed: 100 };
    const turning = start(first, { ...plan, repeat: 'pingPong' }, { seek: 20, speed: 70 }, {});
    turning.clock.tick(3000 / ticks, ticks);
    expect(turning.read('x')).toEqual([30, 20]);

    const joining = start(first, plan, { path: second, from: 4, speed: 0 }, {});
    joining.send({ id: 1, path: second });
    joining.clock.tick(3000 / ticks, ticks);
    expect(joining.read('x')).toEqual([104, 94]);
  });

  it('does not jam when loops start again in the midst of their own queue', () => {
    const movers = Array.from({ length: 10 }, (_, id) => ({ from: 20 * id }));
    const all = start(along(0, 200), { repeat: 'loop', speed: 100 }, ...movers);
    all.clock.tick(50, 400);
    expect(all.isTicking()).toBe(true);
  });

  it('keeps a queue together when one of them is sent a copy of the path', () => {
    const all = start(road, {}, { from: 50, speed: 0 }, { speed: 100 });
    for (let tick = 0; tick < 20; tick++) {
      all.send({ id: 1, path: along(0, 1000), next: 'continue' });
      all.clock.tick(100);
    }
    expect(all.read('x')).toEqual([50, 40]);
  });

  it('refuses a gap that is no distance', () => {
    expectFault(() => crowd({ gap: -1 }), 'invalid-argument', /gap must be 0 or more/);
  });

  it('keeps order and gap under random speeds, ticks, holds, seeks, additions and removals', () => {
    const LENGTH = 400;
    const SLACK = 1e-6;
    let heldUp = 0;

    const property = fc.property(fc.nat(), (seed) => {
      const random = seeded(seed);
      const pick = (...choices) => choices[Math.floor(random() * choices.length)];
      const gap = pick(0, 5, 30, 60);
      const [path, repeat] = pick(
        [square(), 'loop'],
        [along(0, LENGTH), 'loop'],
        [along(0, LENGTH)],
      );
      const place = () => pick(0, 100, 100.5, random() * LENGTH, random() * LENGTH);
      const pace = () => pick(0, -60, 40, 150, 900, 900) * pick(1, random());
      const all = startCrowd({ gap });
      const speeds = new Map();

      for (let round = 0; round < 120; round++) {
        const id = Math.floor(random() * 10);
        const order = pick(
          { path, repeat, next: 'restart', speed: pace(), seek: place(), delay: pick(0, 0, 90) },
          { path, repeat, next: 'continue', speed: pace(), backThroughStart: repeat && true },
          { speed: pace() },
          { seek: place() },
          { holdAt: pick(undefined, undefined, place()) },
          pick({ remove: true }, { speed: 200 }),
        );
        all.send({ id, ...order });
        if ('speed' in order) speeds.set(id, order.speed);

        // No mover can go half-way round in a tick, so its step can be told from where it ends.
        const seconds = pick(0.001, 0.016, 0.2) * random();
        const [ids, before] = [[...all.last.ids], [...all.last.distance]];
        all.clock.tick(1000 * seconds);
        const steps = before.map((distance, at) => {
          const step = all.last.distance[at] - distance;
          return repeat ? step - LENGTH * Math.round(step / LENGTH) : step;
        });

        steps.forEach((step, at) => {
          const wanted = speeds.get(ids[at]) * seconds;
          assert(step >= Math.min(0, wanted) - SLACK, 'It went back further than it wanted.');
          assert(step <= Math.max(0, wanted) + SLACK, 'It went on further than it wanted.');
          const speed = all.last.speed[at];
          if (speed !== 0 && Math.abs(speed * seconds - wanted) > SLACK) {
            assert(Math.abs(speed * seconds - step) < SLACK, 'Its speed is not what it did.');
            heldUp++;
          }
          before.forEach((distance, other) => {
            const lead = distance - before[at];
            const ahead = repeat ? (lead + LENGTH) % LENGTH : lead;
            if (ahead < SLACK || ahead > LENGTH - SLACK) return;
            const after = ahead + steps[other] - step;
            if (after < Math.min(ahead, gap) - SLACK) {
              expect.fail(`${ids[at]} came from ${ahead} to ${after} behind ${ids[other]}`);
            }
          });
        });
      }
      expect(all.error).toBeUndefined();
    });
    fc.assert(property, runs(80));
    expect(heldUp).toBeGreaterThan(500);
  });

  it('keeps the gap each way among movers that turn round, at any tick length', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = seeded(seed);
      const movers = Array.from({ length: 8 }, (_, id) => ({
        [seed % 2 ? 'from' : 'seek']: 12 * id,
        speed: 20 + 300 * random(),
      }));
      const all = start(along(0, 300), { repeat: 'pingPong' }, ...movers);
      for (let round = 0; round < 60; round++) {
        all.clock.tick(5000 * random() ** 4);
        const { x, heading, ids } = all.last;
        for (const way of [0, Math.PI]) {
          const places = ids.filter((id) => heading[id] === way).map((id) => x[id]);
          places.sort((a, b) => a - b);
          const gaps = places.slice(1).map((place, at) => place - places[at]);
          expect(Math.min(...gaps)).toBeGreaterThan(10 - 1e-6);
        }
      }
      expect(all.isTicking()).toBe(true);
    });
    fc.assert(property, runs(40));
  });
});
