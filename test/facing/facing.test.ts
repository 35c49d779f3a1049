import { from, of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { arcLength, facing, facing38, polyline } from 'wayline';
import { record } from 'wayline/testing';
import { degrees, expectFault, watch } from '../support/expect.js';
import { marbles, pluck } from '../support/motion.js';

const towards = (angle) => ({ x: 1, y: 2, heading: degrees(angle) });
const framesOf = (angles, options) =>
  pluck(watch(from(angles.map(towards)).pipe(facing(options))).values, 'frame');
const authored = (frames, options = {}, closed = false) => {
  const path = polyline(
    frames.map((frame, at) => ({ x: at * 50, y: 0, frame })),
    { closed },
  );
  const motion = (clock) => of(path).pipe(arcLength({ speed: 10, ...options, clock }), facing38());
  return pluck(record(motion, { step: 1000 }), 'frame');
};

describe('facing', () => {
  it(
    'adds the nearest frame, and keeps other fields',
    marbles(({ cold, expectObservable }) => {
      const poses$ = cold('a-b-c|', { a: towards(20), b: towards(100), c: towards(-50) });
      expectObservable(poses$.pipe(facing({ frames: 8 }))).toBe('a-b-c|', {
        a: { ...towards(20), frame: 0 },
        b: { frame: 2 },
        c: { frame: 7 },
      });
    }),
  );

  it('goes through the back of the sheet without a long way round', () => {
    expect(framesOf([22.5, 0, -22.5, 175, -175, 765], { frames: 16 })).toEqual([1, 0, 15, 8, 8, 2]);
  });

  it('takes a sheet that starts elsewhere or runs the other way', () => {
    expect(framesOf([-90, 0, 90, 180], { frames: 4, zero: degrees(-90) })).toEqual([0, 1, 2, 3]);
    expect(framesOf([180, 90, 0, -90], { frames: 4, zero: Math.PI, clockwise: false })).toEqual([
      0, 1, 2, 3,
    ]);
  });

  it.each([45, -45, 135, -135])('holds one frame while the heading wobbles round %d°', (border) => {
    const wobble = Array.from({ length: 20 }, (_, at) => border + (at % 2 ? 1e-12 : -1e-12));
    expect(new Set(framesOf(wobble, { frames: 4 })).size).toBe(1);
  });

  it('changes frame once the heading is past the hysteresis', () => {
    expect(framesOf([44, 45.1, 44.9], { frames: 4 })).toEqual([0, 1, 0]);
    expect(framesOf([44, 54, 56, 36, 34], { frames: 4, hysteresis: degrees(10) })).toEqual([
      0, 0, 1, 1, 0,
    ]);
  });

  it(
    'keeps the hysteresis of each pose in an array apart',
    marbles(({ cold, expectObservable }) => {
      const poses$ = cold('ab|', { a: [towards(0), towards(90)], b: [towards(45), towards(45)] });
      expectObservable(poses$.pipe(facing({ frames: 4 }))).toBe('aa|', {
        a: [{ frame: 0 }, { frame: 1 }],
      });
    }),
  );

  it(
    'fails on a value without a heading',
    marbles(({ cold, expectObservable }) => {
      expectObservable(cold('-a', { a: { x: 0, y: 0 } }).pipe(facing38())).toBe(
        '-#',
        {},
        { code: 'invalid-argument' },
      );
    }),
  );

  it('needs a number of frames', () => {
    expectFault(() => facing({}), 'invalid-argument', /frames must be a whole number/);
    expectFault(() => facing38({ frames: 8 }), 'unknown-option', /facing38 has no option "frames"/);
  });
});

describe('facing38', () => {
  it(
    'spreads 38 frames over a turn',
    marbles(({ cold, expectObservable }) => {
      const poses$ = cold('abc|', { a: towards(180), b: towards(-9), c: towards(85) });
      expectObservable(poses$.pipe(facing38())).toBe('abc|', {
        a: { frame: 19 },
        b: { frame: 37 },
        c: { frame: 9 },
      });
    }),
  );

  it('blends authored frames by the shorter arc', () => {
    expect(authored([35, 2])).toEqual([35, 36, 37, 0, 1, 2]);
  });

  it('blends across the seam of a closed path', () => {
    expect(authored([10, 15], {}, true)).toEqual([10, 11, 12, 13, 14, 15, 14, 13, 12, 11, 10]);
  });

  it('goes by the heading where a waypoint has no frame', () => {
    expect(authored([5, 10, undefined])).toEqual([5, 6, 7, 8, 9, 0, 0, 0, 0, 0, 0]);
  });

  it('turns authored frames round when the mover faces the other way', () => {
    expect(authored([35, 2], { from: '100%', to: 0 })).toEqual([21, 20, 19, 18, 17, 16]);
  });
});
