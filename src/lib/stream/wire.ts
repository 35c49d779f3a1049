import { Observable, type Subscriber, type Subscription } from 'rxjs';

/** Handles one input. A result is emitted, `undefined` is not, and a throw is the stream's error. */
export type Handler<In, Out> = (value: In) => Out | undefined;

/** Connects the inputs of an operator that has several to its one subscriber. */
export class Wire<Out> {
  /** Runs after each input has been handled and its result emitted. */
  afterEach: (() => void) | undefined;
  private readonly subscriber: Subscriber<Out>;

  constructor(subscriber: Subscriber<Out>) {
    this.subscriber = subscriber;
  }

  /** `onStart` gets the subscription before the first value, so a synchronous input can be stopped. */
  listen<In>(
    input$: Observable<In>,
    handle: Handler<In, Out>,
    complete?: () => void,
    onStart?: (subscription: Subscription) => void,
  ): void {
    const { subscriber } = this;
    if (subscriber.closed) return;
    new Observable<In>((inner) => {
      subscriber.add(inner);
      onStart?.(inner);
      input$.subscribe(inner);
    }).subscribe({
      next: (value) => {
        let result: Out | undefined;
        try {
          result = handle(value);
        } catch (error) {
          return subscriber.error(error);
        }
        if (result !== undefined) subscriber.next(result);
        this.afterEach?.();
      },
      error: (error: unknown) => subscriber.error(error),
      complete,
    });
  }
}
