import { expect, test } from 'vitest';
import { segmentPath } from 'wayline';
import {
  changeSpace,
  makeBranch,
  makeStart,
  removeBranch,
  reverseSegment,
  spaceTiles,
} from '$site/editor/model/board-edits.js';
import { faultsOf } from '$site/editor/model/faults.js';
import { layRoads, STRETCH_STEPS } from '$site/editor/model/roads.js';
import { sampleBoard } from '$site/editor/model/samples.js';
import { bigBoard, points, workOf } from './support.js';

const line = (tiles) => ({
  branches: points([0, 0], [120, 0]),
  segments: [{ from: 0, to: 1, tiles }],
});
const ends = ({ segments }) => segments.map(({ from, to }) => `${from}>${to}`);
const faults = (board) => faultsOf(workOf({ board }), 'board').map(({ at, label }) => [label, at]);

test('tiles are spaced at equal distances along the road', () => {
  expect(spaceTiles(line([]), 0, 3).segments[0].tiles).toEqual(points([30, 0], [60, 0], [90, 0]));

  const bent = line(points([20, 70]));
  const road = segmentPath(bent, 0);
  for (const [ti, tile] of spaceTiles(bent, 0, 7).segments[0].tiles.entries()) {
    expect(road.nearest(tile).distance).toBeCloseTo(((ti + 1) * road.length) / 8, 1);
  }
});

test('spacing never drops or reorders a tile that holds something', () => {
  const [plain, stop, prize] = [
    { x: 5, y: 0 },
    { x: 10, y: 0, stop: true },
    { x: 20, y: 0, data: 7 },
  ];
  const tilesAt = (count) => spaceTiles(line([plain, stop, prize]), 0, count).segments[0].tiles;
  expect(tilesAt(0)).toEqual([
    { ...stop, x: 40 },
    { ...prize, x: 80 },
  ]);
  expect(tilesAt(7).filter((tile) => tile.stop || tile.data)).toEqual([
    { ...stop, x: 60 },
    { ...prize, x: 90 },
  ]);
});

test('removing a branch takes its segments, and renumbers the rest', () => {
  expect(ends(removeBranch(sampleBoard(), 1))).toEqual(['1>2']);
});

test('a new start swaps places with branch 0', () => {
  const board = makeStart(sampleBoard(), 2);
  expect(ends(board)).toEqual(['2>1', '1>0', '1>0', '0>3']);
  expect(board.branches[0]).toEqual(sampleBoard().branches[2]);
});

test('a tile made a branch cuts its segment, and both halves keep their own fields', () => {
  const board = { ...line([]), theme: 'sea' };
  board.segments[0] = {
    from: 0,
    to: 1,
    toll: 5,
    tiles: [
      { x: 30, y: 0 },
      { x: 60, y: 0, data: 'x' },
    ],
  };
  expect(makeBranch(board, { kind: 'tile', seg: 0, ti: 1 })).toEqual({
    theme: 'sea',
    branches: [...board.branches, { x: 60, y: 0, data: 'x' }],
    segments: [
      { from: 0, to: 2, toll: 5, tiles: [{ x: 30, y: 0 }] },
      { from: 2, to: 1, toll: 5, tiles: [] },
    ],
  });
});

test('each fault is found where it is', () => {
  const board = sampleBoard();
  const branch = (idx) => ({ kind: 'branch', idx });
  const tile = { kind: 'tile', seg: 3, ti: 1 };
  expect(faults(board)).toEqual([]);
  expect(faults(reverseSegment(board, 3))).toEqual([
    ['Dead end', branch(2)],
    ['Unreachable', branch(3)],
  ]);
  expect(faults(changeSpace(board, tile, { end: true }))).toEqual([
    ['Unreachable', branch(3)],
    ['Road past an end', tile],
  ]);
  expect(faults(changeSpace(board, tile, board.segments[3].tiles[0]))).toEqual([['Overlap', tile]]);
  expect(faults(changeSpace(board, tile, { frame: 38 }))).toEqual([['No such frame', tile]]);
});

test.for([1, 20])('the stretches of 500 tiles in %i segments are the library’s roads', (count) => {
  const board = bigBoard(count);
  for (const [seg, road] of layRoads(board).entries()) {
    const joined = road.map(({ path }, at) => path.toSvg().replace(at ? /^M[^CL]*/ : '', ''));
    expect(joined.join('')).toBe(segmentPath(board, seg).toSvg());
  }
});

test('moving any of 500 tiles measures at most two stretches, and leaves none stale', () => {
  const board = bigBoard(1);
  const [before] = layRoads(board);
  for (let ti = 0; ti < 500; ti++) {
    const moved = changeSpace(board, { kind: 'tile', seg: 0, ti }, { y: -40 });
    const [after] = layRoads(moved, [before]);
    expect(after.filter((stretch, at) => stretch !== before[at]).length).toBeLessThanOrEqual(2);
    if (ti > 2 * STRETCH_STEPS + 2) continue;
    const drawn = (road) => road.map(({ path }) => path.toSvg());
    expect(drawn(after)).toEqual(drawn(layRoads(moved)[0]));
  }
});

test('moving a branch leaves the roads that do not meet it as they were', () => {
  const board = bigBoard(20);
  const before = layRoads(board);
  const after = layRoads(changeSpace(board, { kind: 'branch', idx: 7 }, { x: 1 }), before);
  expect([...after.keys()].filter((seg) => after[seg] !== before[seg])).toEqual([6, 7]);
});
