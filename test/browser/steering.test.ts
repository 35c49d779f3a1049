import { expect, test } from 'vitest';
import { figure, onScreen, readout, track } from './support/figure.js';
import { useSite } from './support/site.js';

const site = useSite();

const STEP = 170 / 60;
const TURN_TICKS = 80;

async function openFlight() {
  const { page, errors } = await site.open('/docs/steering/', { reducedMotion: 'reduce' });
  const game = await figure(page, 'steering/flight');
  return {
    errors,
    game,
    commit: () => game.getByRole('button', { name: 'Fly' }).click(),
    fly: (ticks) => track(game, '[data-plane] > g', ticks),
    async aim(point) {
      const { x, y } = await onScreen(game.getByRole('application'), point);
      await page.mouse.click(x, y);
    },
  };
}

test('a commit flies the previewed curve, turn after turn', async () => {
  const { errors, game, aim, commit, fly } = await openFlight();

  for (const target of [
    { x: 400, y: 330 },
    { x: 100, y: 100 },
    { x: 290, y: 150 },
  ]) {
    const [parked] = await fly(1);
    await aim(target);
    expect(await fly(3)).toEqual([parked, parked, parked]);

    // The browser's own measure of the drawn curve, which owes nothing to Wayline's.
    const previewed = await game.locator('[data-preview] path').evaluate(
      (path, [ticks, step]) =>
        Array.from({ length: ticks }, (_, tick) => {
          const { x, y } = path.getPointAtLength((tick + 1) * step);
          return { x, y };
        }),
      [TURN_TICKS, STEP],
    );
    await commit();
    const flown = await fly(TURN_TICKS);

    const gaps = flown.map(({ x, y }, i) => Math.hypot(x - previewed[i].x, y - previewed[i].y));
    expect(Math.max(...gaps)).toBeLessThan(0.5);
    expect(Math.hypot(flown.at(-1).x - parked.x, flown.at(-1).y - parked.y)).toBeGreaterThan(20);
  }
  expect(errors).toEqual([]);
});

test('a storm is announced, and costs a turn', async () => {
  const { game, aim, commit, fly } = await openFlight();
  await commit();
  await fly(TURN_TICKS);
  expect(await readout(game, 'Stars')).toBe('1/6');

  await aim({ x: 255, y: 165 });
  expect(await game.getByRole('status').innerText()).toBe('That storm will cost a turn.');
  await commit();
  expect(await readout(game, 'Turns')).toBe('3');
});

test('the flight can be won without meeting a storm', async () => {
  const { errors, game, aim, commit, fly } = await openFlight();
  const tour = [
    [160, 255],
    [130, 88],
    [280, 60],
    [400, 90],
    [530, 115],
    [545, 220],
    [490, 310],
    [330, 320],
  ];
  for (const [x, y] of tour) {
    await aim({ x, y });
    await commit();
    await fly(TURN_TICKS);
  }
  expect(await game.getByRole('status').innerText()).toBe('Every star, in 8 turns.');
  expect(errors).toEqual([]);
});

test('the planned missile hits the near target that the naive one circles', async () => {
  const { page } = await site.open('/docs/steering/', { reducedMotion: 'reduce' });
  const example = await figure(page, 'steering/missile');
  const dart = (n) => `[data-stage]:nth-child(${n}) svg > g:not([data-handle])`;
  const miss = ({ x, y }) => Math.hypot(x - 150, y - 140);

  expect(Math.min(...(await track(example, dart(1), 600)).map(miss))).toBeGreaterThan(20);
  expect((await track(example, dart(2), 1)).map(miss)).toEqual([0]);
});
