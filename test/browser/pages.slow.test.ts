// Every page of the site, found by following links. PAGES=/docs/a/,/reference/ picks some by prefix.
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { seriousViolations } from './support/axe.js';
import { brokenLinks, crawlSite } from './support/crawl.js';
import { exercise } from './support/exercise.js';
import { siteUrl, useSite } from './support/site.js';

const SCRIPT_BUDGET = 150_000;
/** Their figures fetch three.js as they near the screen, which is outside the budget. */
const PAGES_WITH_THREE = ['/docs/space/'];

const isThree = (script) => script.includes('THREE.WebGLRenderer');

const site = useSite();
const url = await siteUrl();
const pages = url ? await crawlSite(url) : [];
const prefixes = process.env.PAGES?.split(',') ?? [''];
const chosen = pages.filter(({ route }) => prefixes.some((prefix) => route.startsWith(prefix)));

const namesIn = (folder, ending, recursive) =>
  readdirSync(folder, { recursive })
    .filter((file) => file.endsWith(ending))
    .map((file) => file.slice(0, -ending.length).replaceAll('\\', '/'));

test('every page of the manual can be reached, and every example is on a page', () => {
  const routes = pages.map(({ route }) => route);
  const shown = pages.flatMap(({ examples }) => examples);

  expect(
    namesIn('content', '.md', false).filter((slug) => !routes.includes(`/docs/${slug}/`)),
  ).toEqual([]);
  expect(
    namesIn('content/examples', '.svelte', true).filter((name) => !shown.includes(name)),
  ).toEqual([]);
});

test('no link or anchor is broken', async () => {
  expect(await brokenLinks(url, pages)).toEqual([]);
});

const exercised = new Set();

test.for(chosen.map((page) => [page.route, page.examples]))(
  '%s works, is accessible and fits a phone',
  { timeout: 300_000 },
  async ([route, examples]) => {
    const scripts = [];
    const noteScript = (response) => {
      if (/\/immutable\/.*\.js$/.test(response.url())) scripts.push(response.body());
    };
    const { page, errors, foreignRequests } = await site.visit(route, {
      prepare: (page) => page.on('response', noteScript),
    });
    page.off('response', noteScript);
    const bodies = await Promise.all(scripts);
    if (!PAGES_WITH_THREE.includes(route))
      expect.soft(bodies.some(isThree), 'three.js').toBe(false);

    // A development server has no bundles to weigh.
    if (route.startsWith('/docs/') && !process.env.SITE_URL) {
      const sizes = bodies.filter((body) => !isThree(body)).map((body) => gzipSync(body).length);
      expect(sizes).not.toEqual([]);
      expect
        .soft(
          sizes.reduce((sum, size) => sum + size),
          'gzipped JavaScript',
        )
        .toBeLessThanOrEqual(SCRIPT_BUDGET);
    }

    await page.$$eval('[data-example] [aria-label=Pause]', (buttons) =>
      buttons.forEach((button) => button.click()),
    );
    expect.soft(await seriousViolations(page)).toEqual([]);

    for (const name of examples.filter((name) => !exercised.has(name))) {
      exercised.add(name);
      expect
        .soft(await page.locator(`[data-example="${name}"]`).first().evaluate(exercise), name)
        .toEqual([]);
    }
    expect.soft(await page.locator('[data-example] .failure').allTextContents()).toEqual([]);

    await page.setViewportSize({ width: 360, height: 740 });
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), {
        message: 'width at 360 px',
        timeout: 5000,
      })
      .toBeLessThanOrEqual(360);
    expect.soft(foreignRequests).toEqual([]);
    expect.soft(errors).toEqual([]);
  },
);
