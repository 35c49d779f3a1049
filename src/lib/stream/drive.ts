import { Observable, type Subscription } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { isNumber } from '../core/check.js';
import { fail } from '../core/errors.js';
import type { Stepper } from '../core/motion/stepper.js';
import { Wire } from './wire.js';

/**
 * Runs a stepper for each subscriber: it is fed from `source$`, and from the clock only while it is
 * moving. `create` makes the stepper and wires its live options to it.
 */
export function drive<In, Out>(
  source$: Observable<In>,
  clock$: Clock,
  create: (wire: Wire<Out>) => Stepper<In, Out>,
): Observable<Out> {
  return new Observable((subscriber) => {
    const wire = new Wire(subscriber);
    const stepper = create(wire);
    const complete = (): void => subscriber.complete();
    let sourceDone = false;
    let ticking: Subscription | undefined;

    const tick = (delta: number): Out | undefined =>
      isNumber(delta) && delta >= 0
        ? stepper.tick(delta)
        : fail('A tick', 'from 0 to 1e15 milliseconds', delta, 'invalid-tick');
    const review = (): void => {
      if (sourceDone && stepper.finished) {
        complete();
      } else if (!stepper.moving) {
        ticking?.unsubscribe();
        ticking = undefined;
      } else if (!ticking) {
        wire.listen(clock$, tick, complete, (subscription) => (ticking = subscription));
      }
    };

    if (stepper.start) subscriber.next(stepper.start());
    wire.listen(
      source$,
      (input) => stepper.accept(input),
      () => {
        sourceDone = true;
        stepper.close?.();
        wire.afterEach?.();
      },
    );
    // Only now, or a synchronous clock would run out the first input before the second was queued.
    wire.afterEach = review;
    review();
  });
}
