import type { Locator, Page } from 'playwright-core';

/** Waits for the page to draw some frames. */
export async function frames(page: Page, count: number): Promise<void> {
  await page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);
}

/** A button on an example's own bar. */
export const tool = (example: Locator, name: string): Locator =>
  example.locator(`:scope > .bar > [aria-label="${name}"]`);

/** Counts the page's requests for animation frames in `window.frameRequests`. */
export async function countFrameRequests(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const request = window.requestAnimationFrame;
    window.frameRequests = 0;
    window.requestAnimationFrame = (callback) => (window.frameRequests++, request(callback));
  });
}

/** Whether the page asks for frames of its own while five are drawn. Needs `countFrameRequests`. */
export function isAnimating(page: Page): Promise<boolean> {
  return page.evaluate(async () => {
    const before = window.frameRequests;
    for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
    return window.frameRequests - before > 5;
  });
}
