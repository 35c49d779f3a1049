import { describe, expect, test } from 'vitest';
import { catmullRom } from 'wayline';
import { curveOf } from '$site/editor/model/curve.js';
import { handlesAt, withHandle } from '$site/editor/model/handles.js';
import {
  appendPoint,
  insertPoint,
  removePoint,
  reversePath,
  setClosed,
  setCorner,
  setCurve,
  withPoint,
} from '$site/editor/model/path-edits.js';
import { CURVES } from '$site/editor/model/types.js';
import { drift, pathOf, points } from './support.js';

const PAIRS = [
  [0, 0],
  [200, 40],
  [160, 180],
  [20, 120],
];

describe.for([false, true])('closed: %s', (closed) => {
  const spline = pathOf(PAIRS, { closed, alpha: 0.8 });

  test('a spline is the library’s, with its alpha and corners', () => {
    const cornered = points(...PAIRS).with(1, { x: 200, y: 40, corner: true });
    expect(curveOf(setCorner(spline, 1, true)).toSvg()).toBe(
      catmullRom(cornered, { closed, alpha: 0.8 }).toSvg(),
    );
  });

  test('changing to Bézier keeps the shape', () => {
    for (const from of [spline, setCurve(spline, 'hermite')]) {
      expect(drift(curveOf(setCurve(from, 'bezier')), curveOf(from))).toBeLessThan(0.002);
    }
  });

  test('a uniform spline has one velocity at each point, so Hermite keeps its shape', () => {
    const uniform = { ...spline, alpha: 0 };
    expect(drift(curveOf(setCurve(uniform, 'hermite')), curveOf(uniform))).toBeLessThan(0.05);
  });

  test.for([0.1, 0.5, 0.95])('inserting at %f of a Bézier path keeps its shape', (share) => {
    const path = setCurve(spline, 'bezier');
    const [longer] = insertPoint(path, share * curveOf(path).length);
    expect(longer.points).toHaveLength(5);
    expect(drift(curveOf(longer), curveOf(path))).toBeLessThan(0.005);
  });

  test.for(CURVES)('a point inserted in a %s lies on the old curve, in its span', (curve) => {
    const path = setCurve(spline, curve);
    const distance = curveOf(path).length - 20;
    const [longer, index] = insertPoint(path, distance);
    expect(index).toBe(closed ? 4 : 3);
    expect(longer.points[index].x).toBeCloseTo(curveOf(path).at(distance).x, 0);
    expect(longer.points[index].y).toBeCloseTo(curveOf(path).at(distance).y, 0);
  });

  test.for(CURVES)('a reversed %s is the same line backward', (curve) => {
    const path = setCurve(spline, curve);
    expect(drift(curveOf(reversePath(path)), curveOf(path).reverse())).toBeLessThan(0.005);
  });
});

test('a Bézier path drawn point by point, then closed, follows the spline through its points', () => {
  const drawn = points(...PAIRS).reduce(appendPoint, pathOf([], { curve: 'bezier' }));
  expect(drift(curveOf(drawn), catmullRom(PAIRS))).toBeLessThan(0.2);
  expect(drift(curveOf(setClosed(drawn, true)), catmullRom(PAIRS, { closed: true }))).toBeLessThan(
    0.2,
  );
});

test('adding a point leaves alone a handle that was set by hand', () => {
  const path = setCurve(pathOf(PAIRS), 'hermite');
  const knot = withHandle(path.points[3], 'hermite', 'in', { x: 10, y: -5 });
  const longer = appendPoint(withPoint(path, 3, knot), { x: 0, y: 300 });
  expect(longer.points[3]).toEqual({ x: 20, y: 120, vx: -30, vy: 15 });
});

test('a smooth point keeps its handles in line, and a corner does not', () => {
  const point = { x: 0, y: 0, in: { x: -10, y: 0 }, out: { x: 20, y: 0 } };
  expect(withHandle(point, 'bezier', 'out', { x: 30, y: 40 }).in).toEqual({ x: -6, y: -8 });
  expect(withHandle({ ...point, corner: true }, 'bezier', 'out', { x: 30, y: 40 }).in).toEqual(
    point.in,
  );
});

test('a Hermite corner has no handles, and a knot on a straight line has them', () => {
  const path = setCurve(
    pathOf([
      [0, 0],
      [90, 0],
      [180, 0],
    ]),
    'hermite',
  );
  expect(handlesAt(path, 1)).toEqual([
    ['in', { x: -30, y: 0 }],
    ['out', { x: 30, y: 0 }],
  ]);
  expect(handlesAt(setCorner(path, 1, true), 1)).toEqual([]);
});

test('a loop opens when one point is left', () => {
  expect(
    removePoint(
      pathOf(
        [
          [0, 0],
          [9, 9],
        ],
        { closed: true },
      ),
      0,
    ),
  ).toMatchObject({ closed: false, points: [{ x: 9, y: 9 }] });
});
