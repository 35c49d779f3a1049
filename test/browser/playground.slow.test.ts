import { describe, expect, test } from 'vitest';
import { readExamples } from '../../scripts/playground/examples.js';
import { seriousViolations } from './support/axe.js';
import { button, editor, linkTo, result, write } from './support/playground.js';
import { useSite } from './support/site.js';

const site = useSite();

const alert = (page) => page.getByRole('main').getByRole('alert');
const picker = (page) => page.getByRole('combobox', { name: 'Example' });
// Polled, as Playwright's own wait fails if the frame is replaced meanwhile.
const shows = (page, text) =>
  expect.poll(() => result(page).getByText(text).isVisible(), { timeout: 60_000 }).toBe(true);
const holds = (page, text) => editor(page).filter({ hasText: text }).waitFor();

test("an example's Edit link opens it, running, and only then is the editor loaded", async () => {
  const scripts = [];
  const { page, errors } = await site.open('/docs/getting-started/', {
    prepare: (page) =>
      page.on('response', (response) => {
        if (response.request().resourceType() === 'script') scripts.push(response.text());
      }),
  });
  // A class of CodeMirror's, a code of the compiler's, and a message of the sandbox's.
  const marks = ['cm-scroller', 'js_parse_error', 'The sandbox blocked'];
  const loaded = async () => {
    const code = (await Promise.all(scripts)).join();
    return marks.filter((mark) => code.includes(mark));
  };
  expect(await loaded()).toEqual([]);

  await page.locator('[data-example=lap]').getByRole('link', { name: 'Edit' }).click();
  await holds(page, 'splinePath');
  const car = result(page).locator('[data-car]');
  const first = await car.getAttribute('data-frame');
  await expect.poll(() => car.getAttribute('data-frame')).not.toBe(first);
  await result(page).getByRole('button', { name: 'Inspect' }).click();
  await result(page).locator('[data-lane=car]').waitFor();
  expect(await loaded()).toEqual(marks);
  expect(errors).toEqual([]);
});

test('every example in the list compiles and runs', { timeout: 1_200_000 }, async () => {
  const names = Object.keys(readExamples().offered);
  const { page, errors, foreignRequests } = await site.open('/playground/', {
    reducedMotion: 'reduce',
  });
  await result(page).locator('.run').waitFor();

  for (const name of names) {
    const previous = await page.locator('iframe').elementHandles();
    await picker(page).selectOption(`?example=${name}`);
    await page.waitForFunction((frames) => frames.every((one) => !one.isConnected), previous);
    await alert(page).or(page.locator('iframe')).first().waitFor();
    expect.soft(await alert(page).allTextContents(), name).toEqual([]);
    if (await alert(page).count()) continue;

    // The sandbox reports its height once the example is mounted.
    const height = () => page.locator('iframe').evaluate((frame) => frame.offsetHeight);
    await expect.poll(height, { message: name, interval: 10 }).toBeGreaterThan(0);
    const state = await result(page)
      .locator('.frame')
      .evaluate(async (frame) => {
        for (let i = 0; i < 30; i++) {
          frame.querySelector(':scope > .bar > [aria-label=Step]').click();
          await new Promise((done) => scheduler.postTask(done));
        }
        const drawn = frame.querySelector(
          '.run :is(svg, canvas, img, [style*=translate], [style*=transform])',
        )
          ? 'drawn'
          : 'blank';
        return frame.querySelector('.failure')?.textContent ?? drawn;
      });
    expect.soft([state, ...(await alert(page).allTextContents())], name).toEqual(['drawn']);
  }
  expect(foreignRequests).toEqual([]);
  expect(errors).toEqual([]);
});

describe('errors', () => {
  test('a compile error is shown at its line, and the last run stays until it is mended', async () => {
    const { page, errors } = await site.open('/playground/');
    await write(page, '<p>First</p>');
    await shows(page, 'First');

    await write(page, '<script>\n  const a = 1;\n  const b = = 2;\n</script>');
    await button(page, 'Line 3').click();
    expect(await alert(page).textContent()).toContain('Unexpected token');
    expect(await page.locator('.cm-activeLine:has(.cm-lintPoint-error)').textContent()).toContain(
      'const b',
    );
    await shows(page, 'First');

    await write(page, '<p>Mended</p>');
    await shows(page, 'Mended');
    expect(await alert(page).count()).toBe(0);
    expect(errors).toEqual([]);
  });

  test('an error at run time is shown, wherever it is thrown', { timeout: 300_000 }, async () => {
    const { page } = await site.open('/playground/');
    for (const [script, message] of [
      [`import { arcLength } from 'wayline'; arcLength({ sped: 1 });`, 'no option "sped"'],
      [`for (;;);`, 'A loop ran for 5 seconds'],
    ]) {
      await write(page, `<script>${script}</script>`);
      await shows(page, message);
    }
    for (const [script, message] of [
      [`import { arcLenght } from 'wayline';`, 'no export named “arcLenght”'],
      [`setTimeout(() => { throw new Error('<b>Later</b>'); });`, 'Error: <b>Later</b>'],
      [`Promise.reject(new Error('Rejected'));`, 'Error: Rejected'],
    ]) {
      await write(page, `<script>${script}</script>`);
      await alert(page).filter({ hasText: message }).waitFor();
    }
    await write(page, '<p>Well again</p>');
    await shows(page, 'Well again');
    expect(await alert(page).count()).toBe(0);
  });
});

describe('sharing', () => {
  test('a link carries the code to another browser, where it waits for a click', async () => {
    const { page } = await site.open('/playground/', {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await write(page, '<p>Shared → {1 + 1}</p>');
    await button(page, 'Share').click();
    await page.getByText('Link copied').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    expect(await page.getByRole('textbox', { name: 'Link' }).inputValue()).toBe(link);

    const { page: other } = await site.open(link.slice(site.url('').length), {
      prepare: (page) => page.clock.install(),
    });
    await holds(other, '<p>Shared → {1 + 1}</p>');
    // Nor does an edit or a reload run it.
    await write(other, '<p>Shared → {1 + 2}</p>');
    await other.clock.runFor(5000);
    expect(await button(other, 'Run this code').count()).toBe(1);
    await other.reload();
    await holds(other, '{1 + 2}');
    expect(await other.locator('iframe').count()).toBe(0);
    await button(other, 'Run this code').click();
    await shows(other, 'Shared → 3');
  });

  test('a click on one link does not run the next', async () => {
    const { page } = await site.open(linkTo('<p>One</p>'));
    await button(page, 'Run this code').click();
    await shows(page, 'One');
    await page.goto(site.url(linkTo('<p>Two</p>')));
    await holds(page, 'Two');
    await button(page, 'Run this code').waitFor();
    expect(await page.locator('iframe').count()).toBe(0);
  });

  test.for([
    ['damaged', linkTo('<p>Cut short</p>').slice(0, -5), 'This link is damaged'],
    ['newer', '/playground/#code=2.abc', 'made by a newer playground'],
    ['huge', linkTo(' '.repeat(5_000_000)), 'at most 200 kB'],
    ['misnamed', '/playground/?example=constructor', 'no example named “constructor”'],
  ])('a %s link gets a clear message', async ([, route, message]) => {
    const { page, errors } = await site.open(route);
    expect(await alert(page).textContent()).toContain(message);
    await holds(page, 'splinePath');
    expect(errors).toEqual([]);
  });
});

describe('an edit', () => {
  test('survives another example, a reload and a new tab, until it is reset', async () => {
    const { page } = await site.open('/playground/?example=lap');
    await write(page, '<p>Mine</p>');
    await picker(page).selectOption('?example=reference/leash');
    await holds(page, 'leash');
    await picker(page).selectOption({ label: 'Lap (edited)' });
    await holds(page, 'Mine');

    const tab = await page.context().newPage();
    await tab.goto(page.url());
    await holds(tab, 'Mine');
    await write(tab, '<p>Theirs</p>');
    await tab.close();
    await page.reload();
    await holds(page, 'Mine');

    page.once('dialog', (dialog) => dialog.dismiss());
    await button(page, 'Reset').click();
    await holds(page, 'Mine');
    page.once('dialog', (dialog) => dialog.accept());
    await button(page, 'Reset').click();
    await shows(page, 'heading');
    await page.reload();
    await holds(page, 'splinePath');
  });

  test('of shared code stays in the list', async () => {
    const { page } = await site.open(linkTo('<p>Theirs</p>'));
    await write(page, '<p>Mine</p>');
    await picker(page).selectOption('?example=lap');
    await holds(page, 'splinePath');
    await picker(page).selectOption({ label: 'Shared code (edited)' });
    await holds(page, 'Mine');
  });

  test('that cannot be stored is not left without a warning', async () => {
    const { page } = await site.open('/playground/', {
      prepare: (page) =>
        page.addInitScript(() => {
          Storage.prototype.setItem = () => {
            throw new DOMException('Full', 'QuotaExceededError');
          };
        }),
    });
    await write(page, '<p>Mine</p>');
    expect(await alert(page).textContent()).toContain('will not store your edit');

    const dialogs = [];
    page.on('dialog', (dialog) => (dialogs.push(dialog.type()), dialog.dismiss()));
    await page.getByRole('link', { name: 'Help' }).click();
    await expect.poll(() => dialogs).toEqual(['confirm']);
    await page.evaluate(() => location.reload());
    await expect.poll(() => dialogs).toEqual(['confirm', 'beforeunload']);
    await holds(page, 'Mine');
  });
});

test('it works by keyboard alone, and the editor is no trap', async () => {
  const { page } = await site.open(linkTo('<button>Inside</button>'));
  await holds(page, 'Inside');
  const focused = (locator) => locator.evaluate((element) => element === document.activeElement);

  await page.getByRole('link', { name: 'Skip to the content' }).press('Enter');
  for (let i = 0; i < 10 && !(await focused(editor(page))); i++) await page.keyboard.press('Tab');
  await page.keyboard.type('Typed ');
  await page.keyboard.press('ControlOrMeta+Enter');
  await shows(page, 'Typed Inside');
  await page.keyboard.press('Shift+Tab');
  await expect
    .poll(() => focused(result(page).getByRole('button', { name: 'Inspect' })))
    .toBe(true);
});

test('it fits a phone, is accessible, and takes the theme into the frame', async () => {
  const { page } = await site.open('/playground/', {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    colorScheme: 'light',
  });
  await result(page).getByRole('button', { name: 'Pause' }).tap();
  await result(page).getByRole('button', { name: 'Play' }).waitFor();
  await button(page, 'Share').tap();
  await page.getByRole('textbox', { name: 'Link' }).waitFor();
  await holds(page, 'splinePath');

  const overflow = (body) => body.scrollWidth - innerWidth;
  const ground = (body) => getComputedStyle(body).backgroundColor;
  const [outer, inner] = [page.locator('body'), result(page).locator('body')];
  expect([await outer.evaluate(overflow), await inner.evaluate(overflow)]).toEqual([0, 0]);

  const light = await inner.evaluate(ground);
  await button(page, 'Switch between light and dark').tap();
  await expect.poll(() => inner.evaluate(ground)).toBe(await outer.evaluate(ground));
  expect(await inner.evaluate(ground)).not.toBe(light);
  await button(page, 'Switch between light and dark').tap();
  expect(await seriousViolations(page)).toEqual([]);
});
