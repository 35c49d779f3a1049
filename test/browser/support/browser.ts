import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, onTestFailed, onTestFinished } from 'vitest';
import { findChromium, launchChromium } from './chromium.js';

/** A page, and what has gone wrong on it so far. */
export interface WatchedPage {
  page: Page;
  /** Console errors and uncaught exceptions. */
  errors: string[];
  /** Requests to any host but the page's own. They are stopped before they leave. */
  foreignRequests: string[];
}

export interface OpenOptions extends BrowserContextOptions {
  /** Runs before the page loads, to add an init script or a listener. */
  prepare?: (page: Page) => unknown;
}

export interface TestBrowser {
  /** Opens a page with storage of its own, and closes it when the current test ends. */
  open(url?: string, options?: OpenOptions): Promise<WatchedPage>;
}

export interface OwnBrowser extends TestBrowser {
  /**
   * As `open`, but in one tab that the file's tests use in turn, at half the cost. Its size and
   * theme are reset, but not its storage.
   */
  visit(url: string, options?: Pick<OpenOptions, 'prepare'>): Promise<WatchedPage>;
}

const VIEWPORT = { width: 1280, height: 720 };

/** Gives a test file a browser. Without Chromium, the file's tests are skipped. */
export function useBrowser(): OwnBrowser {
  const executablePath = findChromium();
  let browser: Browser;
  let tab: WatchedPage | undefined;

  beforeAll(async () => {
    if (executablePath) browser = await launchChromium();
  });
  beforeEach(({ skip }) => skip(!executablePath));
  afterAll(() => browser?.close());

  return {
    async open(url = 'about:blank', { prepare, ...options } = {}) {
      const context = await browser.newContext(options);
      onTestFinished(() => context.close());
      const watched = await watchPage(context, url);
      await prepare?.(watched.page);
      await watched.page.goto(url);
      return watched;
    },

    async visit(url, { prepare } = {}) {
      tab ??= await watchPage(await browser.newContext(), url);
      const { page, errors, foreignRequests } = tab;
      // A tab that has hung must not fail the tests after it.
      onTestFailed(() => {
        tab = undefined;
        return page.context().close();
      });
      errors.length = 0;
      foreignRequests.length = 0;
      await page.setViewportSize(VIEWPORT);
      await page.emulateMedia({ colorScheme: 'light' });
      await prepare?.(page);
      await page.goto(url);
      return tab;
    },
  };
}

/** A blank page, for which every host but that of `url` is foreign. */
async function watchPage(context: BrowserContext, url: string): Promise<WatchedPage> {
  context.setDefaultTimeout(60_000);
  const errors: string[] = [];
  const foreignRequests: string[] = [];
  const { host } = new URL(url);
  context.on('weberror', (event) => errors.push(String(event.error())));
  context.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  await context.route(
    (target) => /^https?:$/.test(target.protocol) && target.host !== host,
    (route) => {
      foreignRequests.push(route.request().url());
      return route.abort();
    },
  );

  return { page: await context.newPage(), errors, foreignRequests };
}
