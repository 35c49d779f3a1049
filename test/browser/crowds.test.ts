import { expect, test } from 'vitest';
import { tool } from './support/examples.js';
import { figure, readout } from './support/figure.js';
import { useSite } from './support/site.js';

const site = useSite();

async function open(address, name) {
  const { page, errors } = await site.open(address, { reducedMotion: 'reduce' });
  const example = await figure(page, name);
  await tool(example, 'Play').waitFor();
  return { example, errors };
}

/** Steps an example. Gives the least gap between two of its `movers`, and how far each has gone. */
function run(example, movers, ticks) {
  return example.evaluate(
    async (frame, [movers, ticks]) => {
      const [last, gone] = [new Map(), new Map()];
      const between = (a, b) => Math.hypot(a.e - b.e, a.f - b.f);
      let closest = Infinity;
      for (let tick = 0; tick < ticks; tick++) {
        frame.querySelector(':scope > .bar > [aria-label=Step]').click();
        await scheduler.postTask(() => {});
        const places = [...frame.querySelectorAll(movers)].map((mover) => {
          const { e, f } = mover.transform.baseVal[0].matrix;
          gone.set(mover, (gone.get(mover) ?? 0) + between({ e, f }, last.get(mover) ?? { e, f }));
          last.set(mover, { e, f });
          return { e, f };
        });
        for (const [index, a] of places.entries()) {
          for (const b of places.slice(0, index)) closest = Math.min(closest, between(a, b));
        }
      }
      return { closest, gone: [...gone.values()] };
    },
    [movers, ticks],
  );
}

// A car is three quarters as long as its frame is wide.
test('no two cars in the town touch, and every one gets about', async () => {
  const { example, errors } = await open('/', 'home/town');
  const { closest, gone } = await run(example, '[data-car]', 1200);
  expect(closest).toBeGreaterThan(0.75 * 56);
  expect(Math.min(...gone)).toBeGreaterThan(1500);
  expect(errors).toEqual([]);
});

test('cars queue at the red light without touching, and drive off on green', async () => {
  const { example } = await open('/docs/traffic/', 'crowds/queue');
  expect((await run(example, '[data-car]', 600)).closest).toBeGreaterThan(0.75 * 48);
  expect(Math.max(...(await run(example, '[data-car]', 10)).gone)).toBe(0);
  await example.getByRole('switch').click();
  expect(Math.min(...(await run(example, '[data-car]', 30)).gone)).toBeGreaterThan(20);
});

test('in tower defence, kills earn gold, and gold builds towers', async () => {
  const { example, errors } = await open('/docs/tower-defence/', 'recipes/tower-defence');
  const [towers, beetles] = ['[data-tower]', '[data-beetle]'].map((each) => example.locator(each));
  expect([await towers.count(), await beetles.count()]).toEqual([2, 6]);
  await example.getByRole('button', { name: 'Build on site 3' }).click();
  expect([await towers.count(), await readout(example, 'Gold')]).toEqual([3, '0']);

  await run(example, '[data-beetle]', 900);
  expect(await beetles.count()).toBe(0);
  expect([await readout(example, 'Gold'), await readout(example, 'Lives')]).toEqual(['6', '10']);
  await example.getByRole('button', { name: 'Next wave' }).click();
  expect(await beetles.count()).toBe(7);
  expect(errors).toEqual([]);
});
