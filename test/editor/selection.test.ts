import { expect, test } from 'vitest';
import { rotation, scaling } from '$site/editor/model/cage.js';
import { curveOf } from '$site/editor/model/curve.js';
import { setCurve } from '$site/editor/model/path-edits.js';
import { duplicated, removeAll, spotsIn } from '$site/editor/model/selection.js';
import { nameOf, spacesOf, spotsOf } from '$site/editor/model/spots.js';
import { tapped } from '$site/editor/model/tools.js';
import { transformed } from '$site/editor/model/transform.js';
import { CURVES } from '$site/editor/model/types.js';
import { drift, pathOf, points, workOf } from './support.js';

const PAIRS = [
  [0, 0],
  [200, 40],
  [160, 180],
  [20, 120],
];
const ALL = new Set([0, 1, 2, 3]);
const onPath = workOf({ paths: [pathOf(PAIRS, { closed: true })] });
const onBoard = workOf({
  board: {
    branches: [{ x: 0, y: 0, in: 'mine' }, ...points([200, 0], [400, 0])],
    segments: [
      { from: 0, to: 1, tiles: points([100, 50]), toll: 5 },
      { from: 1, to: 2, tiles: points([260, 0], [330, 0]) },
    ],
  },
});

test.for(CURVES)(
  'a whole %s is flipped, scaled, turned and moved as the library would',
  (curve) => {
    const path = setCurve(pathOf(PAIRS), curve);
    const how = { scale: { x: -2, y: 2 }, angle: Math.PI / 2, shift: { x: 5, y: 7 } };
    const [moved] = transformed(workOf({ paths: [path] }), 0, ALL, how).paths;
    const expected = curveOf(path).transform({ a: 0, b: -2, c: -2, d: 0, e: 5, f: 7 });
    expect(drift(curveOf(moved), expected)).toBeLessThan(0.005);
  },
);

test('a transform touches only the selection, and of a space only its place', () => {
  const moved = transformed(onBoard, 'board', new Set([0, 3]), {
    about: { x: 100, y: 0 },
    angle: Math.PI,
  });
  expect(spacesOf(moved, 'board')).toEqual([
    { x: 200, y: 0, in: 'mine' },
    ...points([200, 0], [400, 0], [100, -50], [260, 0], [330, 0]),
  ]);
});

test('a corner of the cage scales about the opposite one, and its knob turns about the middle', () => {
  const bounds = { x: 0, y: 0, width: 100, height: 50 };
  const corner = { x: 100, y: 50 };
  expect(scaling(bounds, corner, { x: 200, y: 25 }, false)).toEqual({
    about: { x: 0, y: 0 },
    scale: { x: 2, y: 0.5 },
  });
  expect(scaling(bounds, corner, { x: 200, y: 100 }, true).scale).toEqual({ x: 2, y: 2 });
  expect(scaling({ ...bounds, height: 0 }, { x: 100, y: 0 }, { x: 0, y: 30 }, false).scale).toEqual(
    { x: 0.01, y: 1 },
  );
  expect(rotation(bounds, { x: 50, y: -50 }, { x: 150, y: 30 }, true).angle).toBeCloseTo(
    Math.PI / 2,
  );
});

test('Shift adds a spot to the selection or takes it out, and a click on the curve takes all', () => {
  const click = (selection, [x, y], adds) =>
    tapped(
      { work: onPath, subject: 0, tool: 'select', selection },
      { at: { x, y }, reach: 10, adds },
    ).selection;
  const two = click(click([], PAIRS[0], true), PAIRS[2], true);
  expect(two.map(nameOf)).toEqual(['Point 0', 'Point 2']);
  expect(click(two, PAIRS[0], true).map(nameOf)).toEqual(['Point 2']);
  const { x, y } = curveOf(onPath.paths[0]).at(90);
  expect(click([], [x, y], false)).toHaveLength(4);
});

test('a box selects branches and tiles, and deleting them takes the roads that meet there', () => {
  const boxed = spotsIn(onBoard, 'board', { x: -10, y: -10, width: 20, height: 20 });
  const spots = [...boxed, { kind: 'tile', seg: 1, ti: 0 }];
  expect(removeAll(onBoard, 'board', spots).board).toEqual({
    branches: points([200, 0], [400, 0]),
    segments: [{ from: 0, to: 1, tiles: points([330, 0]) }],
  });
});

test('points are duplicated as a new path, in order across the seam of a loop', () => {
  const [first, , , last] = spotsOf(onPath, 0);
  const { work, subject, selection } = duplicated(onPath, 0, [first, last], { x: 5, y: 5 });
  expect(work.paths[0]).toBe(onPath.paths[0]);
  expect(work.paths[subject]).toMatchObject({
    name: 'Path 2',
    closed: false,
    points: points([25, 125], [5, 5]),
  });
  expect(selection).toHaveLength(2);
});

test('branches are duplicated with the road between them, and a lone tile on its own road', () => {
  const spots = spotsIn(onBoard, 'board', { x: 0, y: 0, width: 270, height: 9 });
  const { work, selection } = duplicated(onBoard, 'board', spots, { x: 0, y: 90 });
  expect(work.board.segments.slice(1)).toEqual([
    { from: 1, to: 2, tiles: points([260, 0], [260, 90], [330, 0]) },
    { from: 3, to: 4, tiles: points([100, 140]), toll: 5 },
  ]);
  expect(selection.map(nameOf)).toEqual([
    'Branch 3',
    'Branch 4',
    'Tile 1 of segment 1',
    'Tile 0 of segment 2',
  ]);
});
