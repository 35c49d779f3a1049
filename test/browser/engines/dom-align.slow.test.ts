import { describe, expect, test } from 'vitest';
import { near, useDomPage, held, NOTHING } from '../fixtures/dom/page.js';
import { findRed } from '../fixtures/dom/pixels.js';
import { engine } from '../support/engines/engine.js';
import type { EnginePage } from '../support/engines/page.js';

const open = useDomPage();

/** WebKit rounds a box to whole pixels before it transforms it, and the badge is 20.5 wide. */
const DIGITS = engine === 'webkit' ? 0 : 1;
const SLACK = 0.5 / 10 ** DIGITS;

const badge = (style = '') =>
  `<div id="badge" style="position:absolute;left:0;top:0;width:20.5px;height:10px;${style}"></div>`;
/** The dot is where the browser itself draws (30, 20). */
const svg = (attributes = '', style = '') =>
  `<svg id="map" ${attributes} viewBox="0 0 50 50" style="display:block;width:200px;height:100px;${style}">
    <circle id="dot" cx="30" cy="20" r="0.01"/></svg>`;
const inside = (style: string, html: string) => `<div style="${style}">${html}</div>`;

/** Puts the badge on the dot with a stream that then rests, or completes. */
const align = (page: EnginePage, ending: 'NEVER' | 'EMPTY' = 'NEVER') =>
  page.evaluateHandle(
    (ending) =>
      rx
        .concat(rx.of({ x: 5, y: 5, heading: 1 }, { x: 30, y: 20, heading: 2 }), rx[ending])
        .subscribe(dom.moveElement($('#badge'), { alignTo: $('#map') })),
    ending,
  );
const gap = (page: EnginePage) =>
  page.evaluate(async () => {
    await settled();
    const [badge, dot] = [centre('#badge'), centre('#dot')];
    return Math.hypot(badge.x - dot.x, badge.y - dot.y);
  });

test('over viewBox 0 0 50 50 at 200 by 100, SVG ends at (50,50) and HTML runs (50,0) to (150,100)', async () => {
  const page = await open(`${badge()}<svg viewBox="0 0 50 50" width="200" height="100"
    style="display:block"><path d="M0 0L50 50"/><circle r="1"/></svg>`);
  const { places, inSvg } = await page.evaluate(() => {
    const pose$ = dom
      .elementPath($('path'))
      .pipe(wayline.arcLength({ clock: wayline.stepClock(50) }));
    const places: object[] = [];
    pose$.subscribe(dom.moveElement($('circle')));
    pose$
      .pipe(rx.tap(dom.moveElement($('#badge'), { alignTo: $('svg') })))
      .subscribe(() => places.push(centre('#badge')));
    const { e, f } = $<SVGCircleElement>('circle').transform.baseVal.consolidate()!.matrix;
    return { places, inSvg: [e, f] };
  });
  expect(inSvg).toEqual([50, 50]);
  expect([places[0], places.at(-1)]).toEqual([near(50, 0, DIGITS), near(150, 100, DIGITS)]);
});

describe('alignTo keeps the element on its point', () => {
  const turned = 'transform:rotate(25deg) scale(1.5,0.8) skewX(10deg);margin:90px;width:333.3px';
  test.each(
    Object.entries({
      'when stretched': svg('preserveAspectRatio="none"') + badge(),
      'when sliced': svg('preserveAspectRatio="xMaxYMin slice"') + badge(),
      'with borders and padding':
        svg('', 'border:7px solid;padding:3px 11px') + badge('border:3px solid;padding:2px 9px'),
      'from the flow of the page': svg() + badge('position:static;margin:13px 40px'),
      'when only the svg is transformed': inside(turned, svg()) + badge(),
      'when only the element is in a transform': svg() + inside(turned, badge()),
      'when both are in transforms': inside(turned, svg() + inside(turned, badge())),
      'under rotate, scale and translate properties':
        svg() + inside('rotate:40deg;scale:2 -1;translate:30% 9px', badge()),
      'under a turn about another axis': svg() + inside('rotate:1 2 3 40deg', badge()),
      'with a scale of its own': svg() + badge('scale:1.7'),
      'inside an inline element, which takes no transform': `${svg()}<span style="transform:scale(3)">${badge()}</span>`,
      'when it is an svg itself': svg() + badge('padding:4px').replaceAll('div', 'svg'),
      'when it is an image': svg() + badge('position:static').replace('<div', '<canvas'),
      'in a slot of a shadow root': `${svg()}<div><template shadowrootmode="open">${inside(turned, '<slot></slot>')}</template>${badge()}</div>`,
      'in a foreignObject': `${svg()}<svg viewBox="0 0 90 90"><foreignObject x="9" y="5" width="50" height="50" transform="rotate(20)">${badge()}</foreignObject></svg>`,
      'in a nested svg': `${svg()}<svg viewBox="0 0 90 90"><g transform="rotate(9)"><svg x="9" width="50%" viewBox="5 0 200 100" overflow="visible"><circle id="badge" r="2"/></svg></g></svg>`,
      'in another group': `${svg()}<svg viewBox="0 0 90 90"><g transform="rotate(20) scale(2)"><circle id="badge" r="2"/></g></svg>`,
      'in the units of a nested group': `<svg viewBox="0 0 99 99" width="300"><svg x="9" viewBox="0 0 200 200">
        <g id="map" transform="rotate(20) scale(2)"><circle id="dot" cx="30" cy="20" r="0.01"/></g></svg></svg>${badge()}`,
      'in the pixels of an HTML element': `<div id="map" style="${turned};position:relative;border:5px solid;height:70px">
        <div id="dot" style="position:absolute;left:30px;top:20px"></div></div>${badge()}`,
    }),
  )('%s', async (_, html) => {
    const page = await open(html);
    await align(page);
    expect(await gap(page)).toBeLessThan(SLACK);
  });

  test('in a modal dialog, which escapes the transforms around it', async () => {
    const page = await open(inside(turned, `<dialog>${svg()}${badge()}</dialog>`));
    await page.evaluate(() => $<HTMLDialogElement>('dialog').showModal());
    await align(page);
    expect(await gap(page)).toBeLessThan(SLACK);
  });

  test('in the middle of a CSS transition', async () => {
    const page = await open(svg() + badge('transition:transform 1000s linear'));
    await align(page);
    await page.evaluate(() => ($('#badge').getAnimations()[0].currentTime = 400_000));
    await align(page);
    await page.evaluate(() => $('#badge').getAnimations()[0].finish());
    expect(await gap(page)).toBeLessThan(SLACK);
  });

  test('and turns it along the line as it is seen', async () => {
    const page = await open(svg('preserveAspectRatio="none"') + badge());
    const slope = await page.evaluate(() => {
      const move = dom.moveElement($('#badge'), { alignTo: $('#map') });
      move.next({ x: 0, y: 0, heading: Math.PI / 4 });
      const { a, b } = new DOMMatrix(getComputedStyle($('#badge')).transform);
      return b / a;
    });
    expect(slope).toBeCloseTo(100 / 200, 4);
  });
});

// Under zoom a browser's own rectangles can agree with a misplaced element, so these go by pixels.
describe('alignTo and the pointer agree with what is drawn at (80, 30)', () => {
  const picture = (style = '') =>
    `<svg id="map" viewBox="0 0 100 50" width="200" height="100" style="display:block;${style}">
      <rect id="mark" x="72" y="22" width="16" height="16" fill="red"/></svg>`;
  const red = (style = '') =>
    badge(`width:16px;height:16px;background:red;visibility:hidden;${style}`);
  const turn = 'transform:rotate(20deg) scale(1.2);width:300px';
  test.each(
    Object.entries({
      'in a scaled parent': inside('transform:scale(.5)', picture()) + red(),
      'in a scaled parent that holds both': inside('transform:scale(.5)', picture() + red()),
      'in a zoomed parent': inside('zoom:.5', picture()) + red(),
      'in a zoomed parent that holds both': inside('zoom:1.5;position:relative', picture() + red()),
      'in one zoom inside another': inside('zoom:1.5', picture() + inside('zoom:0.8', red())),
      'with a zoom of their own': picture('zoom:2;border:4px solid') + red('zoom:.75'),
      'with a border on a scaled svg':
        picture('border:10px solid;transform:scale(1.5);margin:60px') + red(),
      'with borders and padding, turned and zoomed':
        inside(`zoom:1.25;${turn}`, picture('border:8px solid;padding:4px 12px;rotate:-50deg')) +
        red(),
      'in a zoomed pane that has scrolled': `<div id="pane" style="zoom:1.5;height:90px;overflow:auto">${picture('margin:40px')}</div>${red()}`,
      'from a group in a zoomed picture': `${picture()}<svg viewBox="0 0 99 99" width="200" height="200"
        style="zoom:1.5;margin-top:-99px;pointer-events:none"><g transform="rotate(9)"><circle id="badge" r="4" fill="red" visibility="hidden"/></g></svg>`,
    }),
  )('%s', async (_, html) => {
    const page = await open(inside('padding:200px 90px 900px', html));
    await page.evaluate(() => {
      $('#pane')?.scrollTo(0, 50);
      scrollTo(0, 120);
      dom.pointerPresses($('#map')).subscribe((point) => seen.push(point));
    });
    const mark = await findRed(page);
    await page.mouse.click(mark.x, mark.y);
    const [press] = await page.evaluate(() => {
      $('#mark').remove();
      $('#badge').style.visibility = 'visible';
      dom.moveElement($('#badge'), { alignTo: $('#map') }).next({ x: 80, y: 30 });
      return seen as { x: number; y: number }[];
    });
    const mover = await findRed(page);
    expect(Math.hypot(mover.x - mark.x, mover.y - mark.y)).toBeLessThan(1);
    expect(Math.hypot(press.x - 80, press.y - 30)).toBeLessThan(1);
  });
});

describe('alignTo reaches across frames', () => {
  const picture = svg().replace('r="0.01"', 'r="4" fill="red"');
  const mover = badge('width:16px;height:16px;background:red;visibility:hidden');
  const framed = (html: string, style: string) =>
    `<iframe style="margin:40px;border:6px solid;padding:8px;${style}"
      srcdoc="${`<body style='height:900px'>${html}`.replaceAll('"', '&quot;')}"></iframe>`;
  test.each([
    ['into one', framed(picture, '') + mover],
    ['into one that is turned', framed(picture, 'transform:rotate(15deg) scale(1.2)') + mover],
    ['into one that is zoomed', framed(picture, 'zoom:1.5') + mover],
    ['out of one', inside('position:absolute;left:50px;top:70px', picture) + framed(mover, '')],
  ])('%s, and follows its scrolling', async (_, html) => {
    const page = await open(html);
    await expect
      .poll(() => page.evaluate(() => Boolean(frames[0].document.querySelector('#map, #badge'))))
      .toBe(true);
    const parts = await page.evaluateHandle(async () => {
      const [map, dot, badge] = ['#map', '#dot', '#badge'].map(
        (id) => $(id) ?? frames[0].document.querySelector(id),
      );
      dom.moveElement(badge, { alignTo: map }).next({ x: 30, y: 20 });
      await settled();
      frames[0].scrollTo(0, 20);
      await settled();
      return { dot, badge };
    });
    const mark = await findRed(page);
    await parts.evaluate(({ dot, badge }) => {
      dot.style.visibility = 'hidden';
      badge.style.visibility = 'visible';
    });
    const drawn = await findRed(page);
    expect(Math.hypot(drawn.x - mark.x, drawn.y - mark.y)).toBeLessThan(1);
  });
});

describe.each([
  ['at rest', 'NEVER'],
  ['after the stream has completed', 'EMPTY'],
] as const)('%s, the element follows', (_, ending) => {
  const scene = `${badge('position:fixed')}<div style="height:2000px">
    <div id="pane" style="height:150px;overflow:auto;width:60%">${svg('', 'margin:0 auto 400px')}</div></div>`;

  test('resizes, scrolling and a new viewBox', async () => {
    const page = await open(scene);
    await align(page, ending);
    for (const change of [
      () => page.evaluate(() => ($('#map').style.height = '180px')),
      () => page.setViewportSize({ width: 500, height: 600 }),
      () => page.evaluate(() => $('#pane').scrollTo(0, 30)),
      () => page.evaluate(() => scrollTo(0, 25)),
      () => page.evaluate(() => $('#map').setAttribute('viewBox', '10 10 30 30')),
    ]) {
      await page.evaluate(() => settled());
      const before = await page.evaluate(() => centre('#dot'));
      await change();
      await expect.poll(() => page.evaluate(() => centre('#dot'))).not.toEqual(before);
      expect(await gap(page)).toBeLessThan(SLACK);
    }
  });

  test('a picture that was hidden at first', async () => {
    const page = await open(scene);
    await page.evaluate(() => ($('#pane').hidden = true));
    await align(page, ending);
    await page.evaluate(() => settled().then(() => ($('#pane').hidden = false)));
    expect(await gap(page)).toBeLessThan(SLACK);
  });
});

describe('the observers and listeners are released', () => {
  test.each(['NEVER', 'EMPTY'] as const)('on unsubscription (then %s)', async (ending) => {
    const page = await open(svg() + badge());
    const subscription = await align(page, ending);
    expect((await held(page)).observers).toBe(2);
    expect((await held(page)).listeners).toBeGreaterThan(0);

    await subscription.evaluate((each) => each.unsubscribe());
    expect(await held(page)).toEqual(NOTHING);
    await page.evaluate(() => ($('#map').style.width = '400px'));
    expect(await gap(page)).toBeCloseTo(100, 1);
  });

  test('with the clock, by a parent subscription or through tap', async () => {
    const page = await open(svg() + badge());
    const ticking = await page.evaluate(() => {
      const clock = new rx.Subject<number>();
      const pose$ = wayline.svgPath('M0 0h50').pipe(wayline.arcLength({ clock }));
      const move = (id: string) => dom.moveElement($(id), { alignTo: $('#map') });
      const all = pose$.pipe(rx.tap(move('#dot'))).subscribe();
      all.add(pose$.subscribe(move('#badge')));
      const before = clock.observed;
      all.unsubscribe();
      return [before, clock.observed];
    });
    expect(ticking).toEqual([true, false]);
    expect(await held(page)).toEqual(NOTHING);
  });

  test('when a finished element leaves the document', async () => {
    const page = await open(svg() + badge());
    await align(page, 'EMPTY');
    await page.evaluate(() => settled().then(() => $('#badge').remove()));
    await expect.poll(() => held(page)).toEqual(NOTHING);
  });

  test('when another stream takes the element over', async () => {
    const page = await open(svg() + badge());
    for (let i = 0; i < 3; i++) await align(page, 'EMPTY');
    expect((await held(page)).observers).toBe(2);
    await page.evaluate(() => dom.moveElement($('#badge')).next({ x: 0, y: 0 }));
    expect(await held(page)).toEqual(NOTHING);
  });

  test('when the stream fails', async () => {
    const page = await open(svg() + badge());
    await page.evaluate(() => {
      rx.of({ x: 1, y: 1 }, { x: NaN, y: 1 }).subscribe(
        dom.moveElement($('#badge'), { alignTo: $('#map') }),
      );
    });
    expect(await held(page)).toEqual(NOTHING);
    await expect.poll(() => page.takeErrors()).toHaveLength(1);
  });
});
