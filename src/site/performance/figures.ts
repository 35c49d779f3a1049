import saved from '../../../bench/results.json';
import type { SuiteResult } from '../../../bench/results.js';

export { rounded, written } from '../../../bench/results.js';
export type { Column, RowResult, SuiteResult } from '../../../bench/results.js';

// The types of a JSON module have no tuples.
export const suites = saved as unknown as SuiteResult[];

/** What the figures were measured on. */
export const machines = [...new Set(suites.map(({ machine }) => machine))].join(' and on ');

export function suiteNamed(name: string): SuiteResult {
  const suite = suites.find((suite) => suite.name === name);
  if (!suite) throw new Error(`The benchmark has no saved results for "${name}".`);
  return suite;
}
