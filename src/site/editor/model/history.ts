export const MAX_UNDO = 500;

export interface History<T> {
  past: readonly T[];
  present: T;
  future: readonly T[];
}

export function historyOf<T>(present: T): History<T> {
  return { past: [], present, future: [] };
}

/** Adds a step. With `merge` it extends the last one instead, as a key that is held down does. */
export function record<T>(history: History<T>, next: T, merge = false): History<T> {
  const { past, present } = history;
  if (next === present) return history;
  return { past: merge ? past : [...past, present].slice(-MAX_UNDO), present: next, future: [] };
}

export function undo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (!past.length) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (!future.length) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}
