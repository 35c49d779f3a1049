import { expect, it } from 'vitest';
import { catmullRom, joinPaths } from 'wayline';
import { catmullRom3 } from 'wayline/3d';
import { geoLine } from 'wayline/geo';
import { expectFault } from '../../support/expect.js';

const points = [
  [0, 0, 0],
  [9, 4, 2],
  [3, 8, 5],
];
const makers = Object.entries({ catmullRom, catmullRom3, geoLine });

it.each(makers)('%s looks up a percentage, and clamps or wraps it', (_, make) => {
  const [open, loop] = [false, true].map((closed) => make(points, { closed }));
  expect(open.at('25%')).toEqual(open.at(open.length / 4));
  expect(open.curvatureAt('25%')).toBe(open.curvatureAt(open.length / 4));
  expect(open.at('150%')).toEqual(open.at(open.length));
  expect(loop.at('-50%')).toEqual(loop.at(loop.length / 2));
  expectFault(() => open.at('25'), 'invalid-argument', /a number or a percentage/);
});

it.each(makers.slice(1))('joinPaths says how to join what %s makes', (_, make) => {
  const paths = [catmullRom(points), make(points)];
  expectFault(() => joinPaths(paths), 'invalid-argument', /paths\[1\].*all their points/);
});
