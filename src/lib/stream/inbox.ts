import type { Subscriber } from 'rxjs';
import { checkLimit } from '../core/limits.js';

/** How many times in a row feedback may answer feedback, before it is taken to be endless. */
const MAX_ROUNDS = 100_000;

/** What it returns is emitted, unless that is `undefined`, and what it throws is the stream's error. */
export type Job<In, Out> = (value: In) => Out | undefined | void;

/**
 * Runs one subscriber's jobs one at a time. A job that is sent while another is running, as feedback
 * from the subscriber is, waits until that one has ended.
 */
export class Inbox<Out> {
  private readonly subscriber: Subscriber<Out>;
  private readonly onIdle: (() => void) | undefined;
  private busy = false;
  private waiting: (() => void)[] | undefined;

  /** `onIdle` is called whenever the last job has ended. Jobs that it sends run at once. */
  constructor(subscriber: Subscriber<Out>, onIdle?: () => void) {
    this.subscriber = subscriber;
    this.onIdle = onIdle;
  }

  send<In>(job: Job<In, Out>, value: In): void {
    if (this.busy) return this.hold(job, value);
    this.busy = true;
    try {
      if (this.waiting) this.hold(job, value);
      else this.run(job, value);
      this.catchUp();
      this.busy = false;
      this.onIdle?.();
    } catch (cause) {
      this.subscriber.error(cause);
    }
  }

  /** Keeps a job, to run it ahead of the next one that is sent. */
  hold<In>(job: Job<In, Out>, value: In): void {
    this.waiting ??= [];
    this.waiting.push(() => this.run(job, value));
  }

  private run<In>(job: Job<In, Out>, value: In): void {
    if (this.subscriber.closed) return;
    const result = job(value);
    if (result !== undefined) this.subscriber.next(result);
  }

  private catchUp(): void {
    for (let round = 1; this.waiting; round++) {
      checkLimit('The number of times that feedback answers feedback', round, MAX_ROUNDS);
      const jobs = this.waiting;
      this.waiting = undefined;
      for (const job of jobs) job();
    }
  }
}
