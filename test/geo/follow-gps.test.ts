import { describe, expect, it } from 'vitest';
import { followGps, geoLine } from 'wayline/geo';
import { feed, speedsOf, spreadOf } from '../fixes/feed.js';
import { expectFault, expectNear } from '../support/expect.js';
import { seeded } from '../support/random.js';
import { apart, chord, forwardOf } from './oracle.js';

/** What a browser gives: its fields are getters on a prototype, and its longitude wraps. */
function position({ lng, lat }, timestamp) {
  const coords = Object.create({ longitude: lng > 180 ? lng - 360 : lng, latitude: lat });
  return Object.create({ coords, timestamp });
}

/** A minute at 30 metres a second along a line, with fixes up to 0.9 s late. */
function drive(from, toward) {
  const [line, random] = [geoLine([from, toward]), seeded(2)];
  const arrivals = Array.from({ length: 61 }, (_, second) => [
    (second + 0.9 * random()) * 1000,
    position(line.at(second * 30), 1.7e12 + second * 1000),
  ]);
  const { frames, seen } = feed(followGps, { delay: 3000 }, arrivals, 70_000, 50);
  return { line, last: seen.last, frames: frames.filter(({ speed }) => speed > 0) };
}

describe('followGps', () => {
  it("follows the browser's positions across the antimeridian, in metres per second", () => {
    const { line, last, frames } = drive([179.99, 60], [-179, 60.2]);
    const { lng, lat, bearing } = line.at(1800);
    expect(lng).toBeGreaterThan(180);
    expectNear(last, { lng, lat, x: lng, y: -lat, bearing, speed: 0 }, 1e-6);
    expect(frames.slice(1).every((frame, index) => frame.lng > frames[index].lng)).toBe(true);
    expect(spreadOf(speedsOf(frames, chord))).toBeLessThan(0.1);
    for (const { speed } of frames) expectNear(speed, 30, 1.21);
  });

  it('goes straight over a pole, without swinging', () => {
    const { frames } = drive([0, 89.992], [180, 89]);
    expect(spreadOf(speedsOf(frames, chord))).toBeLessThan(0.1);
    for (const frame of frames) expect(apart(forwardOf(frame), [-1, 0, 0])).toBeLessThan(1e-3);
  });

  it('does not spin while its fixes wander by a few metres', () => {
    const random = seeded(4);
    const wander = () => (random() - 0.5) * 5e-5;
    const places = [
      [0, 0],
      [0.001, 0],
      ...Array.from({ length: 30 }, () => [0.001 + wander(), wander()]),
    ];
    const arrivals = places.map((place, second) => [second * 1000, place]);
    const turning = (options) => {
      const { frames } = feed(followGps, options, arrivals, 35_000);
      return Math.max(...frames.slice(150).map(({ bearing }) => Math.abs(bearing - 90)));
    };
    expect(turning({})).toBeLessThan(0.001);
    expect(turning({ jitter: 0 })).toBeGreaterThan(90);
  });

  it('suggests swapped axes', () => {
    const send = () => feed(followGps, {}, [[0, [35.7, 139.7]]], 0);
    expectFault(send, 'invalid-argument', /fix\.lat.*swapped/);
  });
});
