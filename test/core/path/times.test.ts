import { describe, expect, it } from 'vitest';
import { bezier, catmullRom, hermite, joinPaths, polyline } from 'wayline/core';

const points = [0, 1, 2, 3].map((at) => ({ x: 10 * at, y: at * at, vx: 9, vy: 0, time: 500 * at }));
const timesOf = (path) => path.waypoints.map(({ time }) => time);

describe("a point's time", () => {
  it('is kept by every kind of curve', () => {
    for (const curve of [catmullRom, hermite, polyline]) {
      expect(timesOf(curve(points))).toEqual([0, 500, 1000, 1500]);
    }
    expect(timesOf(bezier(points))).toEqual([0, 1500]);
    expect(timesOf(catmullRom(points, { ends: 'guide' }))).toEqual([500, 1000]);
  });

  it('survives slice, reverse, transform and joinPaths', () => {
    const path = catmullRom(points);
    expect(timesOf(path.slice(1))).toEqual([undefined, 500, 1000, 1500]);
    expect(timesOf(path.reverse())).toEqual([1500, 1000, 500, 0]);
    expect(timesOf(path.transform([2, 0, 0, 2, 0, 0]))).toEqual([0, 500, 1000, 1500]);
    const later = polyline([{ x: 50, y: 0, time: 2000 }]);
    expect(timesOf(joinPaths([path, later]))).toEqual([0, 500, 1000, 1500, 2000]);
  });

  it('is not repeated where a joined loop returns to its first point', () => {
    const loop = polyline(points, { closed: true });
    expect(timesOf(joinPaths([loop]))).toEqual([0, 500, 1000, 1500, undefined]);
  });

  it('may be a Date', () => {
    expect(timesOf(polyline([{ x: 0, y: 0, time: new Date(1234) }]))).toEqual([1234]);
  });

  it.each(['noon', '12', null, NaN, Infinity, {}, new Date(NaN), undefined])(
    'is left out if it is %s',
    (time) => expect(polyline([{ x: 0, y: 0, time }]).waypoints[0]).not.toHaveProperty('time'),
  );
});
