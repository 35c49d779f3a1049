const WARM_UP = 400;
const BATCH = 10;
const BATCHES = 25;

/** Everything that a trial computes is added here, so that no engine can leave it out. */
let consumed = 0;

/**
 * The nanoseconds that one unit of `work` takes, once it is warm.
 *
 * It is the fastest of many batches of about 10 ms: other processes only ever add time, and a batch
 * is long enough to pay for its own short-lived garbage.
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
  const fastest = Math.min(...Array.from({ length: BATCHES }, () => batch(units)));
  if (!Number.isFinite(consumed)) throw new Error('A trial computed something that is not finite.');
  return (fastest * 1e6) / units;
}
