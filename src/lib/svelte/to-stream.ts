import { Observable } from 'rxjs';
import { fail } from '../core/errors.js';
import { readDeeply } from './read-deeply.js';
import { watch } from './watch.js';

/**
 * Turns reactive state into a stream, so that runes can drive `Live` options.
 *
 * The first value is emitted at subscription, on a server too. Later ones come when Svelte runs its
 * effects, once for a batch of changes. A change deep inside the value counts, and emits that same
 * value again: in a `$state` array or object, a class with `$state` fields, or a `SvelteMap`. To see
 * those, it reads every field and getter. What `read` throws goes down the error channel.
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
        failure = { error };
        return failure;
      }
    };
    const emit = (value: unknown): void =>
      failure ? subscriber.error(failure.error) : subscriber.next(value as T);

    return watch(attempt, emit);
  });
}
