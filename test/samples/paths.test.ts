import { of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { arcLength, catmullRom, facing38, parseSvgPath, turnPath } from 'wayline';
import { readPoints, readSvg } from 'wayline/formats';
import { record } from 'wayline/testing';
import { gap, turn } from '../support/expect.js';
import { readSample, readTable } from './folder.js';

describe('the table from svg-path-properties', () => {
  const { lengths, evenlySpacedPoints } = readTable('svg-path-properties');

  it.each(lengths)('has the length of $d', ({ d, length, tolerance }) => {
    expect(Math.abs(parseSvgPath(d).length - length)).toBeLessThanOrEqual(tolerance);
  });

  it.each(evenlySpacedPoints)('has the points along $d', ({ d, points, tolerance }) => {
    parseSvgPath(d)
      .sample({ count: points.length })
      .forEach(({ x, y }, at) => {
        expect(Math.abs(x - points[at][0])).toBeLessThanOrEqual(tolerance);
        expect(Math.abs(y - points[at][1])).toBeLessThanOrEqual(tolerance);
      });
  });
});

describe('the table from Dubins-Curves', () => {
  const { shortestDerived, tolerance } = readTable('dubins-walker');
  const pose = ([x, y, heading]) => ({ x, y, heading });

  it.each(shortestDerived)(
    'has the length from $start to $end',
    ({ start, end, radius, length }) => {
      const path = turnPath(pose(start), pose(end), { turnRadius: radius, tolerance });
      expect(Math.abs(path.length - length)).toBeLessThanOrEqual(tolerance);
    },
  );
});

describe.each([
  [
    'the lake track',
    () => catmullRom(readPoints(readSample('csv/udacity-lake-track.csv')).points, { closed: true }),
  ],
  ['Monaco', () => readSvg(readSample('svg/illustrator-f1-monaco.svg')).paths[0].path],
  ['Monza', () => readSvg(readSample('svg/minified-f1-monza.svg')).paths[0].path],
])('a lap of %s', (_, read) => {
  it('is driven at an even speed, facing the way it goes, back to the start', () => {
    const path = read();
    const poses = record((clock) => of(path).pipe(arcLength({ speed: 30, clock }), facing38()));
    expect(poses).toHaveLength(Math.ceil(path.length / 0.5) + 1);
    expect(gap(poses[0], poses.at(-1))).toBeLessThan(1e-9);
    expect(new Set(poses.map(({ frame }) => frame)).size).toBe(38);

    poses.slice(1, -1).forEach((pose, at) => {
      // A step's chord is no longer than the step, and shorter only by what it turned.
      const turned = Math.abs(turn(poses[at].heading, pose.heading));
      expect(gap(poses[at], pose)).toBeLessThan(0.5 + 2 * path.tolerance);
      expect(gap(poses[at], pose)).toBeGreaterThan(0.5 * Math.cos(turned / 2) - 2 * path.tolerance);
      expect(Math.abs(turn(pose.heading, (pose.frame * 2 * Math.PI) / 38))).toBeLessThan(
        Math.PI / 38 + 1e-3,
      );
    });
  });
});
