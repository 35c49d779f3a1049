import { Observable } from 'rxjs';
import { untrack } from 'svelte';
import { toStore } from 'svelte/store';
import { fail } from '../core/errors.js';
import { readDeeply } from './read-deeply.js';

/**
 * Turns reactive state into a stream, so that runes can drive `Live` options.
 *
 * The first value is emitted at subscription, on a server too. Later ones come when Svelte runs its
 * effects, once for a batch of changes. A change deep inside a `$state` array or object counts, and
 * emits that same array or object again. What `read` throws goes down the error channel.
 *
 * @example
 * ```ts
 * import { arcLength, svgPath } from 'wayline';
 * import { toStream } from 'wayline/svelte';
 *
 * declare let speed: number; // let speed = $state(120);
 *
 * const pose = svgPath('M0 0h400').pipe(arcLength({ speed: toStream(() => speed) }));
 * ```
 *
 * @param read - Reads the state and returns the value to emit.
 */
export function toStream<T>(read: () => T): Observable<T> {
  if (typeof read !== 'function') fail('read', 'a function such as () => speed', read);

  return new Observable((subscriber) => {
    let failure: { error: unknown } | undefined;
    const attempt = (): T | typeof failure => {
      try {
        const value = read();
        readDeeply(value);
        return value;
      } catch (error) {
        return (failure = { error });
      }
    };
    const emit = (value: unknown): void =>
      failure ? subscriber.error(failure.error) : subscriber.next(value as T);

    // A store needs no compiler, unlike `$effect.root`, so this module runs in plain Node. Untracked,
    // neither the subscriber's effect comes to depend on `read`, nor the store's on the subscriber.
    return untrack(() => toStore(attempt).subscribe((value) => untrack(() => emit(value))));
  });
}
