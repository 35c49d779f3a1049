export function usedBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** How many of some weak references survive a collection. */
export async function survivors(references) {
  // A WeakRef keeps its target alive until the current task ends.
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  return references.filter((reference) => reference.deref()).length;
}
