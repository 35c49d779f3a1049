import { expect, test } from 'vitest';
import { readSave } from '$site/editor/files/save.js';
import { blankWork } from '$site/editor/model/work.js';
import { Autosave } from '$site/editor/storage/autosave.js';
import { SAVE } from './support.js';

function memoryStore(records = {}) {
  return {
    records,
    writes: [],
    failure: undefined,
    read: async () => ({ ...records }),
    async write(next, expected) {
      await Promise.resolve();
      if (this.failure) throw this.failure;
      if (records.revision !== expected) return false;
      this.writes.push(Object.keys(next));
      return !!Object.assign(records, next);
    },
  };
}

async function tabOn(store) {
  const states = [];
  const tab = new Autosave(store, ({ state }) => states.push(state));
  return { tab, states, work: await tab.load(blankWork()) };
}

test('opening writes nothing, and images are written only when they change', async () => {
  const store = memoryStore();
  const { tab, work } = await tabOn(store);
  await tab.save(work);
  const pictured = readSave(SAVE);
  await tab.save(pictured);
  await tab.save({ ...pictured, name: 'Renamed' });

  expect(store.writes.map((keys) => keys.includes('images'))).toEqual([true, false]);
  expect((await tabOn(store)).work).toEqual({ ...pictured, name: 'Renamed' });
});

test('changes made during a write are saved after it, as one', async () => {
  const store = memoryStore();
  const { tab, work } = await tabOn(store);
  await Promise.all(['a', 'b', 'c'].map((name) => tab.save({ ...work, name })));
  expect(store.writes).toHaveLength(2);
  expect((await tabOn(store)).work.name).toBe('c');
});

test('a second tab never writes over the first, until it has loaded that work', async () => {
  const store = memoryStore();
  const [first, second, idle] = [await tabOn(store), await tabOn(store), await tabOn(store)];
  await first.tab.save({ ...first.work, name: 'First' });
  await second.tab.save({ ...second.work, name: 'Second' });
  await Promise.all([first.tab.check(), idle.tab.check()]);
  expect([first, second, idle].map(({ tab }) => tab.status.state)).toEqual([
    'saved',
    'conflict',
    'conflict',
  ]);

  expect((await second.tab.load(second.work)).name).toBe('First');
  await second.tab.save({ ...second.work, name: 'Second' });
  expect((await tabOn(store)).work.name).toBe('Second');
});

test('full storage is reported steadily, and saving resumes when there is room', async () => {
  const store = memoryStore();
  const { tab, work, states } = await tabOn(store);
  store.failure = new DOMException('', 'QuotaExceededError');
  await tab.save({ ...work, name: 'a' });
  await tab.save({ ...work, name: 'b' });
  expect(tab.status.reason).toMatch(/storage is full/);
  expect(tab.isBehind).toBe(true);

  store.failure = undefined;
  await tab.save({ ...work, name: 'c' });
  expect(states).toEqual(['saved', 'saving', 'failed', 'failed', 'saved']);
  expect(tab.isBehind).toBe(false);
});

test('a save that could not be fetched is not written over later', async () => {
  const store = memoryStore({ save: SAVE, revision: 'old' });
  store.read = () => Promise.reject(new Error('Busy'));
  const { tab, work } = await tabOn(store);
  await tab.save({ ...work, name: 'New' });
  expect(tab.status.state).toBe('conflict');
  expect(store.records.save).toBe(SAVE);
});

test.for([SAVE.slice(0, 99), SAVE.replace('"version": 1', '"version": 3')])(
  'a save that cannot be read stays until it is replaced on purpose: %#',
  async (save) => {
    const store = memoryStore({ save, images: { sprite: 'art' }, revision: 'old' });
    const { tab, work } = await tabOn(store);
    await tab.save({ ...work, name: 'New' });
    expect(store.writes).toEqual([]);
    expect(tab.status.rescued).toMatch(/Café circuit[^]*"sprite":"art"/);

    await tab.replace({ ...work, name: 'New' });
    expect((await tabOn(store)).work).toEqual({ ...work, name: 'New' });
  },
);

test('a version 1 save stays as it is until the first edit, which stores version 2', async () => {
  const store = memoryStore({ save: SAVE, images: JSON.parse(SAVE).images, revision: 'old' });
  const { tab, work } = await tabOn(store);
  await tab.save(work);
  expect(store.records.save).toBe(SAVE);

  await tab.save({ ...work, name: 'Renamed' });
  expect(JSON.parse(store.records.save).version).toBe(2);
  expect((await tabOn(store)).work).toEqual({ ...readSave(SAVE), name: 'Renamed' });
});

test('a migration that fails, in reading or in writing, leaves the stored save as it was', async () => {
  const damaged = { save: SAVE.replace('"to": 1', '"to": 9'), revision: 'old' };
  const unread = memoryStore({ ...damaged });
  const first = await tabOn(unread);
  await first.tab.save({ ...first.work, name: 'New' });
  expect([first.tab.status.state, unread.records]).toEqual(['unreadable', damaged]);

  const full = memoryStore({ save: SAVE, revision: 'old' });
  full.failure = new DOMException('', 'QuotaExceededError');
  const second = await tabOn(full);
  await second.tab.save({ ...second.work, name: 'New' });
  expect([second.tab.status.state, full.records]).toEqual([
    'failed',
    { save: SAVE, revision: 'old' },
  ]);
});
