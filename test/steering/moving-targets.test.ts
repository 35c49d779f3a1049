import { Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { steer } from 'wayline';
import { manualClock } from 'wayline/testing';
import { gap, turn, watch } from '../support/expect.js';
import { seeded } from '../support/random.js';

const SPEED = 200;
const PATIENCE = 20;

/** Chases `targetAt(seconds)`, sent on every `every`th tick, until it arrives. */
function chase(targetAt, rate, { every = 1, ...options } = {}) {
  const [targets$, clock] = [new Subject(), manualClock()];
  const missile = watch(targets$.pipe(steer({ from: [0, 0], speed: SPEED, clock, ...options })));
  let target;
  let ticks = 0;
  for (; ticks < PATIENCE * rate && !missile.last.arrived; ticks++) {
    if (ticks % every === 0) target = targetAt(ticks / rate);
    targets$.next(target);
    clock.tick(1000 / rate);
  }
  return { seconds: ticks / rate, poses: missile.values, target, targets$, clock };
}

/** Turns toward the target as far as it may, and has arrived when that is within one step. */
function plainPursuit(targetAt, rate) {
  const pose = { x: 0, y: 0, heading: 0 };
  const [step, most] = [SPEED / rate, Math.PI / rate];
  for (let ticks = 0; ticks < PATIENCE * rate; ticks++) {
    const target = targetAt(ticks / rate);
    if (gap(pose, target) <= step) return (ticks + 1) / rate;
    const wanted = turn(pose.heading, Math.atan2(target.y - pose.y, target.x - pose.x));
    pose.heading += Math.max(-most, Math.min(most, wanted));
    pose.x += step * Math.cos(pose.heading);
    pose.y += step * Math.sin(pose.heading);
  }
  return PATIENCE;
}

const crossing = (seconds) => ({ x: 200, y: 60 * seconds });

describe('steer, after a moving target', () => {
  it.each([10, 30, 60, 144, 240])('lands on one that crosses within 1.3 s at %d Hz', (rate) => {
    const { seconds, poses, target } = chase(crossing, rate);
    expect(seconds).toBeLessThan(1.3);
    expect(poses.at(-1)).toMatchObject({ ...target, arrived: true });
  });

  it('reaches one that is sent only ten times a second', () => {
    expect(chase(crossing, 60, { every: 6 }).seconds).toBeLessThan(1.3);
  });

  it.each(['line', 'circle'])('is about as soon as plain pursuit, on a %s', (shape) => {
    const random = seeded(13);
    for (let trial = 0; trial < 25; trial++) {
      const [range, bearing, phase] = [200 + 200 * random(), 7 * random(), 7 * random()];
      const [speed, radius] = [10 + 110 * random(), 30 + 60 * random()];
      const targetAt = (seconds) => {
        const reach = shape === 'line' ? speed * seconds : radius;
        const angle = shape === 'line' ? phase : phase + (speed * seconds) / radius;
        return {
          x: range * Math.cos(bearing) + reach * Math.cos(angle),
          y: range * Math.sin(bearing) + reach * Math.sin(angle),
        };
      };
      const { seconds, poses } = chase(targetAt, 60);
      expect(seconds).toBeLessThan(1.15 * plainPursuit(targetAt, 60));
      const turns = poses.slice(1).map((pose, at) => turn(poses[at].heading, pose.heading));
      const steps = poses.slice(1).map((pose, at) => gap(poses[at], pose));
      expect(Math.max(...turns.map(Math.abs))).toBeLessThan(Math.PI / 60 + 1e-9);
      expect(Math.max(...steps)).toBeLessThan(SPEED / 60 + 1e-9);
    }
  });

  it.each([
    [140, 0],
    [100, -100],
  ])('does not flee from one that comes up from behind at (%d, %d)', (across, down) => {
    const overtaking = (seconds) => ({ x: -70 + across * seconds, y: 20 + down * seconds });
    expect(chase(overtaking, 60).seconds).toBeLessThan(plainPursuit(overtaking, 60));
  });

  it('swings wide for one that creeps inside its turning circle', () => {
    const creeping = (seconds) => ({ x: seconds, y: 50 });
    expect(plainPursuit(creeping, 60)).toBe(PATIENCE);
    expect(chase(creeping, 60).seconds).toBeLessThan(2.5);
  });

  it('lands exactly on one that has stopped', () => {
    const { poses, seconds } = chase((time) => crossing(Math.min(time, 0.5)), 60);
    expect(poses.at(-1)).toMatchObject({ x: 200, y: 30, arrived: true });
    expect(seconds).toBeLessThan(1.3);
  });

  it('stops at arriveWithin', () => {
    const { poses, target } = chase(crossing, 60, { arriveWithin: 20 });
    expect(gap(poses.at(-1), target)).toBeLessThanOrEqual(20);
    expect(gap(poses.at(-1), target)).toBeGreaterThan(19);
  });

  it('flies on through it with continue', () => {
    const { poses, seconds, targets$, clock } = chase(crossing, 60, { onArrival: 'continue' });
    const hit = poses.at(-1);
    for (let tick = 0; tick < 12; tick++) {
      targets$.next(crossing(seconds + tick / 60));
      clock.tick(1000 / 60);
    }
    expect(gap(hit, poses.at(-1))).toBeGreaterThan(38);
  });
});
