import { expect, test } from 'vitest';
import { seriousViolations } from './support/axe.js';
import { figure, readout, track } from './support/figure.js';
import { useSite } from './support/site.js';

const site = useSite();

const FORK = { x: 168, y: 90 };
const SPIN_TICKS = 56;

async function openGame(spin) {
  const { page, errors } = await site.open('/docs/boards/', { reducedMotion: 'reduce' });
  await page.evaluate((spin) => {
    Math.random = () => (spin - 0.5) / 6;
  }, spin);
  const game = await figure(page, 'boards/game');
  return {
    page,
    errors,
    game,
    wheel: game.getByRole('button', { name: 'Spin' }),
    choices: game.getByRole('button', { name: /road, worth/ }),
    drive: (ticks) => track(game, '[data-car]', ticks),
  };
}

test.for([
  ['Ridge', -1, '4'],
  ['Shore', 1, '-2'],
])('the car waits at the fork, and then takes the %s road', async ([road, side, coins]) => {
  const { errors, game, wheel, choices, drive } = await openGame(6);

  await wheel.click();
  const setOff = await drive(SPIN_TICKS + 10);
  expect(setOff.at(-1).x).toBeGreaterThan(setOff[0].x);
  expect(await choices.count()).toBe(0);

  expect((await drive(90)).slice(-30)).toEqual(Array(30).fill(FORK));
  expect(await choices.count()).toBe(2);
  expect(await wheel.isDisabled()).toBe(true);

  await game.getByRole('button', { name: road }).click();
  const arm = await drive(70);
  expect(arm.filter(({ y }) => Math.sign(y - FORK.y) !== side)).toEqual([]);
  expect(await readout(game, 'Coins')).toBe(coins);
  expect(await choices.count()).toBe(0);
  expect(errors).toEqual([]);
});

test('a whole game can be played by keyboard, and begun again', async () => {
  const { page, errors, game, wheel, choices, drive } = await openGame(6);
  const status = game.getByRole('status');
  const news = [];

  await wheel.focus();
  for (let turn = 0; turn < 10 && !news.at(-1)?.startsWith('Home'); turn++) {
    if (await choices.count()) await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await drive(SPIN_TICKS + 110);
    news.push(await status.innerText());
  }

  expect(news).toEqual([
    'A fork, with 3 to go. Pick where to land.',
    'You win 4. Spin again.',
    'You win 1. Spin again.',
    'Everyone stops here. Spin again.',
    'A fork, with 3 to go. Pick where to land.',
    'You win 2. Spin again.',
    'Nothing here. Spin again.',
    'Home, with a score of 7.',
  ]);
  expect(await wheel.isDisabled()).toBe(true);

  await game.getByRole('button', { name: 'New game' }).click();
  expect(await drive(1)).toEqual([{ x: 44, y: 96 }]);
  expect(await readout(game, 'Coins')).toBe('0');
  expect(errors).toEqual([]);
});

test('all 200 cars park once the spinning stops', async () => {
  const { page } = await site.open('/docs/boards/');
  const fleet = await figure(page, 'boards/fleet');
  const moving = () =>
    expect.poll(async () => +(await readout(fleet, 'Moving')), { timeout: 90_000 });

  await moving().toBeGreaterThan(20);
  await fleet.getByLabel('Keep spinning').uncheck();
  await moving().toBe(0);
});

test('the choice at a fork is accessible', async () => {
  const { page, wheel, choices, drive } = await openGame(6);
  await wheel.click();
  await drive(SPIN_TICKS + 60);
  expect(await choices.count()).toBe(2);
  expect(await seriousViolations(page)).toEqual([]);
});
