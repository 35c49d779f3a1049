// What the site of 0.1.0 gave out or stored, tried on today's.
import { describe, expect, test } from 'vitest';
import { driverOf, openEditor } from '../editor/driver.js';
import { released } from '../release/released.js';
import { button, result } from './support/playground.js';
import { useSite } from './support/site.js';

const site = useSite();
const STILL = { reducedMotion: 'reduce' };

/** Opens a route once `store` has run on the site's origin, where none of its scripts has yet. */
function openAfter(store, contents, route) {
  return site.open(route, {
    ...STILL,
    async prepare(page) {
      await page.goto(site.url('/favicon.svg'));
      await page.evaluate(store, contents);
    },
  });
}

test('every route of 0.1.0 is still served', async () => {
  // A development server has no such file: the build writes it.
  const isBuilt = (route) => route !== '/404.html' || !process.env.SITE_URL;
  const routes = released('routes.txt').trim().split('\n').filter(isBuilt);
  const lost = [];
  for (const route of [...routes, '/docs/never-was/']) {
    const { ok } = await fetch(site.url(route), { method: 'HEAD' });
    if (!ok) lost.push(route);
  }
  expect(lost).toEqual(['/docs/never-was/']);
});

describe('the editor', () => {
  /** A later version may add fields, but must keep each value that the old save had. */
  async function expectWhole(editor, save) {
    await editor.saved();
    expect(await editor.work()).toMatchObject({ ...JSON.parse(save), version: expect.any(Number) });
  }

  async function fillDatabase({ database, version, store, records }) {
    const opening = indexedDB.open(database, version);
    opening.onupgradeneeded = () => {
      const table = opening.result.createObjectStore(store);
      for (const [key, value] of Object.entries(records)) table.put(value, key);
    };
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    opening.result.close();
  }

  test.for(['path', 'board'])('opens the %s save of 0.1.0 from a file', async (kind) => {
    const save = released(`${kind}.wayline.json`);
    const { editor, errors } = await openEditor(site, STILL);
    await editor.import(`${kind}.wayline.json`, save);
    await editor.press('Open the save');

    await expectWhole(editor, save);
    expect(errors).toEqual([]);
  });

  test.for(['path', 'board'])('opens the %s save of 0.1.0 from IndexedDB', async (kind) => {
    const stored = JSON.parse(released(`${kind}.indexeddb.json`));
    const { page, errors } = await openAfter(fillDatabase, stored, '/editor/');

    await expectWhole(driverOf(page), stored.records.save);
    expect(errors).toEqual([]);
  });
});

describe('the playground', () => {
  async function expectToRun(page, source) {
    // The editor draws only the lines in view.
    await page.setViewportSize({ width: 1280, height: 1600 });
    const code = async () => (await page.locator('.cm-line').allTextContents()).join('\n');
    await expect.poll(code).toBe(source);
    await button(page, 'Run this code').click();
    await expect.poll(() => result(page).getByText('Fixture “é” 🚗 <ok>').isVisible()).toBe(true);
    await result(page).locator('[data-car]').waitFor();
  }

  test('opens and runs a link of 0.1.0', async () => {
    const { page, errors } = await site.open(released('playground-link.txt').trim(), STILL);

    await expectToRun(page, released('playground-share-source.svelte'));
    expect(errors).toEqual([]);
  });

  test.for(['localStorage', 'sessionStorage'])('opens a draft of 0.1.0 from %s', async (area) => {
    const items = JSON.parse(released('playground.webstorage.json'))[area];
    const fill = ({ area, items }) => {
      for (const [key, value] of Object.entries(items)) window[area].setItem(key, value);
    };
    const { page, errors } = await openAfter(fill, { area, items }, '/playground/?example=lap');

    await expectToRun(page, items['wayline:playground:?example=lap']);
    expect(errors).toEqual([]);
  });
});
