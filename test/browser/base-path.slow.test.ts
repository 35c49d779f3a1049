import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import { brokenLinks, crawlSite } from './support/crawl.js';
import { result } from './support/playground.js';
import { buildSite, serve, staticHost } from './support/server.js';
import { BUILD_TIMEOUT, hydrated, siteUrl } from './support/site.js';

const BASE = '/projects/wayline';
const browser = useBrowser();

test('the site works under a base path', { timeout: BUILD_TIMEOUT }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'wayline-site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // Two builds at once would share .svelte-kit.
  await siteUrl();
  await buildSite({ BASE_PATH: BASE, BUILD_DIR: folder });
  const server = await serve(staticHost(folder, BASE));
  onTestFinished(server.close);
  const url = server.url + BASE;

  const pages = await crawlSite(url);
  expect(pages.map(({ route }) => route)).toContain('/docs/getting-started/');
  expect.soft(await brokenLinks(url, pages)).toEqual([]);

  const { page, errors } = await browser.open(`${url}/`);
  // The first page of each area loads its own scripts and art, and any 404 is a console error.
  const areas = pages.filter(({ route }) => route.split('/').length <= 3);
  for (const { route } of areas) {
    await page.goto(url + route);
    await hydrated(page);
  }

  await page.goto(`${url}/playground/?example=lap`);
  await result(page).locator('[data-car]').waitFor();

  await page.goto(`${url}/`);
  await hydrated(page);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('combobox').fill('getting started');
  await page.getByRole('option').first().click();
  await page.waitForURL(`${url}/docs/getting-started/`);
  await page.locator('[data-example=lap] [data-car]').waitFor();
  expect(errors).toEqual([]);

  await page.goto(`${url}/no/such/page/`);
  await page.getByRole('link', { name: 'Open the manual' }).click();
  await page.waitForURL(`${url}/docs/`);
});
