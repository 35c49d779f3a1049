import type { Subscription } from 'rxjs';

let waiting = 0;

/** Counts a subscription to a clock for as long as it lasts. */
export function noteWaiting(subscription: Subscription): void {
  waiting++;
  subscription.add(() => waiting--);
}

/** How many are waiting for a tick. By this, `record` tells a motion at rest from one on another clock. */
export function countWaiting(): number {
  return waiting;
}
