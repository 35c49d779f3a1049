import { isObject } from '../core/check.js';

/** Reads everything that could be `$state` inside a value, so that the running effect tracks it. */
export function readDeeply(value: unknown): void {
  // A set visits what is added while it is being walked, and nothing twice.
  const found = new Set([value]);
  for (const each of found) {
    for (const member of membersOf(each)) if (isObject(member)) found.add(member);
  }
}

function membersOf(value: unknown): unknown[] {
  if (!isObject(value)) return [];
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  if (isPlain) return Object.values(value);
  // Svelte has a reactive kind of each of these.
  if (value instanceof Map || value instanceof Set) return [...value.values()];
  if (value instanceof Date) return [value.getTime()];
  return holdsNoState(value) ? [] : [...Object.values(value), ...readGetters(value)];
}

/** Elements and the rest of the platform, streams and paths: each can lead to a great deal. */
function holdsNoState(instance: object): boolean {
  const isBuiltIn = Symbol.toStringTag in instance;
  const isPath = 'waypoints' in instance && 'atMany' in instance;
  return isBuiltIn || isPath || 'subscribe' in instance;
}

/** Svelte compiles a `$state` field to a getter of its class. */
function readGetters(instance: object): unknown[] {
  const values: unknown[] = [];
  let prototype: object | null = Object.getPrototypeOf(instance);
  while (prototype && prototype !== Object.prototype) {
    for (const { get } of Object.values(Object.getOwnPropertyDescriptors(prototype))) {
      if (get) values.push(readLasting(() => get.call(instance)));
    }
    prototype = Object.getPrototypeOf(prototype);
  }
  return values;
}

/** What a getter gives, unless it makes a new object each time: following those may never end. */
function readLasting(get: () => unknown): unknown {
  try {
    const value = get();
    return isObject(value) && value === get() ? value : undefined;
  } catch {
    // Nobody asked for this value, so its failure is not the stream's.
    return undefined;
  }
}
