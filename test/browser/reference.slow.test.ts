import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useSite } from './support/site.js';

const site = useSite();

test('the index leads to a function, and its signature to its types', async () => {
  const { page, errors } = await site.open('/reference/');
  await page.getByRole('main').getByRole('link', { name: 'arcLength', exact: true }).click();
  await page.locator('[data-example="reference/arc-length"] svg').first().waitFor();
  await page.locator('.declaration').getByRole('link', { name: 'TravelPose' }).click();
  await page.getByRole('heading', { name: 'TravelPose', level: 1 }).waitFor();
  expect(await page.getByRole('rowheader').allTextContents()).toContainEqual(
    expect.stringContaining('travelled'),
  );
  expect(errors).toEqual([]);
});

test('each operator has a diagram whose marbles stay apart on a phone', async () => {
  const { page } = await site.open('/reference/', { viewport: { width: 360, height: 740 } });
  const routes = await page.$$eval('#operators ~ dl', ([list]) =>
    [...list.querySelectorAll('a')].map(({ href }) => href),
  );
  expect(routes).toHaveLength(readdirSync('src/lib/operators').length);

  for (const route of routes) {
    await page.goto(route);
    await page.evaluate(() => document.fonts.ready);
    const boxes = await page.$$eval('.marble', (marbles) =>
      marbles.map((marble) => marble.getBoundingClientRect().toJSON()),
    );
    const touch = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.length, route).toBeGreaterThan(4);
    expect
      .soft(
        boxes.filter((a) => boxes.some((b) => touch(a, b))),
        route,
      )
      .toEqual([]);
  }
});

test('the page of errors shows the message that each call causes', async () => {
  const { page } = await site.open('/docs/errors/');
  expect(await page.locator('[data-code=invalid-tick]').textContent()).toContain('found -3');
});
