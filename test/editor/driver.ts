// What the editor's browser tests do to a page.
import { readFileSync } from 'node:fs';

export function driverOf(page) {
  const canvas = page.locator('#editor-canvas');
  const button = (name) => page.getByRole('button', { name, exact: true });
  const editor = {
    page,
    canvas,
    button,
    press: (name) => button(name).click(),
    choose: (name) => page.getByRole('radio', { name, exact: true }).click(),
    toggle: (name) => page.getByRole('switch', { name, exact: true }).click(),
    count: (selector) => canvas.locator(selector).count(),
    saved: () => page.waitForSelector('[data-save=saved]'),

    async fill(label, value) {
      const field = page.getByLabel(label, { exact: true });
      await field.fill(`${value}`);
      await field.press('Enter');
    },

    /** Where a point of the work is in the window. */
    pixelOf: ([x, y]) =>
      canvas.locator('[data-layer=shapes]').evaluate(
        (svg, point) => {
          const { x, y } = DOMPoint.fromPoint(point).matrixTransform(svg.getScreenCTM());
          return [x, y];
        },
        { x, y },
      ),

    async click(...points) {
      for (const point of points) await page.mouse.click(...(await editor.pixelOf(point)));
    },

    async drag(from, to) {
      await page.mouse.move(...(await editor.pixelOf(from)));
      await page.mouse.down();
      await page.mouse.move(...(await editor.pixelOf(to)), { steps: 3 });
      await page.mouse.up();
    },

    /** Runs `act` with a key held down. */
    async holding(key, act) {
      await page.keyboard.down(key);
      await act();
      await page.keyboard.up(key);
    },

    async keys(keys) {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    },

    /** A finger that goes down at the first point, through the rest, and up. */
    async touch(...points) {
      const session = await page.context().newCDPSession(page);
      for (const [index, point] of points.entries()) {
        const [x, y] = await editor.pixelOf(point);
        const type = index ? 'touchMove' : 'touchStart';
        await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await session.detach();
    },

    async download(name) {
      const [file] = await Promise.all([page.waitForEvent('download'), editor.press(name)]);
      return readFileSync(await file.path(), 'utf8');
    },

    work: async () => JSON.parse(await editor.download('Download the work')),

    async export(format) {
      await editor.press('Export');
      await editor.choose(format);
      const text = await editor.download('Download');
      await editor.press('Close');
      return text;
    },

    async pick(name, file) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), editor.press(name)]);
      await chooser.setFiles(file);
    },

    async import(name, text) {
      await editor.press('Import');
      await editor.pick('Choose a file…', {
        name,
        mimeType: 'text/plain',
        buffer: Buffer.from(text),
      });
    },
  };
  return editor;
}

export async function openEditor(site, options) {
  const watched = await site.open('/editor/', options);
  const editor = driverOf(watched.page);
  await editor.saved();
  return { ...watched, editor };
}
