import saved from '../../../bench/results.json';
import type { Results } from '../../../bench/results.js';

export { targetsOf, verdictOf } from '../../../bench/results.js';
export const results = saved as Results;

export function figure(value: number, digits: number = 2): string {
  return value.toLocaleString('en-GB', { maximumSignificantDigits: digits });
}

export function duration(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${figure(nanoseconds, nanoseconds < 100 ? 2 : 3)} ns`;
  return nanoseconds < 1e6 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds / 1e6)} ms`;
}
