const PREFIX = 'wayline:playground:';

// The tab's own copy is read first, so that another tab's edit never replaces this one's.
const STORES = ['sessionStorage', 'localStorage'] as const;

/** Uses each store that works. One may be full, or forbidden. */
function inStores<T>(use: (store: Storage) => T): T[] {
  return STORES.flatMap((name) => {
    try {
      return [use(window[name])];
    } catch {
      return [];
    }
  });
}

/** The reader's edits, each under the address of the code that it began as. */
export class Drafts {
  readonly #unsaved = new Map<string, string>();

  /** Whether leaving the page would lose an edit. */
  get atRisk(): boolean {
    return this.#unsaved.size > 0;
  }

  addresses(): string[] {
    const saved = inStores(Object.keys)
      .flat()
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
    return [...new Set([...saved, ...this.#unsaved.keys()])].sort();
  }

  get(address: string): string | undefined {
    const saved = inStores((store) => store.getItem(PREFIX + address));
    return this.#unsaved.get(address) ?? saved.find((text) => text !== null);
  }

  set(address: string, source: string): void {
    const saves = inStores((store) => store.setItem(PREFIX + address, source));
    if (saves.length === STORES.length) this.#unsaved.delete(address);
    else this.#unsaved.set(address, source);
  }

  delete(address: string): void {
    inStores((store) => store.removeItem(PREFIX + address));
    this.#unsaved.delete(address);
  }
}
