import { share, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { crowd, polyline } from 'wayline';
import { manualClock } from 'wayline/testing';
import { expectNear, watch } from '../support/expect.js';
import { survivors } from '../support/memory.js';
import { along } from '../support/motion.js';
import { square, startCrowd } from './support.js';

// A gap too small to matter takes movers through the queues' own code.
describe.each([{}, { gap: 1e-3 }])('a crowd with %j', (options) => {
  const start = (...orders) => {
    const all = startCrowd(options);
    all.send(...orders);
    return all;
  };

  describe('frames', () => {
    it('give the distance, progress and speed of each mover', () => {
      const all = start(
        { id: 'a', path: along(0, 200), speed: 50, from: 100 },
        { id: 'b', path: along(0, 200), speed: 30, from: 120, to: 0 },
        { id: 'c', path: along(0, 10), speed: 50 },
        { id: 'd', path: square(), speed: 200, from: 300, repeat: 'loop' },
      );
      expect(all.read('speed')).toEqual([50, 30, 50, 200]);
      all.clock.tick(1000);
      expect(all.read('distance')).toEqual([150, 90, 10, 100]);
      expect(all.read('progress')).toEqual([0.5, 0.25, 1, 0.5]);
      expect(all.read('speed')).toEqual([50, 30, 0, 200]);
    });

    it('find a mover by its id, also after a removal, or give -1', () => {
      const all = start(...[0, 1, '1', 'z'].map((id) => ({ id, path: along(0, 9) })));
      all.send({ id: 0, remove: true });
      const { indexOf } = all.last;
      expect([0, 1, '1', 'z', 3].map((id) => indexOf(id))).toEqual([-1, 1, 2, 0, -1]);
    });

    it('list the waypoints passed with their data, over laps and queued paths', () => {
      const road = polyline([0, 10, 20].map((x) => ({ x, y: 0, data: `at ${x}` })));
      const all = start(
        { id: 'a', path: road, speed: 15, repeat: 'pingPong', times: 2 },
        { id: 'a', path: along(0, 2, 90) },
      );
      all.clock.tick(1000);
      expect(all.last.passed).toMatchObject([{ id: 'a', index: 0, waypoint: { data: 'at 10' } }]);
      all.send({ id: 'a', speed: 30 });
      expect(all.last.passed).toEqual([]);
      all.clock.tick(1000);
      expect(all.log).toEqual(['a:1', 'a:2', 'a:1', 'a:0', 'a:1']);
    });

    it('list only what was passed since the last emission, though that went unread', () => {
      const [orders$, clock] = [new Subject(), manualClock()];
      const seen = watch(orders$.pipe(crowd({ ...options, clock })));
      orders$.next({ id: 0, path: along(0, 10, 20, 90), speed: 12 });
      clock.tick(1000, 2);
      expect(seen.last.passed.map(({ waypoint }) => waypoint.index)).toEqual([2]);
    });

    it('can still be posted to a worker', () => {
      const all = start({ id: 0, path: along(5, 9) });
      expect([...structuredClone(all.last).x]).toEqual([5]);
    });
  });

  describe('delay', () => {
    it.each([1, 7, 50])('keeps a mover at its start, over %i ticks', (ticks) => {
      const all = start({ id: 0, path: along(0, 900), from: 5, speed: 100, delay: 730 });
      expect([all.read('x'), all.read('speed')]).toEqual([[5], [0]]);
      all.clock.tick(1000 / ticks, ticks);
      expect([all.read('x'), all.read('speed')]).toEqual([[32], [100]]);
    });

    it('of a queued path begins when its turn comes', () => {
      const all = start(
        { id: 0, path: along(0, 10), speed: 100 },
        { id: 0, path: along(10, 900), delay: 500 },
      );
      all.clock.tick(1000);
      expect(all.read('x')).toEqual([50]);
    });

    it('stands still while the mover is paused, off the clock', () => {
      const all = start({ id: 0, path: along(0, 900), speed: 0, delay: 500 });
      all.clock.tick(600);
      expect(all.isTicking()).toBe(false);
      all.send({ id: 0, speed: 100 });
      all.clock.tick(600);
      expect(all.read('x')).toEqual([10]);
    });

    it('holds back the arrival on a path of no length', () => {
      const all = start({ id: 0, path: along(5), delay: 500 });
      expect(all.read('arrived')).toEqual([]);
      all.clock.tick(600);
      expect(all.read('arrived')).toEqual([0]);
    });
  });

  describe('seek', () => {
    it('jumps without passing waypoints, and can bring back a mover that has arrived', () => {
      const all = start({ id: 0, path: along(0, 10, 20, 100), speed: 10 });
      all.send({ id: 0, seek: '100%' });
      expect([all.read('x'), all.read('arrived'), all.log]).toEqual([[100], [0], []]);
      all.send({ id: 0, seek: 15 });
      all.clock.tick(1000);
      expect([all.read('x'), all.log]).toEqual([[25], ['0:2']]);
    });
  });

  describe('holdAt', () => {
    it('stops a mover exactly there, off the clock, until it is released', () => {
      const all = start({ id: 0, path: along(0, 100), speed: 70 }, { id: 0, holdAt: '30%' });
      all.clock.tick(5000);
      expect([[...all.last.x], all.read('speed'), all.isTicking()]).toEqual([[30], [0], false]);
      all.send({ id: 0, speed: 10 }, { id: 0, holdAt: 30 });
      expect(all.isTicking()).toBe(false);
      all.send({ id: 0, holdAt: undefined });
      all.clock.tick(1000);
      expect(all.read('x')).toEqual([40]);
    });

    it.each([
      ['on the next lap', { path: square(), from: 90, repeat: 'loop' }, 50],
      ['at the seam', { path: square(), from: 90, repeat: 'loop' }, 0],
      ['at the end of an open loop', { path: along(0, 100), repeat: 'loop' }, 100],
      ['on the way back', { path: along(0, 100), seek: 80, repeat: 'pingPong' }, 50],
      ['when backing up', { path: along(0, 100), seek: 80, speed: -10 }, 50],
      ['where it stands', { path: along(0, 100), from: 50 }, 50],
    ])('stops it %s', (_, order, holdAt) => {
      const all = start({ id: 0, ...order, holdAt });
      all.clock.tick(1e6);
      expect([all.read('x'), all.read('y'), all.isTicking()]).toEqual([[holdAt], [0], false]);
    });

    it('does not stop one that is past it for good', () => {
      const all = start({ id: 0, path: along(0, 100), from: 60, holdAt: 50 });
      all.clock.tick(1000);
      expect(all.read('arrived')).toEqual([0]);
    });

    it('at the end of a path keeps the next one waiting', () => {
      const all = start(
        { id: 0, path: along(0, 100), speed: 100, holdAt: '100%' },
        { id: 0, path: along(100, 900) },
      );
      all.clock.tick(3000);
      expect([all.read('x'), all.read('arrived')]).toEqual([[100], []]);
      all.send({ id: 0, holdAt: undefined });
      all.clock.tick(500);
      expect(all.read('x')).toEqual([150]);
    });

    it('keeps a held mover held when its path is resized', () => {
      const all = start({ id: 0, path: along(0, 100), holdAt: 50 });
      all.clock.tick(1000);
      all.send({ id: 0, path: along(0, 200), next: 'keepProgress' });
      all.clock.tick(1000);
      expect(all.read('x')).toEqual([100]);
    });
  });

  describe('a new path', () => {
    it("keeps the share of the lap with 'keepProgress'", () => {
      const all = start({ id: 0, path: along(0, 1000), speed: 250 });
      all.clock.tick(3000);
      all.send({ id: 0, path: along(0, 500), next: 'keepProgress' });
      expect(all.read('x')).toEqual([375]);
    });

    it("keeps the place within the lap with 'continue'", () => {
      const plan = { id: 0, from: 200, speed: 100, repeat: 'loop' };
      const all = start({ ...plan, path: square() });
      all.clock.tick(2500);
      const points = [...square().waypoints, { x: -50, y: 50 }];
      all.send({ ...plan, path: polyline(points, { closed: true }) });
      expect([all.read('x'), all.read('y')]).toEqual([[50], [0]]);
    });

    it('reports a waypoint that an edit moves behind the mover, and none twice', () => {
      const all = start({ id: 0, path: along(0, 40, 60, 100), speed: 50 });
      all.clock.tick(1000);
      all.send({ id: 0, path: along(0, 20, 30, 100), next: 'continue' });
      expect(all.log).toEqual(['0:1', '0:2']);
      all.send({ id: 0, path: along(0, 70, 80, 100), next: 'continue' });
      all.clock.tick(100, 10);
      expect(all.log).toEqual(['0:1', '0:2', '0:3']);
    });

    it.each(['continue', 'keepProgress'])(
      "of the same shape changes nothing under '%s'",
      (next) => {
        const order = () => ({ id: 0, path: along(0, 33, 100), speed: 70, delay: 250, next });
        const [once, often] = [start(order()), start(order())];
        let arrivals = 0;
        for (let tick = 0; tick < 30; tick++) {
          once.clock.tick(100);
          often.clock.tick(100);
          often.send(order());
          arrivals += often.last.arrived.length;
          expect(often.read('x')).toEqual(once.read('x'));
        }
        expect([often.log, arrivals]).toEqual([['0:1', '0:2'], 0]);
      },
    );

    it('of no length leaves the heading as it was', () => {
      const down = polyline([
        [0, 0],
        [0, 10],
      ]);
      const all = start({ id: 0, path: down }, { id: 0, path: polyline([[0, 10]]) });
      all.clock.tick(1000);
      expectNear(all.last.heading[0], Math.PI / 2);
    });
  });

  describe('backing up', () => {
    it('works after arrival, though the path has been collected', async () => {
      const all = startCrowd(options);
      const send = (path) => {
        all.send({ id: 0, path, speed: 100 });
        return new WeakRef(path);
      };
      const path = send(along(0, 60, 100));
      all.clock.tick(2000);
      expect(await survivors([path])).toBe(0);
      all.send({ id: 0, speed: -50 });
      all.clock.tick(1000);
      expect([all.read('x'), all.read('heading')]).toEqual([[50], [0]]);
      expect(all.log).toEqual(['0:1', '0:2', '0:1']);
    });

    it('goes through the start of a loop only with backThroughStart', () => {
      const order = { speed: -50, repeat: 'loop' };
      const all = start(
        { id: 0, path: square(), ...order },
        { id: 1, path: square(), ...order, backThroughStart: true },
      );
      all.clock.tick(500, 2);
      expect(all.read('distance')).toEqual([0, 350]);
    });

    it('comes back tail first with tailFirst', () => {
      const order = { speed: 60, repeat: 'pingPong' };
      const all = start(
        { id: 0, path: along(0, 100), ...order },
        { id: 1, path: along(0, 100), ...order, tailFirst: true },
      );
      all.clock.tick(1000, 3);
      expectNear(
        { x: all.read('x'), heading: [...all.last.heading] },
        { x: [20, 20], heading: [Math.PI, 0] },
      );
    });
  });

  it('ignores a change to a mover that is not there', () => {
    const all = start({ id: 0, path: along(0, 9) }, { id: 0, remove: true });
    all.send({ id: 0, speed: 1 }, { id: 1, seek: 2 }, { id: 2, holdAt: undefined });
    expect([all.error, all.last.count]).toEqual([undefined, 0]);
  });

  it.each([
    [{ id: 9, seek: 'far' }, /orders\[1\]\.seek must be a number or a percentage/],
    [{ id: 0, holdAt: NaN }, /orders\[1\]\.holdAt/],
    [{ id: 0, speed: 1, delay: 5 }, /has no path, has no option "delay"/],
    [{ id: 0, holdat: 5 }, /Did you mean "holdAt"/],
    [{ id: 0, path: along(0, 9), delay: -1 }, /orders\[1\]\.delay must be 0 or more/],
    [{ id: 0, path: along(0, 9), times: 2 }, /orders\[1\]\.repeat must be given with times/],
    [{ id: 0, path: along(0, 9), repeat: 'loop', times: 0 }, /orders\[1\]\.times/],
    [{ id: 0 }, /orders\[1\]\.path must be/],
  ])('refuses the whole array for faulty order %#', (faulty, message) => {
    const all = start({ id: 0, path: along(0, 9) });
    all.send({ id: 0, seek: 5 }, faulty);
    expect(all.error.message).toMatch(message);
    expect(all.read('x')).toEqual([0]);
  });

  it('removes all who arrive on one tick, though told to while they are being listed', () => {
    const [orders$, clock] = [new Subject(), manualClock()];
    const frames$ = orders$.pipe(crowd({ ...options, clock }), share());
    frames$.subscribe(({ ids, arrived }) => {
      for (const index of arrived) orders$.next({ id: ids[index], remove: true });
    });
    const seen = watch(frames$);
    orders$.next(['a', 'b', 'c'].map((id) => ({ id, path: along(0, 9) })));
    clock.tick(1000);
    expect([seen.error, seen.values.map(({ count }) => count)]).toEqual([
      undefined,
      [3, 3, 2, 1, 0],
    ]);
  });

  describe('on a course', () => {
    const course = (at) => ({ length: 100, closed: false, waypoints: [], at });

    it('takes its poses', () => {
      const path = course((distance) => ({ x: 0, y: 2 * distance, heading: 1 }));
      const all = start({ id: 0, path, speed: 30, repeat: 'pingPong' });
      all.clock.tick(1000, 4);
      expectNear([all.last.y[0], all.last.heading[0]], [160, 1 - Math.PI]);
    });

    it('refuses one whose poses its columns could not hold', () => {
      const path = course((x) => ({ x, y: 0, z: x, heading: 0 }));
      expect(start({ id: 0, path }).error.message).toMatch(/orders\[0\]\.path must be .*flat/);
    });

    it('fails clearly when it gives NaN', () => {
      const all = start({
        id: 0,
        path: course((x) => ({ x, y: x > 50 ? NaN : 0, heading: 0 })),
        to: 60,
      });
      all.clock.tick(250);
      expect(all.error.message).toMatch(/found NaN/);
    });
  });
});
