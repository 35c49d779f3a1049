import { checkLimit } from '../core/limits.js';

/** How many times in a row feedback may answer feedback, before it is taken to be endless. */
const MAX_ROUNDS = 100_000;

/**
 * Runs one stream's jobs one at a time. A job that is sent while another is running, as feedback
 * from a subscriber is, waits until that one has ended.
 */
export class Inbox {
  readonly onError: (cause: unknown) => void;
  private readonly onIdle: (() => void) | undefined;
  private busy = false;
  private waiting: (() => void)[] = [];

  /** `onIdle` is called whenever the last job has ended. Jobs that it sends run at once. */
  constructor(onError: (cause: unknown) => void, onIdle?: () => void) {
    this.onError = onError;
    this.onIdle = onIdle;
  }

  send<T>(job: (value: T) => void, value: T): void {
    if (this.busy) return this.hold(job, value);
    this.busy = true;
    try {
      if (this.waiting.length > 0) this.hold(job, value);
      else job(value);
      if (this.waiting.length > 0) this.catchUp();
      this.busy = false;
      this.onIdle?.();
    } catch (cause) {
      this.onError(cause);
    }
  }

  /** Keeps a job, to run it ahead of the next one that is sent. */
  hold<T>(job: (value: T) => void, value: T): void {
    this.waiting.push(() => job(value));
  }

  private catchUp(): void {
    for (let round = 1; this.waiting.length > 0; round++) {
      checkLimit('The number of times that feedback answers feedback', round, MAX_ROUNDS);
      const jobs = this.waiting;
      this.waiting = [];
      for (const job of jobs) job();
    }
  }
}
