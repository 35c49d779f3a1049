import { describe, expect, test } from 'vitest';
import type { ScrollProgressOptions } from 'wayline/dom';
import { useDomPage, held, NOTHING } from '../fixtures/dom/page.js';
import { engine } from '../support/engines/engine.js';
import type { EnginePage } from '../support/engines/page.js';

const open = useDomPage();

const record = (page: EnginePage, selector: string, options: ScrollProgressOptions = {}) =>
  page.evaluateHandle(
    ({ selector, options }) =>
      dom.scrollProgress($(selector), options).subscribe((share) => seen.push(share)),
    { selector, options },
  );
const recorded = (page: EnginePage) => page.evaluate(() => settled().then(() => seen));
const tall = (height: number) => `<div id="content" style="height:${height}px"></div>`;

describe("scrollProgress follows an element's own scrolling", () => {
  test.each([
    ['html', tall(1600), 'html'],
    ['body', tall(1600), 'html'],
    ['body', `<style>body { height: 100vh; overflow-x: hidden }</style>${tall(1600)}`, 'html'],
    [
      'main',
      `<main style="height:100px;border:9px solid;overflow:auto">${tall(1100)}</main>`,
      'main',
    ],
  ])('of %s (%#), at once and without repeats', async (selector, html, scroller) => {
    const page = await open(html);
    await record(page, selector);
    for (const top of [250, 250, 5000]) {
      await page.evaluate(({ scroller, top }) => $(scroller).scrollTo({ top }), { scroller, top });
      await recorded(page);
    }
    expect(await recorded(page)).toEqual([0, 0.25, 1]);
  });

  test('sideways, right to left', async () => {
    const page = await open(
      '<main dir="rtl" style="width:100px;overflow:auto"><p style="width:500px">.</p></main>',
    );
    await record(page, 'main', { axis: 'x' });
    await page.evaluate(() => $('main').scrollTo({ left: -100 }));
    expect(await recorded(page)).toEqual([0, 0.25]);
  });

  test('when its content grows, until unsubscribed', async () => {
    const page = await open(`<main style="height:100px;overflow:auto">${tall(300)}</main>`);
    await page.evaluate(() => $('main').scrollTo({ top: 100 }));
    const subscription = await record(page, 'main');
    await page.evaluate(() => settled().then(() => ($('#content').style.height = '500px')));
    await recorded(page);
    await page.evaluate(() =>
      $('main').insertAdjacentHTML('beforeend', '<div style="height:400px"></div>'),
    );
    expect(await recorded(page)).toEqual([0.5, 0.25, 0.125]);
    await subscription.evaluate((each) => each.unsubscribe());
    expect(await held(page)).toEqual(NOTHING);
  });

  test('from 0 while its content is still too short to scroll', async () => {
    const page = await open(`<main style="height:100px;overflow:auto">${tall(50)}</main>`);
    await record(page, 'main', { range: 'scroll' });
    expect(await recorded(page)).toEqual([0]);
  });

  test('to exactly 1 at a fractional zoom', async () => {
    const page = await open(
      `<main style="zoom:1.1;height:100.4px;overflow:auto">${tall(333.7)}</main>`,
    );
    await page.evaluate(() => $('main').scrollTo({ top: 5000 }));
    await record(page, 'main');
    expect(await recorded(page)).toEqual([1]);
  });
});

// Firefox has no `ViewTimeline` to compare with.
describe.skipIf(engine === 'firefox')(
  "scrollProgress agrees with the browser's view timeline",
  () => {
    const section = (height: number) =>
      `${tall(900)}<section style="height:${height}px;overflow-x:hidden"></section>${tall(900)}`;
    const pane = (style: string, html: string) =>
      `<main style="margin:70px;border:9px solid;height:400px;width:400px;overflow:auto;${style}">${html}</main>`;
    const row =
      '<div style="width:2000px;height:9px;padding-inline-start:700px"><section style="width:150px;height:9px"></section></div>';

    test.each([
      ['for a short section', section(200), 'html', {}],
      ['while a short section is all in view', section(200), 'html', { range: 'contain' }],
      ['while a tall section fills the view', section(1200), 'html', { range: 'contain' }],
      ['in a scroll container', pane('', section(200)), 'main', {}],
      ['in a scaled scroll container', pane('scale:0.5', section(200)), 'main', {}],
      ['sideways', pane('', row), 'main', { axis: 'x' }],
    ] as [string, string, string, ScrollProgressOptions][])(
      '%s',
      async (_, html, scroller, options) => {
        const page = await open(html);
        await record(page, 'section', options);
        const pairs = await page.evaluate(
          async ({ scroller, options: { axis = 'y', range = 'cover' } }) => {
            const timeline = new ViewTimeline({ subject: $('section'), axis });
            const timing = {
              timeline,
              fill: 'both',
              rangeStart: `${range} 0%`,
              rangeEnd: `${range} 100%`,
            } as const;
            const { effect } = $('section').animate({ opacity: [0, 1] }, timing);
            const pairs = [];
            for (const distance of [0, 550, 700, 1000, 1900]) {
              $(scroller).scrollTo(distance, distance);
              await settled();
              pairs.push([seen.at(-1) as number, effect!.getComputedTiming().progress!]);
            }
            return pairs;
          },
          { scroller, options },
        );
        for (const [ours, theirs] of pairs) expect(ours).toBeCloseTo(theirs, 4);
        expect(new Set(pairs.map(([ours]) => ours)).size).toBeGreaterThan(2);
      },
    );
  },
);

test('scrollProgress has an element enter from the left where text runs right to left', async () => {
  const page = await open(`<main dir="rtl" style="width:400px;overflow:auto">
    <div style="width:2000px;padding-right:700px"><section style="width:100px;height:9px"></section></div></main>`);
  await record(page, 'section', { axis: 'x' });
  await page.evaluate(() => $('main').scrollTo({ left: -425 }));
  expect(await recorded(page)).toEqual([0, (425 + 400 - 700) / (400 + 100)]);
});
