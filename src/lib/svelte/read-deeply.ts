import { isObject } from '../core/check.js';

/** Reads everything that could be `$state` inside a value, so that the running effect tracks it. */
export function readDeeply(value: unknown): void {
  // A set visits what is added while it is being walked, and nothing twice.
  const found = new Set([value]);
  for (const each of found) {
    if (!mayBeProxy(each)) continue;
    for (const member of Object.values(each)) if (isObject(member)) found.add(member);
  }
}

/** Svelte makes proxies of arrays and plain objects alone. */
function mayBeProxy(value: unknown): value is object {
  return (
    Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype)
  );
}
