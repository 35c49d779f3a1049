import { describe, expect, it } from 'vitest';
import { lerpAngle, lerpFrame } from 'wayline/core';
import { degrees, expectFault } from '../support/expect.js';

describe('lerpAngle', () => {
  it.each([
    [175, -175, 0.25, 177.5],
    [175, -175, 0.75, -177.5],
    [-175, 175, 0.5, 180],
    [0, 180, 0.5, 90],
    [0, -180, 0.5, -90],
    [720, 30, 0.5, 15],
  ])('from %d° to %d° at %d is %d°', (from, to, t, expected) => {
    expect(lerpAngle(degrees(from), degrees(to), t)).toBeCloseTo(degrees(expected), 12);
  });

  it('refuses NaN', () => expectFault(() => lerpAngle(0, 1, NaN), 'invalid-argument', /^t must/));
});

describe('lerpFrame', () => {
  const steps = (from, to, count, frames) =>
    Array.from({ length: count + 1 }, (_, step) => lerpFrame(from, to, step / count, frames));

  it('takes the shorter arc, through 0', () => {
    expect(steps(35, 2, 5, 38)).toEqual([35, 36, 37, 0, 1, 2]);
    expect(steps(1, 15, 2, 16)).toEqual([1, 0, 15]);
  });

  it('keeps the sign of exactly half the sheet', () => {
    expect(steps(0, 4, 4, 8)).toEqual([0, 1, 2, 3, 4]);
    expect(steps(4, 0, 4, 8)).toEqual([4, 3, 2, 1, 0]);
  });

  it('rounds halves away from zero, and then wraps', () => {
    expect(lerpFrame(0, 1, 0.5, 38)).toBe(1);
    expect(lerpFrame(0, 37, 0.5, 38)).toBe(37);
    expect(lerpFrame(37, 0, 0.5, 38)).toBe(0);
    expect(lerpFrame(0, 37, 0.2, 38)).toBe(0);
  });

  it('needs a whole number of frames', () => {
    expectFault(() => lerpFrame(0, 1, 0, 0), 'invalid-argument', /frames/);
  });
});
