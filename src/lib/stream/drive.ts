import { Observable, type Subscription } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { noteWaiting } from '../clock/waiting.js';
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
    let isWired = false;
    let sourceDone = false;
    let ticking: Subscription | undefined;

    function tick(milliseconds: number): Out | undefined {
      const isTime = isNumber(milliseconds) && milliseconds >= 0;
      if (!isTime) fail('A tick', 'from 0 to 1e15 ms', milliseconds, 'invalid-tick');
      // A tick that had to wait its turn may find the mover at rest.
      return stepper.moving() ? stepper.tick(milliseconds) : undefined;
    }

    function joinClock(): void {
      listen(clock$, tick, () => subscriber.complete(), {
        onSubscribe(subscription) {
          ticking = subscription;
          noteWaiting(subscription);
        },
      });
    }

    function leaveClock(): void {
      ticking?.unsubscribe();
      ticking = undefined;
    }

    function review(): void {
      if (!isWired || subscriber.closed) return;
      if (sourceDone && stepper.finished()) subscriber.complete();
      else if (!stepper.moving()) leaveClock();
      else if (!ticking) joinClock();
    }

    function endSource(): void {
      sourceDone = true;
      stepper.close?.();
    }

    const listen = wire(subscriber, review);
    const stepper = create(listen);
    listen(source$, (input) => stepper.accept(input), endSource, {
      opening: () => stepper.opening?.(),
    });
    // Only now, or a synchronous clock would run out the first input before the second was queued.
    isWired = true;
    review();
  });
}
