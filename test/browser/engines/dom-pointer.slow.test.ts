import { describe, expect, test } from 'vitest';
import { near, useDomPage, held, NOTHING } from '../fixtures/dom/page.js';
import { findRed } from '../fixtures/dom/pixels.js';
import type { EnginePage } from '../support/engines/page.js';

const open = useDomPage();

const PAD = '<div id="pad" style="width:400px;height:400px;margin-bottom:2000px"></div>';

const record = (page: EnginePage, source: 'pointerPosition' | 'pointerPresses') =>
  page.evaluateHandle(
    (name) => dom[name]($('#pad')).subscribe((point) => seen.push(point)),
    source,
  );
const recorded = (page: EnginePage) => page.evaluate(() => settled().then(() => seen));

describe("a press on a red mark at (60, 40) is reported there, in the element's units", () => {
  const framed =
    'width:420px;height:380px;border:solid;border-width:3px 5px 7px 21px;padding:17px 4px 2px 13px';
  const canvas = (style: string) =>
    `<canvas id="pad" width="120" height="90" style="${style}"></canvas>`;
  const mark = '<rect x="56" y="36" width="8" height="8" fill="red"/>';
  const turned = 'transform:rotate(20deg) scale(1.2,0.9);margin:80px;width:450px';

  test.each(
    Object.entries({
      'a canvas with borders and padding': canvas(framed),
      'a canvas sized by its border box': canvas(`${framed};box-sizing:border-box`),
      'object-fit: contain': canvas(`${framed};object-fit:contain`),
      'object-fit: cover, to the right': canvas(`${framed};object-fit:cover;object-position:right`),
      'object-fit: none, from the far edges': canvas(
        `${framed};object-fit:none;object-position:right 30px bottom 10%`,
      ),
      'object-fit: scale-down': canvas(`${framed};object-fit:scale-down;object-position:20px 75%`),
      'a transformed canvas in a transformed parent': `<div style="${turned}">${canvas(`${framed};transform:scaleX(-0.8);transform-origin:60% 0;rotate:10deg`)}</div>`,
      'a zoomed canvas': `<div style="zoom:1.3">${canvas(framed)}</div>`,
      'a viewBox that does not start at 0': `<svg id="pad" viewBox="30 -20 80 120" style="${framed}">${mark}</svg>`,
      'a stretched svg in a transformed parent': `<div style="${turned}"><svg id="pad" viewBox="0 0 99 60" preserveAspectRatio="none" style="${framed}">${mark}</svg></div>`,
      'a zoomed svg': `<div style="zoom:1.3"><svg id="pad" viewBox="0 0 99 99" style="${framed}">${mark}</svg></div>`,
      'a transformed group': `<svg viewBox="0 0 200 200" style="${framed}"><g id="pad" transform="rotate(15) scale(2)">${mark}</g></svg>`,
      'a transformed shape': `<svg viewBox="0 0 99 99" style="${framed}"><rect id="pad" width="4" height="4" transform="translate(56 36) scale(2)" fill="red"/></svg>`,
      'a scroll container': `<div id="pad" style="${framed};${turned};position:relative;overflow:scroll"><div style="height:900px"></div>
        <div style="position:absolute;left:56px;top:36px;width:8px;height:8px;background:red"></div></div>`,
    }),
  )('%s', async (_, html) => {
    const page = await open(`<div style="padding:200px 0 900px">${html}</div>`, {
      width: 800,
      height: 600,
      scale: 1.5,
    });
    await page.evaluate(() => {
      const context = $<HTMLCanvasElement>('#pad').getContext?.('2d');
      // WebKit repaints too little of a mirrored canvas, unless all of it has changed.
      context?.clearRect(0, 0, 120, 90);
      if (context) Object.assign(context, { fillStyle: 'red' }).fillRect(56, 36, 8, 8);
      $('#pad').scrollTop = 20;
      scrollTo(0, 150);
    });
    await record(page, 'pointerPresses');
    const { x, y } = await findRed(page);
    await page.mouse.click(x, y);
    const [point] = (await recorded(page)) as { x: number; y: number }[];
    // The mark is found to the nearest pixel.
    expect(Math.hypot(point.x - 60, point.y - 40)).toBeLessThan(1);
  });
});

describe('pointerPosition', () => {
  test('follows a hover only inside, and a drag beyond the edge', async () => {
    const page = await open(PAD);
    await record(page, 'pointerPosition');
    await page.mouse.move(500, 10);
    await page.mouse.move(10, 20);
    await page.mouse.down();
    await page.mouse.move(30, 20);
    await page.mouse.move(600, 20);
    await page.mouse.up();
    await page.mouse.move(700, 20);
    expect(await recorded(page)).toEqual([near(10, 20), near(30, 20), near(600, 20)]);
  });

  test("leaves clicks to the element's children", async () => {
    const page = await open(
      '<div id="pad"><button onclick="seen.push(\'click\')">Go</button></div>',
    );
    await record(page, 'pointerPosition');
    await page.click('button');
    expect(await recorded(page)).toContain('click');
  });

  test('gives touch-action back with its last subscriber, and holds nothing after a drag cut short', async () => {
    const page = await open(PAD);
    const subscriptions = [
      await record(page, 'pointerPosition'),
      await record(page, 'pointerPosition'),
    ];
    await page.mouse.move(10, 10);
    await page.mouse.down();
    expect((await held(page)).listeners).toBeGreaterThan(0);
    const actions = [];
    for (const subscription of subscriptions) {
      await subscription.evaluate((each) => each.unsubscribe());
      actions.push(await page.evaluate(() => getComputedStyle($('#pad')).touchAction));
    }
    expect(actions).toEqual(['none', 'auto']);
    expect(await held(page)).toEqual(NOTHING);
  });

  test('waits for a streamed element, and lets go when it is taken away', async () => {
    const page = await open(PAD);
    const element$ = await page.evaluateHandle(() => {
      const element$ = new rx.BehaviorSubject<Element | null>(null);
      dom.pointerPosition(element$).subscribe((point) => seen.push(point));
      return element$;
    });
    await page.mouse.move(1, 1);
    await element$.evaluate((each) => each.next($('#pad')));
    await page.mouse.move(2, 2);
    await element$.evaluate((each) => each.next(null));
    await page.mouse.move(3, 3);
    expect(await recorded(page)).toEqual([near(2, 2)]);
    expect(await held(page)).toEqual(NOTHING);
  });
});

describe('pointerPresses', () => {
  test('counts the main button as it goes down, each time, and no other', async () => {
    const page = await open(PAD);
    await record(page, 'pointerPresses');
    await page.evaluate(() => addEventListener('contextmenu', (event) => event.preventDefault()));
    await page.mouse.click(3, 3);
    await page.mouse.down();
    expect(await recorded(page)).toHaveLength(2);
    await page.mouse.up();
    await page.mouse.click(2, 2, 'middle');
    await page.mouse.click(1, 1, 'right');
    expect(await recorded(page)).toEqual([near(3, 3), near(3, 3)]);
  });
});
