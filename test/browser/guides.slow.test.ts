// The guides show a naive way failing beside Wayline's. These check that both halves are true.
import { expect, test } from 'vitest';
import { tool } from './support/examples.js';
import { useSite } from './support/site.js';

const site = useSite();

/** Opens a page with its figures paused, and gives a way to pick one. */
async function open(slug) {
  const { page } = await site.open(`/docs/${slug}/`, { reducedMotion: 'reduce' });
  return (name) => page.locator(`[data-example="${name}"]`);
}

/** Steps a figure, and gives what `read` finds in each of its stages after every tick. */
async function film(figure, ticks, read) {
  await tool(figure, 'Play').waitFor();
  return figure.evaluate(
    async (frame, [ticks, source]) => {
      const read = eval(source);
      const stages = [...frame.querySelectorAll('[data-stage]')];
      const films = stages.map(() => []);
      for (let i = 0; i < ticks; i++) {
        frame.querySelector(':scope > .bar > [aria-label=Step]').click();
        await scheduler.postTask(() => {});
        stages.forEach((stage, at) => films[at].push(read(stage)));
      }
      return films;
    },
    [ticks, String(read)],
  );
}

/** The values that each of a figure's plots draws, read back from its line. */
const plots = (figure) =>
  figure.locator('[data-plot]').evaluateAll((all) =>
    all.map((plot) => {
      const [min, max, top, height] = plot.dataset.scale.split(' ').map(Number);
      const line = plot.querySelector('path[fill=none]').getAttribute('d');
      return [...line.matchAll(/ ([^L]+)/g)].map(
        ([, y]) => max - ((y - top) / height) * (max - min),
      );
    }),
  );

const steps = (values) => values.slice(1).map((value, i) => value - values[i]);
const largestStep = (values) => Math.max(...steps(values).map(Math.abs));
const spread = (values) => Math.max(...values) / Math.min(...values);
const gap = ([ax, ay], [bx, by]) => Math.hypot(ax - bx, ay - by);

const carFrame = (stage) => Number(stage.querySelector('[data-car]').dataset.frame);
const carPlaces = (stage) =>
  [...stage.querySelectorAll('[data-car], [data-ship], [data-boat]')].map((car) => {
    const { e, f } = car.transform.baseVal[0].matrix;
    return [e, f];
  });

test('straight lines snap the heading, and a spline does not', async () => {
  const [lines, spline] = await plots((await open('splines'))('splines/continuity'));
  expect(largestStep(lines)).toBeGreaterThan(1.5);
  expect(largestStep(spline)).toBeLessThan(0.5);
});

test('the nearest point leaps at a crossing unless it is tracked', async () => {
  const [anywhere, tracked] = await plots((await open('paths'))('paths/nearest'));
  expect(largestStep(anywhere)).toBeGreaterThan(300);
  expect(largestStep(tracked)).toBeLessThan(5);
});

test('stepping t and a table of chords give uneven speeds, and a path an even one', async () => {
  const figure = await open('constant-speed');
  const [byT, byDistance] = await plots(figure('constant-speed/stepping'));
  const [byTable, byPath] = await plots(figure('constant-speed/table'));

  expect(spread(byT)).toBeGreaterThan(4);
  expect(spread(byTable)).toBeGreaterThan(1.2);
  expect(spread(byDistance)).toBeLessThan(1.01);
  expect(spread(byPath)).toBeLessThan(1.01);
});

test('on a slow clock, chasing points falls behind and adding up distance does not', async () => {
  const figure = (await open('constant-speed'))('constant-speed/frame-rate');
  const [chasing, adding] = await film(figure, 240, (stage) =>
    [...stage.querySelectorAll('circle')]
      .slice(-2)
      .map((c) => [c.cx.baseVal.value, c.cy.baseVal.value]),
  );
  const closest = (run) => Math.min(...run.slice(-24).map(([ring, ball]) => gap(ring, ball)));

  expect(closest(chasing)).toBeGreaterThan(30);
  expect(closest(adding)).toBeLessThan(2);
});

test('a new speed moves the car that multiplies, and not the one with a live speed', async () => {
  const figure = (await open('playback'))('playback/speed');
  const before = await film(figure, 60, carPlaces);
  await figure.getByRole('slider').fill('240');
  const after = await film(figure, 1, carPlaces);
  const [multiplied, live] = before.map((run, i) => gap(run.at(-1)[0], after[i][0][0]));

  expect(multiplied).toBeGreaterThan(80);
  expect(live).toBeCloseTo(4, 1);
});

test('a test of closeness misses waypoints, and `passed` misses none', async () => {
  const figure = (await open('playback'))('playback/waypoints');
  const [close, passed] = await film(figure, 500, (stage) =>
    Number(/Missed: (\d+)/.exec(stage.textContent)[1]),
  );
  expect(Math.max(...close)).toBeGreaterThan(3);
  expect(Math.max(...passed)).toBe(0);
});

test('a seek reports no stop, a skip reports the rest, and a seek works after arrival', async () => {
  const figure = (await open('playback'))('playback/seek');
  const lit = () => figure.locator('circle[fill="var(--green)"]').count();
  const x = async () => (await figure.evaluate(carPlaces))[0][0];

  await figure.getByRole('button', { name: 'Seek to 60%' }).click();
  await expect.poll(x).toBeGreaterThan(320);
  expect(await lit()).toBe(0);

  await figure.getByText('Skip', { exact: true }).click();
  await expect.poll(lit).toBe(2);

  await figure.getByRole('button', { name: 'Seek to 0' }).click();
  await expect.poll(x).toBe(55);
});

test('a heading from positions flips in reverse, and one from the path holds', async () => {
  const figure = (await open('facing'))('facing/heading');
  const [guessed, known] = await film(figure, 150, carFrame);
  const turns = (run) => steps(run).map((step) => Math.min(Math.abs(step), 38 - Math.abs(step)));

  expect(Math.max(...turns(guessed))).toBeGreaterThanOrEqual(18);
  expect(Math.max(...turns(known))).toBe(1);
});

test('hysteresis as large as the tremble stops the flicker', async () => {
  const figure = (await open('facing'))('facing/hysteresis');
  await figure.getByRole('slider').fill('0.06');
  const reversals = (run) =>
    steps(steps(run.map(Math.round)).filter(Boolean)).filter(Boolean).length;
  const [nearest, held] = await plots(figure);

  expect(reversals(nearest)).toBeGreaterThan(20);
  expect(reversals(held)).toBe(1);
});

test('every ship of the formation reaches a slot of its own, facing down', async () => {
  const figure = (await open('formation'))('recipes/formation');
  const [run] = await film(figure, 240, (stage) =>
    [...stage.querySelectorAll('[data-ship]')].map(({ transform: { baseVal } }) =>
      [baseVal[0].matrix.e, baseVal[0].matrix.f, baseVal[1].angle].map(Math.round).join(),
    ),
  );
  const slots = [200, 248, 296, 344, 392, 440].flatMap((x) =>
    [40, 80, 120].map((y) => `${x},${y},90`),
  );
  expect(run.at(-1).toSorted()).toEqual(slots.toSorted());
});

test("a stopped tank's tracks stand still while its turret turns to the target", async () => {
  const figure = (await open('tank'))('recipes/tank');
  const read = (stage) => ({
    hull: stage.querySelector('[data-hull]').outerHTML,
    aim: stage.querySelector('[data-turret]').transform.baseVal[0].angle,
  });
  await film(figure, 30, read);
  await figure.getByRole('slider').fill('0');
  for (let i = 0; i < 6; i++) await figure.locator('[data-handle]').press('Shift+ArrowDown');
  const [run] = await film(figure, 60, read);

  expect(run.at(-1).hull).toBe(run[0].hull);
  expect(run.at(-1).aim - run[0].aim).toBeGreaterThan(10);
});

test('the boat is at each stop when its chapter is in view, in either direction', async () => {
  const figure = (await open('scroll-journey'))('recipes/voyage');
  for (const [chapter, stop] of [
    [2, [355, 150]],
    [4, [300, 300]],
    [1, [265, 62]],
  ]) {
    await figure
      .locator('.chapter')
      .nth(chapter)
      .evaluate((element) => element.scrollIntoView());
    await expect.poll(async () => gap((await figure.evaluate(carPlaces))[0], stop)).toBeLessThan(2);
  }
});

test('no two cars touch in a lap of overtaking', async () => {
  const figure = (await open('traffic'))('recipes/traffic');
  const [run] = await film(figure, 900, carPlaces);
  const gaps = run.flatMap((cars) =>
    cars.flatMap((a, i) => cars.slice(0, i).map((b) => gap(a, b))),
  );

  // Lanes are 28 apart, and cars in one lane keep much further off than that.
  expect(gaps.reduce((least, next) => Math.min(least, next))).toBeGreaterThan(27);
});
