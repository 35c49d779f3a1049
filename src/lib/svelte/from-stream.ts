import type { Observable, Subscription } from 'rxjs';
import { untrack } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { checkStream } from '../stream/live.js';

/** The latest value of a stream, as reactive state. */
export interface StreamState<T> {
  /** The latest value. If the stream has failed, reading this throws its error. */
  readonly current: T;
}

/**
 * Turns a stream into reactive state, for `.svelte.ts` files and classes, where `$pose` is not allowed.
 *
 * One subscription is shared by all the effects and templates that read `current`, and ends with the
 * last of them. With no such reader, as on a server, each read subscribes just long enough to take
 * the first value. If the stream fails, `current` throws the error, to the nearest
 * `<svelte:boundary>`.
 *
 * As with `$pose`, the type assumes that the stream starts at once. For one that does not, such as
 * `pointerPosition`, give an `initial` value.
 *
 * @example
 * ```ts
 * import { arcLength, svgPath } from 'wayline';
 * import { fromStream } from 'wayline/svelte';
 *
 * export class Guard {
 *   pose = fromStream(svgPath('M0 0h200').pipe(arcLength({ repeat: 'pingPong' })));
 *
 *   get isAtGate(): boolean {
 *     return this.pose.current.x > 180;
 *   }
 * }
 * ```
 */
export function fromStream<T>(stream: Observable<T>): StreamState<T>;
/** The same, where `current` is `initial` until the stream's first value. */
export function fromStream<T, I = T>(stream: Observable<T>, initial: I): StreamState<T | I>;
export function fromStream<T>(stream: Observable<T>, initial?: T): StreamState<T | undefined> {
  checkStream('stream', stream);
  let value = initial;
  let failure: { error: unknown } | undefined;
  let isTracked = false;

  const listen = (changed?: () => void): Subscription => {
    // What comes during subscription is about to be read anyway.
    let started = false;
    const notify = (): void => {
      if (started && changed) untrack(changed);
    };
    failure = undefined;
    const subscription = stream.subscribe({
      next: (latest) => {
        value = latest;
        notify();
      },
      error: (error: unknown) => {
        failure = { error };
        notify();
      },
    });
    started = true;
    return subscription;
  };

  const track = createSubscriber((update) => {
    isTracked = true;
    const subscription = listen(update);
    return () => {
      isTracked = false;
      subscription.unsubscribe();
    };
  });

  return {
    get current() {
      track();
      if (!isTracked) untrack(listen).unsubscribe();
      if (failure) throw failure.error;
      return value;
    },
  };
}
