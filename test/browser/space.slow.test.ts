import { expect, test } from 'vitest';
import { useSite } from './support/site.js';

const site = useSite();
const COASTER = '[data-example="space/coaster"]';
const open = (prepare) => site.open('/docs/space/', { reducedMotion: 'reduce', prepare });

/** Runs inside the page. Steps the ride, half a second at a time, until the train is in a state. */
async function rideUntil(frame, state) {
  const readout = frame.querySelector('[data-readout=train]');
  for (let batch = 0; batch < 100 && !readout.textContent.includes(state); batch++) {
    for (let step = 0; step < 30; step++) frame.querySelector('[aria-label=Step]').click();
    await new Promise((done) => setTimeout(done));
  }
  return readout.textContent;
}

/** Runs inside the page. For each rider's view: whether the yellow front car is in the lower half. */
function carIsBelow(frame) {
  return [...frame.querySelectorAll('canvas')].slice(1).map((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let balance = 0;
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue] = data.subarray(at, at + 3);
      if (red > green && green > 0.7 * red && blue < 0.5 * red) balance += at - data.length / 2;
    }
    return balance > 0;
  });
}

test('in the loop lookAt flips and the quaternion does not, and the train stops at its station', async () => {
  const { page, errors } = await open();
  const frame = page.locator(COASTER);
  await frame.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await expect.poll(() => frame.locator('canvas[data-drawn]').count()).toBe(3);
  expect(await frame.evaluate(carIsBelow)).toEqual([true, true]);

  expect(await frame.evaluate(rideUntil, 'upside down')).toContain('upside down');
  // On to the top of the loop.
  await frame.locator('[aria-label=Step]').evaluate((button) => {
    for (let step = 0; step < 45; step++) button.click();
  });
  await expect.poll(() => frame.evaluate(carIsBelow)).toEqual([false, true]);

  expect(await frame.evaluate(rideUntil, 'boarding')).toContain('boarding');
  expect(await frame.locator('[data-readout=speed]').innerText()).toMatch(/\b0 m\/s/);
  expect(errors).toEqual([]);
});

test('without WebGL the ride runs as a sketch', async () => {
  const { page, errors } = await open((page) =>
    page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null)),
  );
  const frame = page.locator(COASTER);
  const train = frame.locator('[data-stage] svg path').nth(1);
  const before = await train.getAttribute('d');
  await frame.evaluate(rideUntil, 'upside down');
  expect(await train.getAttribute('d')).not.toBe(before);
  expect(errors).toEqual([]);
});
