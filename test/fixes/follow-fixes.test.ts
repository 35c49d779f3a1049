import { describe, expect, it } from 'vitest';
import { followFixes } from 'wayline';
import { FixFollower, MAX_WAITING } from '../../src/lib/core/fixes/fix-follower.js';
import { PLANE } from '../../src/lib/core/fixes/ground.js';
import { expectFault, expectNear, gap, turn } from '../support/expect.js';
import { seeded } from '../support/random.js';
import { feed, speedsOf, spreadOf } from './feed.js';

const HOUR = 3_600_000;
const follow = (...rest) => feed(followFixes, ...rest);
const range = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);
/** A fix for each of some seconds, from a vehicle doing 10 along x, which arrives at once. */
const steady = (seconds, skew = 0) =>
  seconds.map((second) => [second * 1000, { x: second * 10, y: 0, time: second * 1000 + skew }]);
const through = (...points) =>
  points.map(([x, y], second) => [second * 1000, { x, y, time: second * 1000 }]);
const late = (arrivals, latency) => arrivals.map(([at, fix]) => [at + latency(), fix]);
const frameAt = ({ frames }, time) => frames.find(({ at }) => at === time);
const during = ({ frames }, from, to) => frames.filter(({ at }) => at >= from && at <= to);

describe('followFixes', () => {
  it.each([0, 5 * HOUR, -5 * HOUR, 1.7e12])('is `delay` behind a clock that is %d off', (skew) => {
    const run = follow({ delay: 2000 }, steady(range(9), skew), 7500);
    expectNear(run.seen.last, { x: 55, y: 0, heading: 0, speed: 10 });
  });

  it('paces itself by the monotone cubic', () => {
    const run = follow({ delay: 3000 }, through([0, 0], [10, 0], [10, 0], [40, 0], [50, 0]), 8000);
    const xs = [3500, 4500, 5500, 6500].map((time) => frameAt(run, time).x);
    expectNear(xs, [6.875, 10, 23.125, 46.875]);
  });

  const roads = {
    straight: (distance) => ({ x: distance * 0.6, y: distance * 0.8 }),
    ring: (distance) => ({ x: 80 * Math.cos(distance / 80), y: 80 * Math.sin(distance / 80) }),
  };
  it.each(Object.keys(roads))('holds its speed within a tenth on a bad network: %s', (road) => {
    for (const seed of range(10)) {
      const random = seeded(seed);
      const sent = range(60).map((n) => [n * 1000, { ...roads[road](n * 10), time: n * 1000 }]);
      const kept = sent.filter((_, n) => n % 7 !== 5);
      const arrivals = late([...kept, ...kept.slice(20, 30)], () => random() * 1900);
      const run = follow({ delay: 4000 }, arrivals, 60_000, 50);
      const frames = run.frames.slice(run.frames.findIndex(({ speed }) => speed > 0));
      expect(spreadOf(speedsOf(frames, gap))).toBeLessThan(0.1);
    }
  });

  it('learns to stay further back when fixes take nearly all of `delay` to come', () => {
    for (const seed of range(10)) {
      const random = seeded(seed);
      const arrivals = late(steady(range(120)), () => random() * 2900);
      const frames = during(follow({ delay: 3000 }, arrivals, 120_000, 50), 30_000, 120_000);
      expect(spreadOf(speedsOf(frames, gap))).toBeLessThan(0.1);
    }
  });

  it.each([0.99, 1.01])('keeps up with a clock that runs at %d of ours', (rate) => {
    const arrivals = steady(range(900)).map(([at, fix]) => [at / rate, fix]);
    const { x } = follow({ delay: 3000 }, arrivals, 800_000, 500).seen.last;
    expect(Math.abs(8000 * rate - 30 - x)).toBeLessThan(7);
  });

  it('times a fix by its arrival if it has no time, among timed ones too', () => {
    for (const isTimed of [() => false, (n) => n % 2 === 0, (n) => n > 2]) {
      const arrivals = steady(range(9), HOUR).map(([at, fix], n) => [
        at,
        isTimed(n) ? fix : [fix.x, fix.y],
      ]);
      expectNear(follow({ delay: 2000 }, arrivals, 7500).seen.last, { x: 55, speed: 10 });
    }
  });

  it('does not dart between two fixes without times that come together', () => {
    const arrivals = range(12).map((n) => [n === 6 ? 6990 : n * 1000, [n * 10, 0]]);
    const { frames } = follow({ delay: 3000 }, arrivals, 15_000);
    expect(Math.max(...speedsOf(frames, gap))).toBeLessThan(30);
  });

  it('stays on its line and ends on the newest fix, however they come', () => {
    for (const seed of range(100)) {
      const random = seeded(seed * 7919);
      const delay = [0, 300, 2000][seed % 3];
      const sent = steady(range(20)).filter(() => random() < 0.8);
      const arrivals = late([...sent, ...sent.slice(5)], () => random() ** 4 * 6000);
      const { frames, seen, clock } = follow({ delay }, arrivals, 40_000, 100);
      expect(frames.slice(1).filter(({ x }, index) => !(x >= frames[index].x))).toEqual([]);
      expect([seen.last.x, seen.last.speed, clock.subscribers]).toEqual([sent.at(-1)[1].x, 0, 0]);
    }
  });

  it('is not changed by repeats, nor by a fix from before the marker', () => {
    const arrivals = through([0, 0], [10, 0], [10, 20], [40, 20], [40, 0]);
    const stale = [4600, { x: 99, y: 99, time: 500 }];
    const noisy = [...arrivals, ...late(arrivals, () => 300), ...late(arrivals, () => 4000), stale];
    expect(follow({}, noisy, 9000).seen.values).toEqual(follow({}, arrivals, 9000).seen.values);
  });

  it('takes in a fix that is overtaken, without a leap, if there is still time', () => {
    const detour = (arrival) => {
      const overtaken = [arrival, { x: 10, y: 5, time: 1000 }];
      return follow({ delay: 3000 }, [...steady([0, 2, 3, 4]), overtaken], 8000);
    };
    for (const arrival of [2500, 3300, 3980]) {
      const { frames } = detour(arrival);
      expect(Math.max(...speedsOf(frames, gap))).toBeLessThan(15);
      expectNear(Math.max(...frames.map(({ y }) => y)), arrival < 3500 ? 5 : 0, 0.2);
    }
  });

  it('rests on the last fix, off the clock, and resumes from there', () => {
    const arrivals = steady([...range(4), ...range(20, 20)]);
    const resting = follow({ delay: 2000 }, arrivals, 5020);
    expect(resting.seen.last).toEqual({ x: 30, y: 0, heading: 0, speed: 0 });
    expect(resting.clock.subscribers).toBe(0);

    const run = follow({ delay: 2000 }, arrivals, 30_000);
    expectNear([frameAt(run, 20_000).x, frameAt(run, 22_000).x, run.seen.last.x], [30, 200, 280]);
    expect(Math.max(...speedsOf(run.frames, gap))).toBeLessThan(86);
  });

  it('sets off at the true speed when its first two fixes come together', () => {
    const arrivals = steady(range(9)).map(([at, fix]) => [Math.max(at, 1000), fix]);
    const frames = during(follow({ delay: 3000 }, arrivals, 8000), 3000, 8000);
    for (const speed of speedsOf(frames, gap)) expectNear(speed, 10);
  });

  it('catches up with fixes that come all at once', () => {
    const arrivals = steady(range(40)).map(([at, fix]) => [Math.max(at, 20_000), fix]);
    expectNear(follow({ delay: 2000 }, arrivals, 25_000).seen.last, { x: 230, speed: 10 });
  });

  it.each([HOUR, -HOUR])("goes on when the sender's clock is set by %d", (change) => {
    const arrivals = [...steady(range(10)), ...steady(range(20, 10), change)];
    const run = follow({ delay: 2000 }, arrivals, 25_000);
    expectNear(run.seen.last, { x: 230, speed: 10 });
    expect(Math.max(...speedsOf(run.frames, gap))).toBeLessThan(25);
  });

  it.each([0, 5000])('glides to a second fix for the same moment, %d ms later', (wait) => {
    const arrivals = [0, 1].map((n) => [n * wait, { x: n * 10, y: 0, time: 7 }]);
    const run = follow({ delay: 1000 }, arrivals, wait + 1000);
    expectNear([frameAt(run, wait + 500).x, run.seen.last.x], [5, 10]);
  });

  it('goes to each fix on the next tick, with no delay', () => {
    const run = follow({ delay: 0 }, steady(range(3)), 2020);
    expect(run.seen.values.map(({ x }) => x)).toEqual([0, 10, 20]);
  });

  it('swings round a corner, and keeps its heading at a stop', () => {
    const { frames } = follow({}, through([0, 0], [10, 0], [10, 10], [10, 10], [10, 10]), 7000);
    const turns = frames.slice(1).map(({ heading }, index) => turn(frames[index].heading, heading));
    expect(Math.min(...turns)).toBe(0);
    expect(Math.max(...turns)).toBeLessThan(0.15);
    expect(frames.at(-1).heading).toBe(Math.PI / 2);
  });

  it('takes no heading from jitter, and still turns when it creeps away', () => {
    const random = seeded(3);
    const parked = range(20).map(() => [random() * 2 - 1, 39 + random() * 2]);
    const creeping = range(12).map((n) => [-n, 40]);
    const run = follow({ jitter: 3 }, through([0, 0], [0, 40], ...parked, ...creeping), 40_000);
    for (const { heading } of during(run, 2020, 23_000)) expectNear(heading, Math.PI / 2);
    expectNear(run.seen.last.heading, Math.PI);
  });

  it('is in the same place at any frame rate, whatever the network does', () => {
    const random = seeded(5);
    const wander = through(...range(30).map(() => [random() * 50, random() * 50]));
    const arrivals = late(wander, () => random() ** 3 * 5000);
    for (const until of [9000, 17_300, 26_100]) {
      const [slow, ...others] = [3000, 100, 1000 / 144].map(
        (step) => follow({ delay: 1500 }, arrivals, until, step).seen.last,
      );
      expectNear(others, [slow, slow], 1e-6);
    }
  });

  it('holds a bounded number of fixes while its clock is silent, and ends on the newest', () => {
    const follower = new FixFollower(PLANE, 1000, 0);
    for (const n of range(3 * MAX_WAITING)) follower.accept({ x: n, y: 0, time: n * 100 });
    expect(JSON.stringify(follower).match(/"time"/g).length).toBeLessThan(MAX_WAITING + 100);
    expect(follower.tick(1001).x).toBe(3 * MAX_WAITING - 1);
  });

  it('names what is wrong with an option or a fix', () => {
    expectFault(() => followFixes({ delay: -1 }), 'invalid-argument', /delay/);
    const send = (fix) => () => follow({}, [[0, fix]], 0);
    expectFault(send({ x: 0, y: 0, time: '12:00' }), 'invalid-argument', /fix\.time/);
    const pose = { x: 0, y: 0, heading: 0 };
    expectFault(send({ ...pose, lng: 0, lat: 0, bearing: 90 }), 'invalid-argument', /globe/);
    expectFault(send({ ...pose, z: 1, forward: { x: 1, y: 0, z: 0 } }), 'invalid-argument', /z/);
    expectFault(send(null), 'invalid-argument', /fix must be/);
  });
});
