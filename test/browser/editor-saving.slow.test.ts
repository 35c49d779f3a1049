import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { driverOf, openEditor } from '../editor/driver.js';
import { SAVE } from '../editor/support.js';
import { useSite } from './support/site.js';

const site = useSite();
const SLOW = { timeout: 300_000 };
const STILL = { reducedMotion: 'reduce' };

/** Reads the stored save as the manual describes it, after putting `text` there if it is given. */
function stored(page, text) {
  return page.evaluate(async (text) => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('wayline-editor'));
    const table = database.transaction('work', 'readwrite').objectStore('work');
    if (text) table.put(text, 'save');
    const save = await result(table.get('save'));
    await new Promise((resolve) => (table.transaction.oncomplete = resolve));
    database.close();
    return save;
  }, text);
}

test.for([
  ['corrupt', SAVE.slice(0, 120), 'not valid JSON'],
  ['newer', SAVE.replace('"version": 1', '"version": 3'), 'from a newer editor'],
])('a %s save is kept until it is downloaded and replaced', SLOW, async ([, text, message]) => {
  const { page, editor, errors } = await openEditor(site, STILL);
  await stored(page, text);
  await page.reload();
  await page.getByRole('alert').getByText(message).waitFor();
  await editor.press('Sample board');
  expect(await stored(page)).toBe(text);
  expect(await editor.button('Replace it').isDisabled()).toBe(true);

  expect(await editor.download('Download the old save')).toBe(text);
  await editor.press('Replace it');
  await editor.saved();
  expect(JSON.parse(await stored(page)).board.branches).toHaveLength(4);
  expect(errors).toEqual([]);
});

test('a second tab is told, and does not write over the first', SLOW, async () => {
  const { page, editor: first, errors } = await openEditor(site, STILL);
  const second = driverOf(await page.context().newPage());
  await second.page.goto(site.url('/editor/'));
  await second.page.getByText('open in another tab too').waitFor();
  await second.saved();

  await first.fill('Name of the work', 'First');
  await second.page.getByText('Another tab has changed the saved work').waitFor();
  await second.fill('Name of the work', 'Second');
  expect(JSON.parse(await stored(page)).name).toBe('First');
  expect(JSON.parse(await second.download("Download this tab's work")).name).toBe('Second');

  await second.press('Load the saved work');
  await second.saved();
  expect((await second.work()).name).toBe('First');
  expect(errors).toEqual([]);
});

test('full storage is reported, and leaves the earlier save whole', SLOW, async () => {
  const { page, editor, errors } = await openEditor(site, {
    ...STILL,
    async prepare(page) {
      const session = await page.context().newCDPSession(page);
      const { origin } = new URL(site.url('/'));
      await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 });
    },
  });
  await editor.press('Sample board');
  await editor.saved();
  const before = await stored(page);

  const large = JSON.parse(SAVE);
  large.board.ballast = randomBytes(500_000).toString('base64');
  await editor.import('large.json', JSON.stringify(large));
  await editor.press('Open the save');
  await page.getByRole('alert').getByText('storage is full').waitFor();
  expect(await stored(page)).toBe(before);

  page.once('dialog', (dialog) => dialog.dismiss());
  await page.getByRole('link', { name: 'Help' }).click();
  await editor.press('Undo');
  await editor.saved();
  expect(errors).toEqual([]);
});
