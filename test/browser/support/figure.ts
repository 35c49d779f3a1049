import type { Locator, Page } from 'playwright-core';

/** Scrolls to an example. Open the page with `reducedMotion: 'reduce'` for it to start paused. */
export async function figure(page: Page, name: string): Promise<Locator> {
  const example = page.locator(`[data-example="${name}"]`);
  await example.evaluate((element) =>
    element.scrollIntoView({ block: 'center', behavior: 'instant' }),
  );
  return example;
}

/** Steps an example's clock, and lists where the translated SVG element `mover` is after each tick. */
export function track(example: Locator, mover: string, ticks: number) {
  return example.evaluate(
    async (frame, [mover, ticks]) => {
      const places = [];
      for (let tick = 0; tick < ticks; tick++) {
        frame.querySelector(':scope > .bar > [aria-label=Step]').click();
        await scheduler.postTask(() => {});
        const { e: x, f: y } = frame.querySelector(mover).transform.baseVal[0].matrix;
        places.push({ x, y });
      }
      return places;
    },
    [mover, ticks],
  );
}

/** Where a point of a stage is in the window. */
export function onScreen(stage: Locator, point: { x: number; y: number }) {
  return stage.evaluate((svg, point) => {
    const { x, y } = DOMPoint.fromPoint(point).matrixTransform(svg.getScreenCTM());
    return { x, y };
  }, point);
}

export const readout = (example: Locator, label: string): Promise<string> =>
  example.locator(`[data-readout="${label}"] b`).innerText();
