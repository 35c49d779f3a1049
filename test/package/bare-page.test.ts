// Pages with no build step and no server, beside the one script that they need.
import { cpSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../browser/support/browser.js';
import { useProject } from './project.js';

const app = useProject();
const browser = useBrowser();

beforeAll(() => {
  cpSync(app.path('node_modules/wayline/dist/wayline.min.js'), app.path('wayline.min.js'));
});

async function open(html) {
  app.write('index.html', html);
  const files = [];
  const watched = await browser.open(pathToFileURL(app.path('index.html')).href, {
    prepare: (page) => page.on('request', (request) => files.push(request.url().split('/').at(-1))),
  });
  expect(files).toEqual(['index.html', 'wayline.min.js']);
  return watched;
}

test("the README's example runs from one file", async () => {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  const { page, errors } = await open(`<!doctype html>
    <script src="wayline.min.js"></script>
    <script>
      const places = new Set();
      const frames = new Set();
      function draw(x, y, frame) {
        places.add(x + y);
        frames.add(frame);
      }
      ${example.replace(/import (.*) from 'wayline'/, 'const $1 = wayline')}
    </script>`);

  await page.waitForFunction('places.size > 5 && frames.size > 1');
  expect(errors).toEqual([]);
});

test('the page in Getting started moves its element, at the speed that a click gives', async () => {
  const { page, errors } = await open(
    readFileSync('content/snippets/bare-page/index.html', 'utf8'),
  );
  const moves = () =>
    page.locator('#arrow').evaluate(async (arrow) => {
      const before = arrow.style.cssText;
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
      return arrow.style.cssText !== before;
    });

  await expect.poll(moves).toBe(true);
  await page.mouse.click(0, 10);
  await expect.poll(moves).toBe(false);
  expect(errors).toEqual([]);
});
