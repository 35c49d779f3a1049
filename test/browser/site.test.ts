import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seriousViolations } from './support/axe.js';
import { countFrameRequests, isAnimating, tool } from './support/examples.js';
import { useSite } from './support/site.js';

const site = useSite();
const START = '/docs/getting-started/';
const PHONE = { viewport: { width: 360, height: 740 } };

test('the car on the landing page moves and changes frame, with no console error', async () => {
  const { page, errors } = await site.open('/');
  const lap = page.locator('[data-example=lap]');
  await lap.scrollIntoViewIfNeeded();
  const car = lap.locator('[data-car]');

  for (const attribute of ['transform', 'data-frame']) {
    const before = await car.getAttribute(attribute);
    await expect.poll(() => car.getAttribute(attribute)).not.toBe(before);
  }
  expect(errors).toEqual([]);
});

test('without scripts an example shows a still frame', async () => {
  const { page } = await site.open(START, { javaScriptEnabled: false });
  const car = page.locator('[data-example=lap] [data-car]');

  expect(await car.isVisible()).toBe(true);
  expect(await car.getAttribute('transform')).toMatch(/^translate\([\d.]+ [\d.]+\)$/);
});

test('an example asks for no frames while off screen, or once its page is left', async () => {
  const { page } = await site.open(START, {
    prepare: countFrameRequests,
    viewport: { width: 1280, height: 400 },
  });
  const lap = page.locator('[data-example=lap]');

  await lap.scrollIntoViewIfNeeded();
  await expect.poll(() => isAnimating(page)).toBe(true);
  await page.locator('footer').scrollIntoViewIfNeeded();
  await expect.poll(() => isAnimating(page)).toBe(false);
  await lap.scrollIntoViewIfNeeded();
  await tool(lap, 'Inspect').click();
  await expect.poll(() => isAnimating(page)).toBe(true);

  await page.getByRole('link', { name: 'Docs', exact: true }).click();
  await page.getByRole('heading', { name: 'The manual' }).waitFor();
  expect(await isAnimating(page)).toBe(false);
});

test("an example's copy button gives the very file that runs", async () => {
  const { page } = await site.open(START, { permissions: ['clipboard-read', 'clipboard-write'] });
  const lap = page.locator('[data-example=lap]');

  await tool(lap, 'Code').click();
  await tool(lap, 'Inspect').click();
  await lap.getByRole('button', { name: 'Copy' }).click();
  await lap.getByRole('button', { name: 'Copied' }).waitFor();

  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    readFileSync('content/examples/lap.svelte', 'utf8').trimEnd(),
  );
  expect(await seriousViolations(page)).toEqual([]);
});

test('a chosen theme is kept, and applies before any script is fetched', async () => {
  const { page } = await site.open('/docs/', { colorScheme: 'light' });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();

  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  const dark = await background();
  await page.route('**/*.js', (route) => route.abort());
  await page.reload();

  expect(dark).not.toBe(light);
  expect(await background()).toBe(dark);
});

test('search loads on demand and works by keyboard', async () => {
  const requests = [];
  const { page, errors } = await site.open('/docs/', {
    prepare: (page) => page.on('request', (request) => requests.push(request.url())),
  });
  expect(requests.join()).not.toContain('search.json');

  await page.keyboard.press('/');
  await page.getByRole('combobox').fill('<zzzzzz>');
  await page.getByText('Nothing matches “<zzzzzz>”.').waitFor();
  await page.getByRole('combobox').fill('sprite');
  await page.keyboard.press('ArrowDown');
  const second = page.getByRole('option').nth(1);
  expect(await second.getAttribute('aria-selected')).toBe('true');
  expect(await seriousViolations(page)).toEqual([]);

  const target = await second.evaluate((link) => link.href);
  await page.keyboard.press('Enter');
  await page.waitForURL(target);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(errors).toEqual([]);
});

test('search says so when its index cannot be loaded, and tries again', async () => {
  const { page } = await site.open('/docs/');
  await page.route('**/search.json', (route) => route.abort(), { times: 1 });

  await page.keyboard.press('Control+k');
  await page.getByText('The index could not be loaded.').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox').fill('geting started');

  expect(await page.getByRole('option').first().textContent()).toContain('Getting started');
});

test('the outline links to headings and marks the one being read', async () => {
  const { page } = await site.open(START);
  const link = page.getByRole('navigation', { name: 'On this page' }).getByRole('link').nth(1);

  await link.click();

  await expect.poll(() => link.getAttribute('aria-current')).toBe('location');
  expect(await page.locator(':target').textContent()).toBe(await link.textContent());
});

test('on a phone the contents fold away, and pages link to their neighbours', async () => {
  const { page } = await site.open('/docs/', PHONE);
  const link = page
    .getByRole('navigation', { name: 'Pages' })
    .getByRole('link', { name: 'Getting started' });
  expect(await link.isVisible()).toBe(false);

  await page.getByRole('button', { name: 'Contents' }).click();
  await link.click();
  await link.waitFor({ state: 'hidden' });
  await page.locator('a[rel=next]').click();
  await page.locator(`a[rel=prev][href$="${START}"]`).click();

  await page.waitForURL(site.url(START));
});

test.for(['/no/such/page/', '/docs/nothing/'])('%s shows the 404 page', async (route) => {
  const { page } = await site.open(route, PHONE);

  expect(await page.locator('main').textContent()).toContain('There is no page at this address.');
  expect(await seriousViolations(page)).toEqual([]);
});
