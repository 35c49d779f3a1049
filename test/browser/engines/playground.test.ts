import { expect, test } from 'vitest';
import { findRed } from '../fixtures/dom/pixels.js';
import { engine } from '../support/engines/engine.js';
import type { EnginePage } from '../support/engines/page.js';
import { useEngineSite } from '../support/engines/site.js';
import { linkTo } from '../support/playground.js';

const open = useEngineSite();

async function run(source: string) {
  const page = await open(linkTo(source));
  await page.click('button', 'Run this code');
  return page;
}

const printed = (page: EnginePage) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[role=log] samp')].map((line) => line.textContent),
  );

/** Types over the code, and runs it. */
async function write(page: EnginePage, source: string) {
  await page.click('.cm-line');
  await page.press('Control', 'a');
  await page.evaluate((text) => {
    const paste = Object.assign(new Event('paste', { bubbles: true, cancelable: true }), {
      clipboardData: { getData: () => text },
    });
    document.querySelector('.cm-content')!.dispatchEvent(paste);
  }, source);
  await page.press('Control', 'Enter');
}

test('a link opens, moves, prints as text, and is shared again after an edit', async () => {
  const page = await run(`<script lang="ts">
    import { arcLength, svgPath } from 'wayline';
    import { motion } from 'wayline/svelte';
    const { clock } = $props();
    const pose = svgPath('M20 20h60').pipe(arcLength({ duration: 100, clock }));
    pose.subscribe(({ x, arrived }) => arrived && console.log('<b>Here</b>', { x }, origin));
  </script><svg><rect width="20" height="20" fill="red" {@attach motion(pose)} /></svg>`);
  await expect.poll(() => printed(page)).toEqual(['<b>Here</b> { x: 80 } null']);
  await expect.poll(async () => (await findRed(page)).area).toBeGreaterThan(350);

  await write(page, '<script>for (let i = 1; i <= 1000; i++) console.warn(i);</script>');
  const last = Array.from({ length: 200 }, (_, i) => String(801 + i));
  await expect.poll(() => printed(page)).toEqual(last);
  expect(await page.textContent('.console small')).toMatch(/last 200 of 1,000/);

  await page.click('button', 'Share');
  const link = () =>
    page.evaluate(() => document.querySelector<HTMLInputElement>('main input')?.value);
  await expect.poll(link).toMatch(/#code=1\./);
  const shared = await open(`/playground/${new URL((await link())!).hash}`);
  await expect.poll(() => shared.textContent('.cm-line')).toContain('console.warn(i)');
});

test("an error names the reader's own line, wherever it is thrown", async () => {
  const page = await run('<p>Well</p>');
  const faults = [
    `import { arcLenght } from 'wayline';`,
    `const pose = svgPath('M0 0h9').pipe(\n\n arcLength({ sped: 1 }), // here\n);`,
    `for (const n of [1]) while (n) { (null as any).x = n; }`,
    `svgPath('M0 0h9').subscribe(() => {\n JSON.parse('{'); // here\n});`,
    `setTimeout(() => { throw new Error('Later'); });`,
    // WebKit gives no place for what is not an `Error`.
    ...(engine === 'webkit' ? [] : [`setTimeout(() => { throw 'Text'; });`]),
    `(async () => { await 0; throw new Error('Rejected'); })();`,
  ];
  for (const [index, fault] of faults.entries()) {
    const source = `<script lang="ts">
      import {
        arcLength,
        svgPath,
      } from 'wayline';
      interface Unused {
        a: number;
      }${'\n'.repeat(3 * index + 1)}${fault}
    </script>`;
    const marked = fault.includes('// here') ? '// here' : fault;
    const line = source.split('\n').findIndex((each) => each.includes(marked)) + 1;
    await write(page, source);
    await expect
      .poll(() => page.textContent('[role=alert] button'), { message: fault })
      .toBe(`Line ${line}`);
  }
  await page.click('[role=alert] button');
  expect(await page.textContent('.cm-activeLine')).toContain('Rejected');
});
