import { untrack } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { toStore } from 'svelte/store';

/**
 * Calls `changed` with what `read` gives, at once and whenever that changes, until it is stopped.
 *
 * A store needs no compiler, unlike `$effect.root`, so this runs in plain Node. Untracked, neither
 * the caller's effect comes to depend on `read`, nor the store's on what `changed` reads.
 */
export function watch<T>(read: () => T, changed: (value: T) => void): () => void {
  let stop: (() => void) | undefined;
  const start = (): void => {
    stop = toStore(read).subscribe((value) => untrack(() => changed(value)));
  };
  untrack(() => {
    runUnowned(start);
    // A server runs no effects.
    if (!stop) start();
  });
  return () => stop?.();
}

/**
 * Up to Svelte 5.35, a store's effect dies when the markup that subscribed to it is next updated.
 * One that is made inside an ordinary effect is set free instead when that ends, as this one does.
 */
function runUnowned(start: () => void): void {
  const endEffect = toStore(createSubscriber(start)).subscribe(() => {});
  endEffect();
}
