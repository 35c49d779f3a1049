import { median } from './statistics.js';

const WARM_UP = 300;
const BATCH = 10;
const BATCHES = 15;

/** Everything that a trial computes is added here, so that no engine can leave it out. */
let consumed = 0;

/**
 * The nanoseconds that one unit of `work` takes, once it is warm.
 *
 * It is the median of many batches of about 10 ms, each long enough to pay for its own short-lived
 * garbage.
 */
export function time(work: (units: number) => number): number {
  const batch = (units: number): number => {
    const start = performance.now();
    consumed += work(units);
    return performance.now() - start;
  };
  let units = 1;
  for (let spent = 0; spent < WARM_UP;) {
    const elapsed = batch(units);
    spent += elapsed;
    if (elapsed < BATCH) units = Math.ceil(units * 1.5);
  }
  const milliseconds = median(Array.from({ length: BATCHES }, () => batch(units)));
  if (!Number.isFinite(consumed)) throw new Error('A trial computed something that is not finite.');
  return (milliseconds * 1e6) / units;
}
