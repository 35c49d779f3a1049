import { asyncScheduler } from 'rxjs';

/** Whether a `TestScheduler` is running. RxJS's time is then no longer the system's. */
export function isVirtualTime(): boolean {
  const before = Date.now();
  const scheduled = asyncScheduler.now();
  return scheduled < before || scheduled > Date.now();
}

/** Milliseconds from an arbitrary start. Setting the system's date does not change it. */
export function now(): number {
  return isVirtualTime() ? asyncScheduler.now() : performance.now();
}
