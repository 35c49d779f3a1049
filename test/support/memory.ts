/** Needs Node's --expose-gc. */
const collect = (): void => (globalThis.gc as () => void)();

export function usedBytes(): number {
  // The second collection frees the buffers of the typed arrays that the first one found dead.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** How many of some weak references survive a collection. */
export async function survivors(references: WeakRef<object>[]): Promise<number> {
  // A WeakRef keeps its target alive until the current task ends.
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  return references.filter((reference) => reference.deref()).length;
}
