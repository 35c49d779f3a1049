import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import { beforeAll, inject } from 'vitest';
import { useBrowser } from './browser.js';
import type { OpenOptions, WatchedPage } from './browser.js';

export const BUILD_TIMEOUT = 900_000;

export interface TestSite {
  /** The full address of a route such as `/docs/facing/`. */
  url(route: string): string;
  /** Opens a route, and waits until its scripts have taken over. */
  open(route: string, options?: OpenOptions): Promise<WatchedPage>;
  /** As `open`, in one tab that the file's tests use in turn. */
  visit(route: string, options?: Pick<OpenOptions, 'prepare'>): Promise<WatchedPage>;
}

/** Waits for the site to be built, and gives its address, or nothing if there is no browser. */
export async function siteUrl(): Promise<string | undefined> {
  const url = inject('siteUrl');
  if (!url) return;
  // Unlike fetch, this waits as long as the build takes.
  const [response] = await once(get(`${url}/`), 'response');
  const body = await text(response);
  if (response.statusCode !== 200) throw new Error(`The site is not being served.\n${body}`);
  return url;
}

/** Waits until the page's scripts have taken over from its prerendered HTML. */
export async function hydrated(page: Page): Promise<void> {
  await page.waitForSelector('html[data-hydrated]', { state: 'attached' });
}

/** Gives a test file a browser and the built site. */
export function useSite(): TestSite {
  beforeAll(async () => {
    await siteUrl();
  }, BUILD_TIMEOUT);
  const browser = useBrowser();
  const url = (route: string) => inject('siteUrl') + route;

  return {
    url,
    async open(route, options = {}) {
      const watched = await browser.open(url(route), options);
      if (options.javaScriptEnabled !== false) await hydrated(watched.page);
      return watched;
    },
    async visit(route, options) {
      const watched = await browser.visit(url(route), options);
      await hydrated(watched.page);
      return watched;
    },
  };
}
