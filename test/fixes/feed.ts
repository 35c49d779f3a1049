import { Subject } from 'rxjs';
import { manualClock } from 'wayline/testing';
import { watch } from '../support/expect.js';

/**
 * Sends each `[arrival, fix]` to an operator, with ticks of at most `step` between, until `until`.
 * `frames` has the latest pose after each tick, with its time as `at`.
 */
export function feed(operator, options, arrivals, until, step = 20) {
  const [clock, fixes$] = [manualClock(), new Subject()];
  const seen = watch(fixes$.pipe(operator({ ...options, clock })));
  const frames = [];
  let now = 0;
  const runTo = (time) => {
    while (now < time) {
      const next = Math.min(now + step, time);
      clock.tick(next - now);
      now = next;
      if (seen.last) frames.push({ ...seen.last, at: now });
    }
  };
  for (const [arrival, fix] of arrivals.toSorted(([a], [b]) => a - b)) {
    if (arrival > until) break;
    runTo(arrival);
    fixes$.next(fix);
  }
  runTo(until);
  if (seen.error) throw seen.error;
  return { frames, seen, clock, fixes$ };
}

/** The speed from each frame to the next, measured from their positions. */
export function speedsOf(frames, gap) {
  return frames
    .slice(1)
    .map((frame, index) => (1000 * gap(frame, frames[index])) / (frame.at - frames[index].at));
}

export const spreadOf = (values) => Math.max(...values) / Math.min(...values) - 1;
