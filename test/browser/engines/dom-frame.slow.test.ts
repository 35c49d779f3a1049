import { describe, expect, test } from 'vitest';
import { near, useDomPage } from '../fixtures/dom/page.js';
import { findRed } from '../fixtures/dom/pixels.js';

const open = useDomPage();

/** A sheet of 10-unit cells, blank except for one. */
const image = (columns: number, rows: number, column: number, row: number) =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${10 * columns}" height="${10 * rows}">
      <rect x="${10 * column}" y="${10 * row}" width="10" height="10" fill="red"/></svg>`,
  )}`;

describe.each([
  ['a strip', { frames: 38 }, 37, [38, 1, 37, 0]],
  ['an upright strip', { frames: 5, columns: 1 }, 3, [1, 5, 0, 3]],
  ['a grid with a short last row', { frames: 38, columns: 8 }, 21, [8, 5, 5, 2]],
  ['a grid with spare rows', { frames: 6, columns: 3, rows: 4 }, 4, [3, 4, 1, 1]],
] as const)(
  'showFrame fills the element with one cell of %s',
  (_, sheet, frame, [columns, rows, column, row]) => {
    const url = image(columns, rows, column, row);
    test.each([
      [
        'in HTML',
        `<div id="sprite" style="width:40px;height:40px;background-image:url('${url}')"></div>`,
      ],
      [
        'in SVG',
        `<svg style="display:block"><g id="sprite"><svg width="40" height="40" viewBox="0 0 10 10">
      <image href="${url}" width="${10 * columns}" height="${10 * rows}"/></svg></g></svg>`,
      ],
    ])('%s', async (_, html) => {
      const page = await open(html);
      await page.evaluate(
        ({ sheet, frame }) => {
          rx.of(0, { frame }).subscribe(dom.showFrame($('#sprite'), sheet));
        },
        { sheet, frame },
      );
      await expect.poll(() => findRed(page)).toEqual({ ...near(20, 20), area: 1600 });
    });
  },
);

test('showFrame writes nothing while the frame is unchanged', async () => {
  const page = await open('<svg viewBox="0 0 8 8"></svg>');
  const writes = await page.evaluate(() => {
    const observer = new MutationObserver(() => {});
    observer.observe($('svg'), { attributes: true });
    const show = dom.showFrame($('svg'), { frames: 4 });
    return [1, 1, 1, 2, 2].map((frame) => (show.next(frame), observer.takeRecords().length));
  });
  expect(writes).toEqual([1, 0, 0, 1, 0]);
});

test('showFrame in tap leaves an error to the rest of the pipe', async () => {
  const page = await open('<div></div>');
  const handled = await page.evaluate(async () => {
    const frame$ = rx.throwError(() => 'lost').pipe(rx.tap(dom.showFrame($('div'), { frames: 4 })));
    const error = await rx.lastValueFrom(frame$).catch(String);
    // An unhandled error would be reported on a timer, and fail the test.
    return new Promise((done) => setTimeout(done, 0, error));
  });
  expect(handled).toBe('lost');
});

test('showFrame names what is wrong', async () => {
  const page = await open('<div></div><img><svg></svg>');
  const refusals = await page.evaluate(() => [
    refusal(() => dom.showFrame($('div'), { frames: 8 }).next(8)),
    refusal(() => dom.showFrame($('div'), { frames: 8 }).next({ x: 0 } as never)),
    refusal(() => dom.showFrame($('div'), { frames: 8, columns: 3, rows: 2 })),
    refusal(() => dom.showFrame($('div'), { frames: 8, cols: 3 } as never)),
    refusal(() => dom.showFrame($('img'), { frames: 8 })),
    refusal(() => dom.showFrame($('svg'), { frames: 8 })),
  ]);
  expect(refusals).toEqual(
    [
      /0 to 7; found 8/,
      /found undefined/,
      /rows .* 3 or more/,
      /no option "cols"/,
      /<img>/,
      /without a viewBox/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});
