import { expect, test } from 'vitest';
import { tool } from './support/examples.js';
import { figure, readout } from './support/figure.js';
import { useSite } from './support/site.js';

const site = useSite();
const PATIENT = { timeout: 90_000 };

const inkedPixels = (example) =>
  example.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, i) => i % 4 === 3 && value > 0).length;
  });

function watchInstancedDraws() {
  const { prototype } = WebGL2RenderingContext;
  const draw = prototype.drawArraysInstanced;
  prototype.drawArraysInstanced = function (...args) {
    window.lastDraw = { gl: this, instances: args[3] };
    draw.apply(this, args);
  };
}

async function openCrowd(script) {
  const { page, errors } = await site.open('/docs/crowds/', {
    reducedMotion: 'reduce',
    prepare: (page) => page.addInitScript(script),
  });
  const example = await figure(page, 'crowd');
  await expect.poll(() => inkedPixels(example), PATIENT).toBeGreaterThan(10_000);
  return { page, errors, example };
}

test('the slider reaches 100,000 sprites, drawn in one call, and comes back', async () => {
  const { page, errors, example } = await openCrowd(watchInstancedDraws);
  const instances = () =>
    expect.poll(() => page.evaluate(() => window.lastDraw?.instances), PATIENT);
  const slider = example.getByRole('slider');
  await instances().toBe(1000);

  await slider.press('End');
  await instances().toBe(100_000);
  await tool(example, 'Step').click();
  expect(parseFloat(await readout(example, 'Update'))).toBeGreaterThan(0);
  expect(parseFloat(await readout(example, 'Draw'))).toBeGreaterThan(0);

  await slider.press('Home');
  await instances().toBe(1000);
  expect(await example.getByText('WebGL 2 is not available').count()).toBe(0);
  expect(errors).toEqual([]);
});

test('without WebGL it still draws, and says why it is slow', async () => {
  const { errors, example } = await openCrowd(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    };
  });
  expect(await example.getByText('WebGL 2 is not available').isVisible()).toBe(true);
  expect(errors).toEqual([]);
});

test('it goes on drawing when the WebGL context is lost', async () => {
  const { page, errors, example } = await openCrowd(watchInstancedDraws);
  await page.evaluate(() => window.lastDraw.gl.getExtension('WEBGL_lose_context').loseContext());
  await example.getByText('WebGL 2 is not available').waitFor();
  await tool(example, 'Step').click();
  expect(await inkedPixels(example)).toBeGreaterThan(10_000);
  expect(errors).toEqual([]);
});
