import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';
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

/** Gives a test file a browser. Without Chromium, the file's tests are skipped. */
export function useBrowser(): TestBrowser {
  const executablePath = findChromium();
  let browser: Browser;

  beforeAll(async () => {
    if (executablePath) browser = await launchChromium();
  });
  beforeEach(({ skip }) => skip(!executablePath));
  afterAll(() => browser?.close());

  return {
    async open(url = 'about:blank', { prepare, ...options } = {}) {
      const context = await browser.newContext(options);
      onTestFinished(() => context.close());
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

      const page = await context.newPage();
      await prepare?.(page);
      await page.goto(url);
      return { page, errors, foreignRequests };
    },
  };
}
