import { expect, test } from 'vitest';
import { runModule } from '../../editor/modules.js';
import { useEngineSite } from '../support/engines/site.js';

const open = useEngineSite();

async function openEditor() {
  const page = await open('/editor/');
  const saved = () =>
    expect.poll(() => page.getAttribute('[data-save]', 'data-save')).toBe('saved');
  await saved();

  /** Moves the mouse to a point of the work. */
  const moveTo = async (x: number, y: number) => {
    const pixel = await page.evaluate(
      (point) => {
        const layer = document.querySelector<SVGGraphicsElement>(
          '#editor-canvas [data-layer=shapes]',
        )!;
        const { x, y } = DOMPoint.fromPoint(point).matrixTransform(layer.getScreenCTM()!);
        return { x, y };
      },
      { x, y },
    );
    await page.mouse.move(pixel.x, pixel.y);
  };
  /** Presses at the first point, and lets go at the last. */
  const stroke = async (first: [number, number], ...rest: [number, number][]) => {
    await moveTo(...first);
    await page.mouse.down();
    for (const point of rest) await moveTo(...point);
    await page.mouse.up();
  };
  return { page, saved, stroke };
}

test('a path is drawn, changed, undone, reloaded, exported and run', async () => {
  const { page, saved, stroke } = await openEditor();
  await page.click('button b', 'Draw a path');
  await page.click('button', 'Snap');
  await stroke([200, 200]);
  await stroke([400, 300]);
  await stroke([600, 200]);
  await page.click('button', 'Select');
  await stroke([400, 300], [400, 340], [400, 400]);
  await stroke([600, 200], [640, 200], [700, 200]);
  await page.press('Control', 'z');
  await saved();

  await openEditor();
  await page.click('button', 'Export');
  await page.click('label', 'TypeScript');
  const exported = () =>
    page.evaluate(
      () => document.querySelector<HTMLTextAreaElement>('[aria-label="Exported text"]')!.value,
    );
  await expect.poll(exported).toContain("from 'wayline'");

  const { module, logged } = await runModule(await exported(), 1000);
  expect(module.path.waypoints).toMatchObject([
    { x: 200, y: 200 },
    { x: 400, y: 400 },
    { x: 600, y: 200 },
  ]);
  expect(logged.some(([x, y]) => Math.hypot(x - 600, y - 200) < 3)).toBe(true);
});
