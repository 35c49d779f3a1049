import { Observable, Subscriber, type Subscription } from 'rxjs';
import { Inbox, type Job } from './inbox.js';

/** What may happen as an input is subscribed to. */
export interface Start<Out> {
  /** Gets the subscription before the first value, so that a synchronous input can be stopped. */
  onSubscribe?: (subscription: Subscription) => void;
  /**
   * Makes a value that is emitted ahead of the input's own. By then the input has been subscribed
   * to, so that an answer to this value is not lost.
   */
  opening?: () => Out | undefined;
}

/** Subscribes to one input, and makes a job of handling each of its values. */
export type Listen<Out> = <In>(
  input$: Observable<In>,
  handle: Job<In, Out>,
  complete?: () => void,
  start?: Start<Out>,
) => void;

const nothing = (): undefined => undefined;

function raise(cause: unknown): never {
  throw cause;
}

function call(action: () => void): void {
  action();
}

/**
 * Sends what an input emits to an inbox. A plain observer would do, but RxJS wraps one in two more
 * calls, which are a seventh of a mover's tick.
 */
class Input<In, Out> extends Subscriber<In> {
  private readonly inbox: Inbox<Out>;
  private readonly onValue: Job<In, Out>;
  private readonly onComplete: () => void;

  constructor(inbox: Inbox<Out>, onValue: Job<In, Out>, onComplete: () => void) {
    super();
    this.inbox = inbox;
    this.onValue = onValue;
    this.onComplete = onComplete;
  }

  protected override _next(value: In): void {
    this.inbox.send(this.onValue, value);
  }

  protected override _error(cause: unknown): void {
    this.inbox.send(raise, cause);
    this.unsubscribe();
  }

  protected override _complete(): void {
    this.inbox.send(call, this.onComplete);
    this.unsubscribe();
  }
}

/**
 * Connects an operator's inputs to its one subscriber. Whatever arrives while a value is being
 * delivered waits its turn. `onIdle` is called each time that nothing more is waiting.
 */
export function wire<Out>(subscriber: Subscriber<Out>, onIdle?: () => void): Listen<Out> {
  const inbox = new Inbox(subscriber, onIdle);
  return (input$, handle, complete = nothing, { onSubscribe, opening } = {}) => {
    const input = new Input(inbox, handle, complete);
    subscriber.add(input);
    onSubscribe?.(input);
    if (opening) inbox.hold(opening, undefined);
    input$.subscribe(input);
    if (opening) inbox.send(nothing, undefined);
  };
}

/**
 * RxJS's `map`, but feedback waits its turn, and `undefined` is not emitted. `create` makes the
 * mapping for each subscriber, so it may hold state.
 */
export function mapInOrder<In, Out>(
  source$: Observable<In>,
  create: () => (value: In) => Out | undefined,
): Observable<Out> {
  return new Observable((subscriber) => {
    const listen = wire(subscriber);
    listen(source$, create(), () => subscriber.complete());
  });
}
