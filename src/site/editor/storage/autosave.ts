import { readSave, writeSave } from '../files/save.js';
import { messageOf } from '../files/text.js';
import type { Work } from '../model/types.js';
import type { Records, Store } from './store.js';

export type SaveStatus =
  | { state: 'loading' | 'saving' | 'saved' | 'conflict' }
  | { state: 'failed'; reason: string }
  | { state: 'unreadable'; reason: string; rescued: string };

/** Keeps the latest work in a store, but never writes over a save that it has not read. */
export class Autosave {
  status: SaveStatus = { state: 'loading' };
  private readonly store: Store;
  private readonly report: (status: SaveStatus) => void;
  private revision: unknown;
  private stored: Work | undefined;
  private latest: Work | undefined;
  private isWriting = false;

  constructor(store: Store, report: (status: SaveStatus) => void) {
    this.store = store;
    this.report = report;
  }

  /** Whether closing the page now would lose something. */
  get isBehind(): boolean {
    return this.latest !== this.stored;
  }

  /** The stored work, or `fallback` if there is none that can be read. */
  async load(fallback: Work): Promise<Work> {
    let records: Records = {};
    let status: SaveStatus = { state: 'saved' };
    let work = fallback;
    try {
      records = await this.store.read();
    } catch (error) {
      status = failure(error);
    }
    try {
      if (records.save !== undefined) work = readSave(String(records.save), records.images);
    } catch (error) {
      status = { state: 'unreadable', reason: messageOf(error), rescued: rescue(records) };
    }
    this.revision = records.revision;
    // Work that was not read from the store has still to be written there, images and all.
    const isFirst = this.status.state === 'loading';
    this.stored = work === fallback && !isFirst ? undefined : work;
    this.latest = work;
    this.set(status);
    return work;
  }

  async save(work: Work): Promise<void> {
    this.latest = work;
    if (this.status.state === 'saved' || this.status.state === 'failed') await this.flush();
  }

  /** Gives up a save that cannot be read, at the user's word, and stores `work` in its place. */
  async replace(work: Work): Promise<void> {
    this.stored = undefined;
    this.latest = work;
    await this.flush();
  }

  /** Stops saving if another tab has written. A write finds that out too, but later. */
  async check(): Promise<void> {
    const { status, revision } = this;
    if (status.state !== 'saved') return;
    const records = await this.store.read().catch(() => ({ revision }));
    if (this.status === status && records.revision !== revision) this.set({ state: 'conflict' });
  }

  private async flush(): Promise<void> {
    if (this.isWriting) return;
    if (!this.isBehind) {
      if (this.status.state === 'failed' && this.revision) this.set({ state: 'saved' });
      return;
    }
    // A failure stays on show while it is tried again, so that its message does not flicker.
    if (this.status.state !== 'failed') this.set({ state: 'saving' });
    this.isWriting = true;
    try {
      while (this.latest && this.isBehind) {
        const work = this.latest;
        const revision = crypto.getRandomValues(new Uint32Array(2)).join('-');
        const records: Records = { save: writeSave({ ...work, images: {} }), revision };
        if (work.images !== this.stored?.images) records.images = work.images;
        if (!(await this.store.write(records, this.revision)))
          return this.set({ state: 'conflict' });
        this.revision = revision;
        this.stored = work;
      }
      this.set({ state: 'saved' });
    } catch (error) {
      this.set(failure(error));
    } finally {
      this.isWriting = false;
    }
  }

  private set(status: SaveStatus): void {
    this.status = status;
    this.report(status);
  }
}

function failure(error: unknown): SaveStatus {
  const reason =
    (error as Error | null)?.name === 'QuotaExceededError'
      ? 'The browser’s storage is full. Remove an image or free some space.'
      : `The browser’s storage cannot be used (${messageOf(error)}).`;
  return { state: 'failed', reason };
}

/** All that the store holds, as a file: a whole save if the text is JSON, or else the two parts. */
function rescue({ save, images }: Records): string {
  const text = typeof save === 'string' ? save : JSON.stringify(save);
  if (!images || !Object.keys(images).length) return text;
  try {
    return JSON.stringify({ ...JSON.parse(text), images });
  } catch {
    return `${text}\n${JSON.stringify({ images })}`;
  }
}
