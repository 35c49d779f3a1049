import type { Page } from 'playwright-core';
import type { Point } from 'wayline';

const STEPS = 10;
const NANOSECONDS_PER_MILLISECOND = 1e6;

/** A line that winds to and fro, in rows of 100 points. */
function winding(count: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const [row, column] = [Math.floor(index / 100), index % 100];
    return { x: 40 * (row % 2 ? 99 - column : column), y: 60 * row + 12 * Math.sin(index) };
  });
}

function painted(page: Page): Promise<unknown> {
  return page.evaluate(
    'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
  );
}

/** The mean time of a step while the middle point of a spline is dragged, in nanoseconds. */
export async function dragStep(page: Page, url: string, count: number): Promise<number> {
  const points = winding(count);
  const held = points[count / 2 + 50];
  await page.goto(url);
  await page.getByRole('button', { name: 'Open a file…' }).click();
  await page.getByLabel('Or paste text').fill(JSON.stringify(points));
  await page.getByRole('button', { name: 'Read the text' }).click();
  await page.getByRole('button', { name: 'Add 1 path' }).click();
  await page.waitForSelector('[data-save=saved]');
  const length = await page.locator('[data-length]').textContent();

  const [x, y] = await page.locator('[data-layer=shapes]').evaluate((svg: SVGSVGElement, point) => {
    const pixel = DOMPoint.fromPoint(point).matrixTransform(svg.getScreenCTM() ?? undefined);
    return [pixel.x, pixel.y];
  }, held);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 10, y + 10);
  await painted(page);

  const start = performance.now();
  await page.mouse.move(x + 90, y + 60, { steps: STEPS });
  await painted(page);
  const elapsed = performance.now() - start;

  await page.mouse.up();
  if ((await page.locator('[data-length]').textContent()) === length) {
    throw new Error('The drag did not move the point.');
  }
  return (elapsed / STEPS) * NANOSECONDS_PER_MILLISECOND;
}
