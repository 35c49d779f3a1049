import { describe, expect, it } from 'vitest';
import { parseSvgPath } from 'wayline/core';
import { degrees, expectFault, expectNear } from '../../support/expect.js';

const slope = Math.atan2(4, 3);

describe('parseSvgPath', () => {
  it.each([
    ['M7 7', 0, 0, { x: 7, y: 7, heading: 0 }],
    ['M7 7Z', 0, 1, { x: 7, y: 7, heading: 0 }],
    ['M0 0Q15 20 30 40', 50, 0.5, { x: 15, y: 20 }],
    ['M0 0Q0 0 30 40', 50, 0, { heading: slope }],
    ['M0 0Q30 0 0 0', 30, 0.5, { x: 15, y: 0 }],
    ['M0 0C0 0 0 0 80 0', 80, 0.5, { x: 40, y: 0 }],
    ['M0 0C100 100 0 100 100 0', 100 * (2 * Math.SQRT2 - 1), 0.5, { x: 50, y: 75 }],
    ['M0 0a5 5 0 0110 0', 5 * Math.PI, 0.5, { x: 5, y: -5 }],
    ['M0 0a5 5 0 0110 0', 5 * Math.PI, 1, { x: 10, y: 0 }],
    ['M0 0l0 0v20l0 0', 20, 0, { heading: degrees(90) }],
    ['M0 0l0 0v20l0 0', 20, 1, { heading: degrees(90) }],
    ['M0 0h10M0 30h10', 20, 0.75, { x: 5, y: 30 }],
  ])('measures %s as %d long, and finds the pose at %d of that', (d, length, share, pose) => {
    const path = parseSvgPath(d);
    expectNear(path.length, length, 1e-5);
    expectNear(path.at(share * path.length), pose, 1e-5);
  });

  it('takes the limit of the tangent where a control sits on its end', () => {
    expectNear(parseSvgPath('M0 0C0 0 30 40 90 40').at(0), { heading: slope });
    expectNear(parseSvgPath('M0 0C60 0 90 40 90 40').at(1000), { heading: slope });
  });

  it.each([
    ['M1 2 3 4 5 9', 'M1 2L3 4L5 9'],
    ['m1 2 3 4 5 9', 'M1 2L4 6L9 15'],
    [' M.5.5-1e1+2.E0\n\t', 'M0.5 0.5L-10 2'],
    ['M0,0 , 5 ,5', 'M0 0L5 5'],
    ['M1 1h2 3v4H0V0', 'M1 1L3 1L6 1L6 5L0 5L0 0'],
    ['M0 0c0 3 3 3 3 0s3-3 3 0', 'M0 0C0 3 3 3 3 0C3 -3 6 -3 6 0'],
    ['M0 0L3 0S6 3 9 0', 'M0 0L3 0C3 0 6 3 9 0'],
    ['M0 0q3 3 6 0t6 0', 'M0 0C2 2 4 2 6 0C8 -2 10 -2 12 0'],
    ['M0 0Q3 3 6 0S9 3 12 0', 'M0 0C2 2 4 2 6 0C6 0 9 3 12 0'],
    ['M0 0T6 0', 'M0 0L6 0'],
    ['M1 1h4zv4', 'M1 1L5 1L1 1L1 5'],
    ['M1 1h4zm2 2h1', 'M1 1L5 1L1 1M3 3L4 3'],
    ['M9 9M0 0h5M8 8', 'M0 0L5 0'],
    ['M0 0A0 5 0 0 0 10 0', 'M0 0L10 0'],
  ])('reads %j as %s', (d, plain) => expect(parseSvgPath(d).toSvg()).toBe(plain));

  it.each([
    ['M0 0A10 10 0 0 1 10 10', 5 * Math.PI, { x: 10 * Math.SQRT1_2, y: 10 - 10 * Math.SQRT1_2 }],
    ['M0 0A10 10 0 0 0 10 10', 5 * Math.PI, { x: 10 - 10 * Math.SQRT1_2, y: 10 * Math.SQRT1_2 }],
    ['M0 0A10 10 0 1 1 10 10', 15 * Math.PI, { x: 10 + 10 * Math.SQRT1_2, y: -10 * Math.SQRT1_2 }],
    ['M0 0A10 10 0 1 0 10 10', 15 * Math.PI, { x: -10 * Math.SQRT1_2, y: 10 + 10 * Math.SQRT1_2 }],
    ['M0 0A1 1 0 0 1 20 0', 10 * Math.PI, { x: 10, y: -10 }],
    ['M0 0A-10 -10 0 0 1 20 0', 10 * Math.PI, { x: 10, y: -10 }],
    ['M0 0A100 50 90 0 1 0 200', 242.2112055, { x: 50, y: 100 }],
    ['M3 3A9 9 0 1 1 3 3', 0, { x: 3, y: 3 }],
    ['M0 0A1e12 1e12 0 0 1 10 0', 10, { x: 5, y: 0 }],
  ])('draws the arc %s', (d, length, middle) => {
    const path = parseSvgPath(d);
    expectNear([path.length, path.at(path.length / 2)], [length, middle], 1e-4);
  });

  it('is closed only if it is one subpath that ends in Z', () => {
    const closed = ['M0 0h5v5Z', 'M0 0h5v5L0 0', 'M0 0h5v5ZM9 9h1Z', 'M0 0h5Zv5'].map(
      (d) => parseSvgPath(d).closed,
    );
    expect(closed).toEqual([true, false, false, false]);
  });

  it.each([
    ['M10 10H20M50 50z', 'M10 10H20'],
    ['M50 50h0M10 10H20m5 5c0 0 0 0 0 0m1 1a5 5 0 1 1 0 0', 'M10 10H20'],
    ['M0 0h5M9 9zm1 1h5', 'M0 0h5M10 10h5'],
    ['M0 0h5v5zM9 9z', 'M0 0h5v5z'],
    ['M0 0h5A9 9 0 1 1 5 0v5', 'M0 0h5v5'],
    ['M0,0,L10,10 , l10,-10,z,M5,5,h1', 'M0 0L10 10l10-10zM5 5h1'],
  ])('takes %s for %s', (d, plain) => {
    const [found, expected] = [d, plain].map((data) => {
      const path = parseSvgPath(data);
      return [path.closed, path.waypoints, path.at(0), path.at(path.length)];
    });
    expect(found).toEqual(expected);
  });

  it('ends where its line does, not at a dot after it', () => {
    expectNear(parseSvgPath('M10 10H20M50 50z').at(10), { x: 20, y: 10 });
  });

  it('takes no heading from a closing line that is only rounding', () => {
    const path = parseSvgPath('M.7 1h.1l.1 1h-.2v-1z');
    expectNear(path.at(path.length), { heading: degrees(-90) });
  });

  it('has a waypoint at the end of each command, however many cubics an arc takes', () => {
    expectNear(
      parseSvgPath('M0 0a5 5 0 0 1 10 0v4').waypoints,
      [
        { x: 0, distance: 0 },
        { x: 10, distance: 5 * Math.PI },
        { y: 4, distance: 5 * Math.PI + 4 },
      ],
      1e-5,
    );
  });

  it.each([
    ['', /M or m at position 0; found the end/],
    ['L5 5', /M or m at position 0/],
    ['M0 0L10', /a number for L at position 7; found the end/],
    ['M0 0L10 10 20', /position 13/],
    ['M0 0X5', /a command at position 4; found "X5"/],
    ['M0 0L,5 5', /position 5/],
    ['M0 0,,5 5', /position 5/],
    ['M0 0h5,', /position 7/],
    ['M0 0h5Z3', /position 7/],
    ['M0 0h1e', /position 6/],
    ['M0 0hNaN', /position 5/],
    ['M0 0h1e999', /within ±1e15 at position 5/],
    ['M0 0a5 5 0 2 1 9 9', /arc flag, 0 or 1, at position 11/],
  ])('gives the position of the fault in %j', (d, message) => {
    expectFault(() => parseSvgPath(d), 'invalid-path-data', message);
  });
});
