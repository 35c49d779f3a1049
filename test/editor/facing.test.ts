import { expect, test } from 'vitest';
import { framesFromHeading, withFrames } from '$site/editor/model/frames.js';
import {
  placeSeat,
  setFrameCount,
  setSheet,
  setSpriteWidth,
  turnSeat,
} from '$site/editor/model/sprite-edits.js';
import { adjusted, blankWork } from '$site/editor/model/work.js';
import { pathOf, points, workOf } from './support.js';

const square = pathOf(
  [
    [0, 0],
    [90, 0],
    [90, 90],
    [0, 90],
  ],
  { curve: 'polyline', closed: true },
);
const work = setFrameCount(workOf({ paths: [square] }), 4);

test('frames follow the heading, and the way that the sheet is laid', () => {
  expect(framesFromHeading(work, 0)).toEqual([0, 1, 2, 3]);
  expect(
    framesFromHeading(adjusted(work, 'sprite', { zero: Math.PI / 2, clockwise: false }), 0),
  ).toEqual([1, 0, 3, 2]);
});

test('filling a board’s frames reaches branches and tiles, and clearing undoes it', () => {
  const board = {
    branches: points([0, 0], [0, 90]),
    segments: [{ from: 0, to: 1, tiles: points([0, 40]) }],
  };
  const filled = withFrames(
    { ...work, board },
    'board',
    framesFromHeading({ ...work, board }, 'board'),
  );
  expect(
    [...filled.board.branches, ...filled.board.segments[0].tiles].map(({ frame }) => frame),
  ).toEqual([1, 1, 1]);
  expect(withFrames(filled, 'board', []).board).toStrictEqual(board);
});

test('a seat is turned into every frame from one', () => {
  const { seats } = turnSeat(placeSeat(work, 0, 1, { x: 0, y: 10 }), 0, 1);
  expect(seats[0].offset).toEqual(points([10, 0], [0, 10], [-10, 0], [0, -10]));
});

test('seats keep their places when the sprite’s frames or width change', () => {
  const { seats } = blankWork();
  expect(work.seats[0].offset[2]).toEqual(seats[0].offset[19]);
  expect(work.seats[1].inFront).toEqual([1, 3]);
  expect(setSpriteWidth(blankWork(), 128).seats[0].offset[5].x).toBeCloseTo(
    2 * seats[0].offset[5].x,
  );
});

test('a strip of squares tells its frames, and removing it brings the car back', () => {
  const loaded = setSheet(blankWork(), { name: 'ship.png', width: 32, height: 512, src: '' });
  expect(loaded.sprite).toMatchObject({ frames: 16, columns: 1 });
  expect(setSheet(loaded, undefined)).toEqual(blankWork());
});
