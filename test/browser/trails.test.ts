import { expect, test } from 'vitest';
import { figure, onScreen, readout, track } from './support/figure.js';
import { useSite } from './support/site.js';

const site = useSite();

const bodyOf = (snake) =>
  snake
    .locator(':scope > circle')
    .evaluateAll((parts) =>
      parts.map(({ cx, cy }) => ({ x: cx.baseVal.value, y: cy.baseVal.value })),
    );

test('the snake follows a finger round a corner, which the leash cuts', async () => {
  const { page, errors } = await site.open('/docs/trails/', {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    reducedMotion: 'reduce',
  });
  const example = await figure(page, 'trails/snake');
  const stage = example.getByRole('application').last();
  const scrolled = await page.evaluate(() => scrollY);

  // Leftward along y = 220, and then up x = 40.
  const along = Array.from({ length: 13 }, (_, i) => ({ x: 280 - 20 * i, y: 220 }));
  const up = Array.from({ length: 8 }, (_, i) => ({ x: 40, y: 200 - 20 * i }));
  const input = await page.context().newCDPSession(page);
  for (const [i, point] of [...along, ...up].entries()) {
    const touchPoints = [await onScreen(stage, point)];
    await input.send('Input.dispatchTouchEvent', {
      type: i ? 'touchMove' : 'touchStart',
      touchPoints,
    });
  }
  await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });

  const head = (await track(example, '[data-head]', 5)).at(-1);
  expect(Math.hypot(head.x - 40, head.y - 60)).toBeLessThan(1);

  const [leash, snake] = await Promise.all(
    (await example.locator('[data-snake]').all()).map(bodyOf),
  );
  const stray = (body) =>
    Math.max(...body.map(({ x, y }) => Math.min(Math.abs(x - 40), Math.abs(y - 220))));
  expect(snake).toHaveLength(24);
  expect(stray(snake)).toBeLessThan(1);
  expect(stray(leash)).toBeGreaterThan(10);
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  expect(errors).toEqual([]);
});

test('the wrapping snake lies across the edge, and grows when it eats', async () => {
  const { page, errors } = await site.open('/docs/trails/', { reducedMotion: 'reduce' });
  const example = await figure(page, 'trails/wrap');
  const [torn, snake] = await example.locator('[data-snake]').all();
  const leftBehind = async (snake) => (await bodyOf(snake)).filter(({ x }) => x > 240).length;

  expect((await track(example, '[data-head]', 90)).at(-1).x).toBeLessThan(60);
  expect(await leftBehind(snake)).toBeGreaterThan(3);
  expect(await leftBehind(torn)).toBe(0);

  await track(example, '[data-head]', 40);
  expect(await readout(example, 'Apples')).toBe('1');
  expect(await bodyOf(snake)).toHaveLength(13);
  expect(errors).toEqual([]);
});

test('the shunting engine pushes its wagons back the way they came', async () => {
  const { page, errors } = await site.open('/docs/trails/', { reducedMotion: 'reduce' });
  const example = await figure(page, 'trails/shunt');
  const out = await track(example, '[data-carriage]', 40);
  await example.getByRole('slider').fill('-110');
  const back = await track(example, '[data-carriage]', 20);

  expect(out[39].x - out[19].x).toBeGreaterThan(20);
  expect(back[19].x).toBeCloseTo(out[19].x, 1);
  expect(await readout(example, 'pose.speed')).toBe('-110');
  expect(errors).toEqual([]);
});
