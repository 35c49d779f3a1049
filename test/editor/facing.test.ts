import { of, Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { facing, routePath, scrub, walk } from 'wayline';
import { curveOf } from '$site/editor/model/curve.js';
import {
  authoredOf,
  fillFrames,
  framesFromHeading,
  headingOf,
  withFrames,
} from '$site/editor/model/frames.js';
import { setCurve, insertPoint } from '$site/editor/model/path-edits.js';
import { sampleBoard } from '$site/editor/model/samples.js';
import { splitAt } from '$site/editor/model/splice.js';
import { changeSpot, remove, spacesOf } from '$site/editor/model/spots.js';
import {
  placeSeat,
  setFrameCount,
  setSheet,
  setSpriteWidth,
  turnSeat,
} from '$site/editor/model/sprite-edits.js';
import { transformed } from '$site/editor/model/transform.js';
import { followHeadings, reversed, reversedSegment } from '$site/editor/model/turning.js';
import { CURVES } from '$site/editor/model/types.js';
import { adjusted, blankWork, withPath } from '$site/editor/model/work.js';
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

const ZIGZAG = [
  [100, 300],
  [300, 100],
  [500, 400],
  [700, 100],
  [800, 400],
];
const pointAt = (index) => ({ kind: 'point', path: 0, index });

/** The car along a course: where it is, and how many degrees its frame is off its heading. */
function ride(work, subject, course = curveOf(work.paths[subject])) {
  const { frames, zero, clockwise } = work.sprite;
  const poses = [];
  const progress$ = new Subject();
  of(course)
    .pipe(
      scrub(progress$),
      facing({ frames, zero, clockwise, authored: authoredOf(work, subject) }),
    )
    .subscribe(({ distance, heading, frame }) => {
      const off = headingOf(work.sprite, frame) - heading;
      poses.push({
        distance,
        frame,
        slide: Math.abs((Math.atan2(Math.sin(off), Math.cos(off)) * 180) / Math.PI),
      });
    });
  for (let step = 0; step <= 400; step++) progress$.next(step / 400);
  expect(poses.length).toBeGreaterThan(400);
  return poses;
}
const worstSlide = (...what) => Math.max(...ride(...what).map(({ slide }) => slide));
/** Half a frame, and the hysteresis. */
const unavoidable = ({ sprite }) => 180 / sprite.frames + 0.1;

describe.for(
  CURVES.flatMap((curve) => [
    [curve, false],
    [curve, true],
  ]),
)('a filled %s, closed: %s', ([curve, closed]) => {
  const drawn = workOf({ paths: [setCurve(pathOf(ZIGZAG, { closed }), curve)] });
  const filled = fillFrames(drawn, 0);

  test('shows the frames that it did unfilled', () => {
    expect(filled.paths[0].points.every(({ frame }) => frame >= 0)).toBe(true);
    expect(ride(filled, 0)).toEqual(ride(drawn, 0));
  });

  test('is disturbed by a correction only as far as the points beside it', () => {
    const frame = (filled.paths[0].points[2].frame + 4) % 38;
    const corrected = followHeadings(filled, changeSpot(filled, pointAt(2), { frame }));
    const [, before, here, after] = curveOf(filled.paths[0]).waypoints.map(
      ({ distance }) => distance,
    );
    const poses = ride(corrected, 0);
    const outside = poses.filter(({ distance }) => distance < before || distance > after);
    expect(Math.max(...outside.map(({ slide }) => slide))).toBeLessThan(unavoidable(filled));
    expect(poses.find(({ distance }) => distance >= here).frame).toBeCloseTo(frame, -0.5);
  });

  test.for([
    ['reversed', (work) => reversed(work, 0)],
    ['moved at a point', (work) => changeSpot(work, pointAt(2), { x: 420, y: -90 })],
    ['without a point', (work) => remove(work, pointAt(1))],
    ['with another point', (work) => withPath(work, 0, insertPoint(work.paths[0], 90)[0])],
    ['split', (work) => splitAt(work, 0, 2).work],
    [
      'flipped and turned',
      (work) => transformed(work, 0, new Set([0, 1, 2]), { scale: { x: -1, y: 1 }, angle: 1 }),
    ],
    [
      'on a sheet of 7 frames',
      (work) => adjusted(setFrameCount(work, 7), 'sprite', { clockwise: false }),
    ],
  ])('does not slide when it is %s', ([, edit]) => {
    const edited = followHeadings(filled, edit(filled));
    expect(worstSlide(edited, 0)).toBeLessThan(unavoidable(edited));
  });
});

test('blended frames stay blended, and Reverse turns each by half the sheet', () => {
  const drawn = workOf({ paths: [pathOf(ZIGZAG)] });
  const blended = withFrames(drawn, 0, [33, 1, 37, 0, 8]);
  expect(worstSlide(blended, 0)).toBeGreaterThan(45);
  expect(reversed(blended, 0).paths[0].points.map(({ frame }) => frame)).toEqual([
    27, 19, 18, 20, 14,
  ]);
});

test('a correction survives other edits, turns round on Reverse, and is mirrored by a flip', () => {
  const line = fillFrames(
    workOf({
      paths: [
        pathOf([
          [0, 0],
          [90, 0],
          [180, 0],
        ]),
      ],
    }),
    0,
  );
  const corrected = changeSpot(line, pointAt(1), { frame: 2 });
  const framesAfter = (edited) =>
    spacesOf(followHeadings(corrected, edited), 0).map(({ frame }) => frame);
  expect(framesAfter(changeSpot(corrected, pointAt(1), { x: 80 }))).toEqual([0, 2, 0]);
  expect(framesAfter(reversed(corrected, 0))).toEqual([19, 21, 19]);
  expect(
    framesAfter(transformed(corrected, 0, new Set([0, 1, 2]), { scale: { x: 1, y: -1 } })),
  ).toEqual([0, 36, 0]);
});

describe('a filled board', () => {
  const board = sampleBoard();
  const tiles = board.segments[2].tiles.map(({ x, y }) => ({ x, y }));
  const unstopped = { ...board, segments: board.segments.with(2, { from: 1, to: 2, tiles }) };
  const filled = fillFrames(workOf({ board: unstopped }), 'board');
  const slideOn = (work, idx, steps, prefer) => {
    const { route } = walk(work.board, { kind: 'branch', idx }, steps, prefer);
    return worstSlide(work, 'board', routePath(work.board, route));
  };

  test.for([1, 2])('does not slide on the way through segment %i, wherever a move ends', (exit) => {
    for (const steps of [4, 7, 11, 14, 30]) {
      expect(slideOn(filled, 0, steps, { 1: exit })).toBeLessThan(unavoidable(filled));
    }
  });

  test('drives forward on a reversed segment, corrected or blended', () => {
    const turned = followHeadings(filled, reversedSegment(filled, 1).work);
    expect(slideOn(turned, 2, 10, { 2: 1 })).toBeLessThan(unavoidable(filled));

    const plain = workOf({ board: unstopped });
    const blended = withFrames(plain, 'board', framesFromHeading(plain, 'board'));
    const { work, advice } = reversedSegment(blended, 1);
    expect(slideOn(work, 2, 10, { 2: 1 })).toBeLessThan(25);
    expect(advice).toMatch(/lost its frame/);
  });
});
