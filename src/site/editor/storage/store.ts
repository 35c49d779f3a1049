// The work is kept in IndexedDB, as localStorage has no room for images and no transactions.

const DATABASE = 'wayline-editor';
const TABLE = 'work';

/** The records of the store. The images stand apart, so that an edit need not write them again. */
export interface Records {
  /** The text of a save whose `images` is empty. */
  save?: unknown;
  images?: unknown;
  /** Changes with every write. */
  revision?: unknown;
}

export interface Store {
  read(): Promise<Records>;
  /** Writes all of the records, or none and says false if the revision is no longer `expected`. */
  write(records: Records, expected: unknown): Promise<boolean>;
}

/** Runs one transaction. No connection stays open, so none can hold up a newer editor's upgrade. */
async function transact<T>(
  mode: IDBTransactionMode,
  run: (table: IDBObjectStore) => Promise<T>,
): Promise<T> {
  const opening = indexedDB.open(DATABASE);
  opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
  const database = await resultOf(opening);
  try {
    const transaction = database.transaction(TABLE, mode);
    const done = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return (await Promise.all([run(transaction.objectStore(TABLE)), done]))[0];
  } finally {
    database.close();
  }
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export const browserStore: Store = {
  read: () =>
    transact('readonly', async (table) => {
      const keys = ['save', 'images', 'revision'];
      const [save, images, revision] = await Promise.all(
        keys.map((key) => resultOf(table.get(key))),
      );
      return { save, images, revision };
    }),

  write: (records, expected) =>
    transact('readwrite', async (table) => {
      if (String(await resultOf(table.get('revision'))) !== String(expected)) return false;
      try {
        for (const [key, value] of Object.entries(records)) table.put(value, key);
      } catch (error) {
        table.transaction.abort();
        throw error;
      }
      return true;
    }),
};
