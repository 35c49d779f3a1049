import { describe, expect, test } from 'vitest';
import { readSvg } from 'wayline/formats';
import schema from 'wayline/board.schema.json';
import { cases, svgOf } from '../formats/svg-cases.js';
import { useBrowser } from './support/browser.js';
import { useSite } from './support/site.js';

const browser = useBrowser();
const HAIRLINES =
  '<style>* { fill: none; stroke: #000; stroke-width: 2px; vector-effect: non-scaling-stroke; stroke-linejoin: round; overflow: visible }</style>';

/** For each of two drawings, how many inked pixels it has, and the first that the other lacks. */
async function compareInk(drawings) {
  const [width, height] = [800, 400];
  const inks = await Promise.all(
    drawings.map(async (svg) => {
      const image = new Image(width, height);
      image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
      await image.decode();
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0, width, height);
      return context.getImageData(0, 0, width, height).data.filter((_, at) => at % 4 === 3);
    }),
  );
  return inks.map((ink, side) => {
    const inked = [...ink.keys()].filter((at) => ink[at] > 128);
    const isNear = (at) => [0, -1, 1, -width, width].some((step) => inks[1 - side][at + step] > 0);
    const strays = inked.filter((at) => !isNear(at));
    const first = strays.length ? [(strays[0] % width) / 4, strays[0] / width / 4] : undefined;
    return { inked: inked.length, first };
  });
}

test.for(Object.keys(cases))('readSvg gives what Chromium draws for %s', async (name) => {
  const { paths } = readSvg(svgOf(cases[name]));
  const read = paths.map(({ path }) => `<path d="${path.toSvg()}"/>`).join('');
  const drawings = [cases[name], read].map((body) =>
    svgOf(body + HAIRLINES, 'viewBox="0 0 200 100" width="800" height="400"'),
  );
  const { page } = await browser.open();
  const [chromium, wayline] = await page.evaluate(compareInk, drawings);
  expect(chromium.inked).toBeGreaterThan(100);
  expect({ missed: chromium.first, extra: wayline.first }).toEqual({});
});

describe('the manual', () => {
  const site = useSite();

  test("links to the package's own board schema", async () => {
    const { page } = await site.open('/docs/board-files/');
    const [response] = await Promise.all([
      page.waitForResponse(/board\.schema\.json$/),
      page.getByRole('link', { name: 'Download the JSON Schema' }).click(),
    ]);
    expect(await response.json()).toEqual(schema);
  });
});
