import { clamp, countUpTo } from './numbers.js';

/** A quantity at one moment. */
export interface Reading {
  value: number;
  /** How fast it is changing, per unit of time. */
  slope: number;
}

/** The change from one sample to the next. */
interface Step {
  duration: number;
  slope: number;
}

/** A cubic whose ends are no steeper than this many times its chord never turns back. */
export const STEEPEST = 3;

/**
 * Reads the monotone cubic through `values` at `times`: PCHIP, by Fritsch and Butland's rule.
 *
 * It is exact on each sample, stays between each two, and is constant outside them. `times` must not
 * be empty or decrease. Where a time is repeated it steps to the last value given for that time.
 */
export function monotoneAt(
  times: readonly number[],
  values: readonly number[],
  time: number,
): Reading {
  const last = times.length - 1;
  if (time < times[0]) return { value: values[0], slope: 0 };
  if (time > times[last]) return { value: values[last], slope: 0 };

  const index = countUpTo(times, time) - 1;
  const from = { value: values[index], slope: slopeAt(times, values, index) };
  if (index === last) return from;

  const to = { value: values[index + 1], slope: slopeAt(times, values, index + 1) };
  return cubicBetween(from, to, times[index + 1] - times[index], time - times[index]);
}

/** Hermite's cubic, `elapsed` after `from`. Neither slope may be past `STEEPEST`, or run backward. */
export function cubicBetween(
  from: Reading,
  to: Reading,
  duration: number,
  elapsed: number,
): Reading {
  const t = elapsed / duration;
  const chord = (to.value - from.value) / duration;
  const square = 3 * chord - 2 * from.slope - to.slope;
  const cube = from.slope + to.slope - 2 * chord;
  const value = from.value + elapsed * (from.slope + t * (square + t * cube));
  const slope = from.slope + t * (2 * square + 3 * t * cube);
  // Rounding must not carry it past an end, or turn it back.
  return {
    value: clamp(value, Math.min(from.value, to.value), Math.max(from.value, to.value)),
    slope: slope * chord > 0 ? slope : 0,
  };
}

/** The slope of the monotone cubic on one of its samples. */
export function slopeAt(
  times: readonly number[],
  values: readonly number[],
  index: number,
): number {
  const stepFrom = (start: number): Step | undefined => {
    const duration = times[start + 1] - times[start];
    if (!(duration > 0)) return undefined;
    return { duration, slope: (values[start + 1] - values[start]) / duration };
  };
  const before = stepFrom(index - 1);
  const after = stepFrom(index);
  if (before && after) return innerSlope(before, after);
  if (after) return endSlope(after, stepFrom(index + 1));
  if (before) return endSlope(before, stepFrom(index - 2));
  return 0;
}

/** A weighted harmonic mean, which is 0 beside a stop and never past `STEEPEST`. */
function innerSlope(before: Step, after: Step): number {
  if (before.slope * after.slope <= 0) return 0;
  const weightBefore = before.duration + 2 * after.duration;
  const weightAfter = after.duration + 2 * before.duration;
  return (weightBefore + weightAfter) / (weightBefore / before.slope + weightAfter / after.slope);
}

/** The slope of the parabola through the three samples at an end, kept monotone. */
function endSlope(near: Step, far: Step | undefined): number {
  if (!far) return near.slope;
  const share = near.duration / (near.duration + far.duration);
  const slope = near.slope + (near.slope - far.slope) * share;
  if (slope * near.slope <= 0) return 0;
  return Math.abs(slope) > STEEPEST * Math.abs(near.slope) ? STEEPEST * near.slope : slope;
}
