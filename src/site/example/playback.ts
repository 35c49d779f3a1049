import {
  BehaviorSubject,
  distinctUntilChanged,
  map,
  merge,
  NEVER,
  share,
  Subject,
  switchMap,
  tap,
} from 'rxjs';
import { frameClock } from 'wayline';
import type { Clock } from 'wayline';

const STEP = 1000 / 60;

/** The clock that a frame gives its example: the frame clock, which it can slow, stop and step. */
export class Playback {
  /** Milliseconds that the clock has ticked. */
  time = 0;
  readonly #rate$ = new BehaviorSubject(0);
  readonly #steps$ = new Subject<number>();

  readonly clock: Clock = merge(
    this.#rate$.pipe(
      distinctUntilChanged(),
      switchMap((rate) => (rate ? frameClock().pipe(map((delta) => delta * rate)) : NEVER)),
    ),
    this.#steps$,
  ).pipe(
    tap((delta) => (this.time += delta)),
    share(),
  );

  /** 1 is real time. At 0 no frame is requested. */
  setRate(rate: number): void {
    this.#rate$.next(rate);
  }

  step(): void {
    this.#steps$.next(STEP);
  }
}
