// Fingers, pens and system settings, which only Chromium can be made to imitate.
import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { near } from './fixtures/dom/page.js';
import type { OpenOptions } from './support/browser.js';
import { useFixture } from './support/fixture.js';

const fixture = useFixture('dom');

async function open(html: string, options: OpenOptions = {}) {
  const watched = await fixture.open('', { viewport: { width: 800, height: 600 }, ...options });
  onTestFinished(() => expect(watched.errors).toEqual([]));
  await watched.page.evaluate((markup) => document.body.setHTMLUnsafe(markup), html);
  return watched;
}

const PAD = '<div id="pad" style="width:400px;height:400px;margin-bottom:2000px"></div>';

const record = (page: Page, source: 'pointerPosition' | 'pointerPresses') =>
  page.evaluateHandle(
    (name) => dom[name]($('#pad')).subscribe((point) => seen.push(point)),
    source,
  );
const recorded = (page: Page) => page.evaluate(() => settled().then(() => seen));

/** Drags a finger up the pad, as for scrolling down. */
async function swipe(page: Page) {
  await page.evaluate(() => settled());
  const devtools = await page.context().newCDPSession(page);
  for (const y of [350, 300, 200, 100]) {
    const type = y === 350 ? 'touchStart' : 'touchMove';
    await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: 50, y }] });
  }
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

describe('pointerPosition', () => {
  test('follows a pen', async () => {
    const { page } = await open(PAD);
    await record(page, 'pointerPosition');
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Input.dispatchMouseEvent', {
      type: 'mouseMoved',
      pointerType: 'pen',
      x: 12,
      y: 34,
    });
    expect(await recorded(page)).toEqual([near(12, 34)]);
  });

  test.each([
    ['HTML', PAD],
    [
      'a shape',
      '<svg width="400" height="2000" style="display:block"><rect id="pad" width="400" height="400"/></svg>',
    ],
  ])('follows a finger on %s, which then does not scroll the page', async (_, html) => {
    const { page } = await open(html, { hasTouch: true });
    await record(page, 'pointerPosition');
    await swipe(page);
    expect((await recorded(page)).at(-1)).toEqual(near(50, 100));
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test("leaves scrolling alone if the element's touch-action allows it", async () => {
    const { page } = await open(`<style>#pad { touch-action: pan-y }</style>${PAD}`, {
      hasTouch: true,
    });
    await record(page, 'pointerPosition');
    await swipe(page);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  });

  test('ignores a second finger', async () => {
    const { page } = await open(PAD, { hasTouch: true });
    await record(page, 'pointerPosition');
    const devtools = await page.context().newCDPSession(page);
    const fingers = [
      { id: 0, x: 10, y: 10 },
      { id: 1, x: 200, y: 200 },
    ];
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers });
    expect(await recorded(page)).toEqual([near(10, 10)]);
  });
});

describe('pointerPresses', () => {
  test('takes a Control-click on a Mac for a right click', async () => {
    const { page } = await open(PAD, { userAgent: 'Mozilla/5.0 (Macintosh)' });
    await record(page, 'pointerPresses');
    await page.mouse.click(1, 1);
    await page.keyboard.down('Control');
    await page.mouse.click(2, 2);
    expect(await recorded(page)).toEqual([near(1, 1)]);
  });

  test('counts a tap, but not a touch that scrolls', async () => {
    const { page } = await open(PAD, { hasTouch: true });
    await record(page, 'pointerPresses');
    await page.touchscreen.tap(20, 30);
    await swipe(page);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect(await recorded(page)).toEqual([near(20, 30)]);
  });

  test('counts a touch where it begins if the element does not scroll', async () => {
    const { page } = await open(`<style>#pad { touch-action: none }</style>${PAD}`, {
      hasTouch: true,
    });
    await record(page, 'pointerPresses');
    await swipe(page);
    expect(await recorded(page)).toEqual([near(50, 350)]);
  });
});

test('reducedMotion emits the preference at once, and again when it changes', async () => {
  const { page } = await open('', { reducedMotion: 'reduce' });
  expect(
    await page.evaluate(() => (dom.reducedMotion().subscribe((value) => seen.push(value)), seen)),
  ).toEqual([true]);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect.poll(() => recorded(page)).toEqual([true, false]);
});
