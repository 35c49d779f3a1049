import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { findChromium } from '../chromium.js';
import type { Driver, Viewport } from './driver.js';
import { EnginePage } from './page.js';
import { startChromium, startFirefox } from './puppeteer.js';
import { startWebKit } from './webkit.js';

const STARTERS = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };

/** The browser that the tests of `engines/` run in. `ENGINE` chooses it. */
export const engine = (process.env.ENGINE ?? 'chromium') as keyof typeof STARTERS;

export type OpenPage = (url: string, viewport?: Viewport) => Promise<EnginePage>;

/**
 * Gives a test file one page, and the function that loads an address in it. An error on the page
 * fails the test, unless the test takes it. Without Chromium its tests are skipped, but a browser that
 * was asked for by name must be there.
 */
export function useEngine(): OpenPage {
  if (!(engine in STARTERS)) throw new Error(`ENGINE must be one of ${Object.keys(STARTERS)}.`);
  const isMissing = !process.env.ENGINE && !findChromium();
  let driver: Driver | undefined;
  let page: EnginePage;

  beforeAll(async () => {
    if (isMissing) return;
    driver = await STARTERS[engine]();
    page = new EnginePage(driver);
  });
  beforeEach(({ skip }) => skip(isMissing));
  afterAll(() => driver?.close());

  return async (url, viewport = { width: 800, height: 600 }) => {
    await page.setViewportSize(viewport);
    await page.goto(url);
    onTestFinished(async () => expect(await page.takeErrors()).toEqual([]));
    return page;
  };
}
