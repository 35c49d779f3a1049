import { describe, expect, test } from 'vitest';
import { site } from '../../scripts/site/plugin.js';
import { frames, tool } from './support/examples.js';
import { exercise } from './support/exercise.js';
import { useFixture } from './support/fixture.js';

const fixture = useFixture('frame', [site()]);
const open = (query, options?) => fixture.open(`?${query}`, options);
const PAUSED = { reducedMotion: 'reduce' };

const frameOf = (page, name) => page.locator(`[data-example=${name}]`);
const readout = async (page, label) =>
  (await page.locator(`[data-readout=${label}] b`).textContent()).trim();
const time = async (page) => Number(await readout(page, 'time'));

describe('the clock', () => {
  test('pauses, steps by a sixtieth of a second, restarts and plays again', async () => {
    const { page } = await open('kit');
    const kit = frameOf(page, 'kit');
    await expect.poll(() => time(page)).toBeGreaterThan(0);

    await tool(kit, 'Pause').click();
    const pausedAt = await time(page);
    await frames(page, 5);
    expect(await time(page)).toBe(pausedAt);

    await tool(kit, 'Step').click();
    expect((await time(page)) - pausedAt).toBeCloseTo(1000 / 60, 2);

    await tool(kit, 'Restart').click();
    expect(await time(page)).toBe(0);

    await tool(kit, 'Play').click();
    await expect.poll(() => time(page)).toBeGreaterThan(0);
  });

  test('runs at a quarter speed in slow motion', async () => {
    const { page } = await open('kit', { prepare: (page) => page.clock.install({ time: 0 }) });
    await expect.poll(() => time(page)).toBeGreaterThan(0);
    await page.clock.pauseAt(3_600_000);
    const timeOver = async (ms) => {
      const before = await time(page);
      await page.clock.runFor(ms);
      return (await time(page)) - before;
    };

    await timeOver(160);
    expect(await timeOver(1600)).toBeCloseTo(1600, 1);
    await tool(frameOf(page, 'kit'), 'Slow motion').dispatchEvent('click');
    await timeOver(160);
    expect(await timeOver(1600)).toBeCloseTo(400, 1);
  });

  test('starts paused under reduced motion, and says so', async () => {
    const { page } = await open('kit', PAUSED);
    await tool(frameOf(page, 'kit'), 'Play').waitFor();
    await frameOf(page, 'kit').getByText('Paused').waitFor();
    await frames(page, 5);
    expect(await time(page)).toBe(0);
  });
});

test('the inspector draws a marble for each emission, and shows the latest', async () => {
  const { page } = await open('kit', PAUSED);
  const kit = frameOf(page, 'kit');
  const lane = kit.locator('[data-lane=time]');

  await tool(kit, 'Inspect').click();
  await tool(kit, 'Step').click({ clickCount: 3 });

  await expect.poll(() => lane.locator('[data-count]').textContent()).toBe('4');
  expect(await lane.locator('samp').textContent()).toBe('50');
  const marbles = (await lane.locator('.marbles').getAttribute('d')).match(/M[\d.]+/g);
  expect(new Set(marbles).size).toBe(4);
});

test.for(['script', 'effect', 'render', 'start', 'stream', 'subscriber', 'handler'])(
  'an error in the %s is shown in place, as text, and the page lives on',
  async (place) => {
    const { page, errors } = await open(`faulty:${place}&kit:${place}`);
    if (place === 'handler') await page.getByRole('button', { name: 'Press' }).click();

    const alert = frameOf(page, 'faulty').getByRole('alert');
    expect(await alert.textContent()).toContain(`<b>${place}</b> broke`);
    const failedAt = await time(page);
    await expect.poll(() => time(page)).toBeGreaterThan(failedAt);
    expect(errors).toEqual([]);
  },
);

test('restarting a failed example runs it again', async () => {
  const { page } = await open('faulty:handler');
  await page.getByRole('button', { name: 'Press' }).click();
  await page.getByRole('alert').waitFor();

  await tool(frameOf(page, 'faulty'), 'Restart').click();

  expect(await page.locator('.run circle').count()).toBe(1);
});

describe('the stage', () => {
  /** Where a point of the 200 by 100 stage is in the window. */
  async function onScreen(page, x, y) {
    const box = await page.getByRole('application').boundingBox();
    return { x: box.x + (x / 200) * box.width, y: box.y + (y / 100) * box.height };
  }

  test('has handles that follow the mouse, stay on the stage and do not press it', async () => {
    const { page } = await open('kit', { viewport: { width: 602, height: 900 } });
    const [from, to] = [await onScreen(page, 100, 50), await onScreen(page, 40, 130)];

    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();

    expect(await readout(page, 'point')).toBe('40 100');
    expect(await readout(page, 'pressed')).toBe('0 0');
  });

  test('has handles that follow a finger without scrolling the page', async () => {
    const { page } = await open('kit&faulty', {
      hasTouch: true,
      isMobile: true,
      viewport: { width: 402, height: 300 },
    });
    const session = await page.context().newCDPSession(page);
    const touch = async (type, ...points) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: points });

    await touch('touchStart', await onScreen(page, 100, 50));
    for (const y of [40, 30, 20, 10]) await touch('touchMove', await onScreen(page, 100, y));
    await touch('touchEnd');

    await expect.poll(() => readout(page, 'point')).toBe('100 10');
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test('works by keyboard', async () => {
    const { page } = await open('kit');
    await page.getByRole('application').waitFor();
    for (const key of ['Tab', 'ArrowLeft', 'Enter', 'Tab', 'ArrowDown', 'Shift+ArrowRight'])
      await page.keyboard.press(key);

    expect(await readout(page, 'pressed')).toBe('88 50');
    expect(await readout(page, 'point')).toBe('120 54');
  });

  test('redraws a paused canvas when the theme changes', async () => {
    const { page } = await open('kit', PAUSED);
    const centre = () =>
      page.locator('canvas').evaluate((canvas) =>
        canvas
          .getContext('2d')
          .getImageData(canvas.width / 2, canvas.height / 2, 1, 1)
          .data.join(),
      );

    await expect.poll(centre).toBe('19,33,30,255');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(centre).toBe('236,242,236,255');
  });
});

test.for([
  ['kit', []],
  ['faulty:slider', ['ignores "Unused 0"']],
  ['faulty:timer', ['moves while paused']],
  ['faulty:script', ['never changes', 'fails with Error: <b>script</b> broke', 'draws nothing']],
])(
  'the check that every page runs on its examples finds what is wrong with %s',
  async ([name, faults]) => {
    const { page } = await open(name);
    expect(await page.locator('[data-example]').evaluate(exercise)).toEqual(faults);
  },
);
