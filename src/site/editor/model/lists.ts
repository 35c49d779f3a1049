/** A copy with some fields changed. A field set to `undefined` is removed. */
export function amended<T extends object>(item: T, patch: Partial<T>): T {
  const copy = { ...item, ...patch };
  for (const key in patch) if (patch[key] === undefined) delete copy[key];
  return copy;
}

/** A copy of a list with one item amended. */
export function patched<T extends object>(
  list: readonly T[],
  index: number,
  patch: Partial<T>,
): T[] {
  return list.with(index, amended(list[index], patch));
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Such as `1 tile` or `3 branches`. */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count.toLocaleString('en-GB')} ${count === 1 ? one : many}`;
}
