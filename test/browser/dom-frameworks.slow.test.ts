import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { parseSvgPath } from 'wayline';
import { findRed } from './fixtures/dom/pixels.js';
import { frameworks } from './fixtures/frameworks/plugins.js';
import { useFixture } from './support/fixture.js';

const fixture = useFixture('frameworks', [frameworks]);

const PLANE = 'svg path + path';
const route = parseSvgPath('M40 100C40-20 360-20 360 100S40 220 40 100Z');

async function run(name: string) {
  const { page, errors } = await fixture.open();
  onTestFinished(() => expect(errors).toEqual([]));
  return { page, app: await page.evaluateHandle((each) => start(each), name) };
}

async function expectToChange(page: Page, selector: string) {
  const markup = () => page.locator(selector).evaluate((element) => element.outerHTML);
  const before = await markup();
  await expect.poll(markup).not.toBe(before);
}

test.each([
  ['react', 'output'],
  ['vue', '#directed'],
  ['angular', 'app-moon'],
])('the %s examples move, stop in place for a speed of 0, and let go', async (name, other) => {
  const { page, app } = await run(name);
  const place = async () => {
    const [x, y] = (await page.getAttribute(PLANE, 'transform'))!.match(/-?[\d.]+/g)!.map(Number);
    return { x, y };
  };
  await expectToChange(page, other);
  await expectToChange(page, PLANE);
  await expectToChange(page, PLANE);

  await app.evaluate((each) => each.setSpeed!(0));
  const holdsStill = async () => {
    const before = await place();
    await page.evaluate(() => framesRequested());
    return before.x === (await place()).x;
  };
  await expect.poll(holdsStill).toBe(true);
  expect(route.nearest(await place()).gap).toBeLessThan(0.01);
  expect(await place()).not.toEqual({ x: 40, y: 100 });

  await app.evaluate((each) => each.setSpeed!(120));
  await expectToChange(page, PLANE);
  expect(await page.evaluate(() => framesRequested())).toBeGreaterThan(0);
  await app.evaluate((each) => each.destroy());
  await expect.poll(() => page.evaluate(() => framesRequested())).toBe(0);
});

test('the plain DOM example moves', async () => {
  const { page } = await run('dom');
  await expectToChange(page, '#moon');
});

test("the PixiJS example is drawn where the ticker's time puts it, and lets go", async () => {
  const { page, app } = await run('pixi');
  await app.evaluate((each) => each.advance(1500));
  const drawn = await findRed(page);
  const { x, y } = route.at(120 * 1.5);
  // The triangle's centroid is 1.33 behind its origin.
  expect(Math.hypot(drawn.x - x, drawn.y - y)).toBeCloseTo(1.33, 0);

  expect(await app.evaluate((each) => each.listeners())).toBe(1);
  expect(await app.evaluate((each) => (each.destroy(), each.listeners()))).toBe(0);
});
