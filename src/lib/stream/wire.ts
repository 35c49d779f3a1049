import { Observable, type Subscriber, type Subscription } from 'rxjs';

/**
 * Subscribes to one input. What `handle` returns is emitted, unless it is `undefined`, and what it
 * throws is the stream's error. `onStart` gets the subscription before the first value, so that a
 * synchronous input can be stopped.
 */
export type Listen<Out> = <In>(
  input$: Observable<In>,
  handle: (value: In) => Out | undefined,
  complete?: () => void,
  onStart?: (subscription: Subscription) => void,
) => void;

/** Connects an operator's inputs to its one subscriber. `afterEach` follows every input's value. */
export function wire<Out>(subscriber: Subscriber<Out>, afterEach?: () => void): Listen<Out> {
  const error = (cause: unknown): void => subscriber.error(cause);
  return <In>(
    input$: Observable<In>,
    handle: (value: In) => Out | undefined,
    complete?: () => void,
    onStart?: (subscription: Subscription) => void,
  ) => {
    const next = (value: In): void => {
      try {
        const result = handle(value);
        if (result !== undefined) subscriber.next(result);
        afterEach?.();
      } catch (cause) {
        error(cause);
      }
    };
    new Observable<In>((inner) => {
      subscriber.add(inner);
      onStart?.(inner);
      input$.subscribe(inner);
    }).subscribe({ next, error, complete });
  };
}
