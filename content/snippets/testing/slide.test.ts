// #region marbles
import { expect, test } from 'vitest';
import { manualClock, marbleClock, motionScheduler, record } from 'wayline/testing';
import { slide } from './slide.js';

test('slides to the end, and no further', () => {
  motionScheduler().run(({ expectObservable }) => {
    const pose$ = slide(marbleClock('-t-t-t', 400));
    const poses = { a: { x: 0 }, b: { x: 40 }, c: { x: 80 }, d: { x: 100 } };
    expectObservable(pose$).toBe('ab-c-(d|)', poses);
  });
});
// #endregion

// #region record
test('takes a second, and stays level', () => {
  const poses = record(slide, { step: 100 });
  expect(poses).toHaveLength(11);
  expect(poses.every(({ y }) => y === 0)).toBe(true);
});
// #endregion

// #region manual
test('leaves the clock when it arrives', () => {
  const clock = manualClock();
  slide(clock).subscribe();
  clock.tick(900);
  expect(clock.subscribers).toBe(1);
  clock.tick(100);
  expect(clock.subscribers).toBe(0);
});
// #endregion
