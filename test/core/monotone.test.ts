import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { monotoneAt } from '../../src/lib/core/monotone.js';

describe('monotoneAt', () => {
  const times = [0, 1000, 2000, 3000, 4000];
  const values = [0, 10, 10, 40, 50];

  it.each([
    [500, 6.875],
    [1500, 10],
    [2500, 23.125],
    [3500, 46.875],
  ])('reads %d as %d, as PCHIP does', (time, value) => {
    expect(monotoneAt(times, values, time).value).toBeCloseTo(value, 12);
  });

  it('is exact on each sample, and constant outside them', () => {
    expect(times.map((time) => monotoneAt(times, values, time).value)).toEqual(values);
    expect(monotoneAt(times, values, -1)).toEqual({ value: 0, slope: 0 });
    expect(monotoneAt(times, values, 4001)).toEqual({ value: 50, slope: 0 });
  });

  it('stands on one sample, and is a line through two', () => {
    expect(monotoneAt([5], [7], 5)).toEqual({ value: 7, slope: 0 });
    expect(monotoneAt([0, 4], [0, 8], 1)).toEqual({ value: 2, slope: 2 });
  });

  it('steps at a repeated time, with the pace on either side undisturbed', () => {
    const at = (time: number) => monotoneAt([0, 2, 2, 2, 4], [0, 2, 5, 10, 16], time);
    expect([1, 2, 3].map(at)).toEqual([
      { value: 1, slope: 1 },
      { value: 10, slope: 3 },
      { value: 13, slope: 3 },
    ]);
  });

  it('never backs up, and its slope is the derivative of its value', () => {
    const step = fc.tuple(fc.integer({ min: 1, max: 100 }), fc.nat(100));
    const check = fc.property(fc.array(step, { minLength: 1, maxLength: 8 }), (steps) => {
      const times = [0];
      const values = [0];
      for (const [duration, rise] of steps) {
        times.push(times.at(-1)! + duration);
        values.push(values.at(-1)! + rise);
      }
      const at = (time: number) => monotoneAt(times, values, time);
      const stride = times.at(-1)! / 20;
      for (let time = stride / Math.PI; time < times.at(-1)!; time += stride) {
        expect(at(time).value).toBeGreaterThanOrEqual(at(time - stride).value);
        const derivative = (at(time + 1e-6).value - at(time - 1e-6).value) / 2e-6;
        expect(at(time).slope).toBeCloseTo(derivative, 4);
      }
    });
    fc.assert(check, { seed: 1 });
  });
});
