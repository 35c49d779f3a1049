import { expect } from 'vitest';
import { WaylineError } from 'wayline';
import { differences } from '../../src/lib/testing/difference.js';

export const degrees = (angle) => (angle * Math.PI) / 180;
export const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
export const turn = (from, to) => Math.atan2(Math.sin(to - from), Math.cos(to - from));

/** Compares the fields that `expected` names, numbers within a tolerance. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  expect(differences(actual, expected, tolerance)).toEqual([]);
}

export function expectFault(action, code, message) {
  let thrown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(WaylineError);
  expect(thrown.code).toBe(code);
  expect(thrown.message).toMatch(message);
}

/** Subscribes, and gathers what happens. */
export function watch(stream$) {
  const seen = {
    values: [],
    error: undefined,
    done: false,
    get last() {
      return this.values.at(-1);
    },
  };
  seen.subscription = stream$.subscribe({
    next: (value) => seen.values.push(value),
    error: (error) => (seen.error = error),
    complete: () => (seen.done = true),
  });
  return seen;
}
