import { Observable, type Subscription } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { isNumber } from '../core/check.js';
import { fail } from '../core/errors.js';
import type { Stepper } from '../core/stepper.js';
import { wire, type Listen } from './wire.js';

/**
 * Runs a stepper for each subscriber: it is fed from `source$`, and from the clock only while it is
 * moving. `create` makes the stepper and wires its live options to it.
 */
export function drive<In, Out>(
  source$: Observable<In>,
  clock$: Clock,
  create: (listen: Listen<Out>) => Stepper<In, Out>,
): Observable<Out> {
  return new Observable((subscriber) => {
    let ready = false;
    let sourceDone = false;
    let ticking: Subscription | undefined;

    const complete = (): void => subscriber.complete();
    const tick = (delta: number): Out | undefined =>
      isNumber(delta) && delta >= 0
        ? stepper.tick(delta)
        : fail('A tick', 'from 0 to 1e15 ms', delta, 'invalid-tick');
    const review = (): void => {
      if (!ready) return;
      if (sourceDone && stepper.finished()) {
        complete();
      } else if (!stepper.moving()) {
        ticking = void ticking?.unsubscribe();
      } else if (!ticking) {
        listen(clock$, tick, complete, (subscription) => (ticking = subscription));
      }
    };

    const listen = wire(subscriber, review);
    const stepper = create(listen);
    listen(
      source$,
      (input) => stepper.accept(input),
      () => {
        sourceDone = true;
        review();
      },
    );
    // Only now, or a synchronous clock would run out the first input before the second was queued.
    ready = true;
    review();
  });
}
