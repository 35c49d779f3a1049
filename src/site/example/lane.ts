import type { Observer } from 'rxjs';

export interface Marble {
  kind: 'next' | 'complete' | 'error';
  /** Milliseconds on the example's clock. */
  time: number;
}

const KEPT = 600;

/** What one stream has emitted lately. */
export class Lane implements Observer<unknown> {
  readonly marbles: Marble[] = [];
  count = 0;
  latest: unknown;

  constructor(
    readonly name: string,
    private readonly now: () => number,
  ) {}

  next(value: unknown): void {
    this.count++;
    this.latest = value;
    this.#add('next');
  }

  error(): void {
    this.#add('error');
  }

  complete(): void {
    this.#add('complete');
  }

  #add(kind: Marble['kind']): void {
    if (this.marbles.push({ kind, time: this.now() }) > 2 * KEPT) this.marbles.splice(0, KEPT);
  }
}
