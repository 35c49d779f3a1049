import { describe, expect, test } from 'vitest';
import { near, useDomPage, held, NOTHING } from '../fixtures/dom/page.js';
import { engine } from '../support/engines/engine.js';
import type { EnginePage } from '../support/engines/page.js';

const open = useDomPage();

const picture = (content: string, style = '') =>
  `<svg id="map" viewBox="-10 0 200 100" style="width:333px;font-size:10px;${style}">${content}</svg>`;
const read = (page: EnginePage, relativeTo = '#none') =>
  page.evaluate(async (id) => {
    const path = await rx.lastValueFrom(dom.elementPath($('#shape'), { relativeTo: $(id) }));
    return { length: path.length, closed: path.closed, points: path.sample({ count: 8 }) };
  }, relativeTo);

describe('elementPath agrees with the browser along', () => {
  test.for([
    ['<path d="M10 10q50 80 90 0t60 20a20 10 30 0 1-40 30"', false],
    ['<line x1="10%" y1="2em" x2="1in" y2="50%"', false],
    ['<polyline points="0,0 30,40 90-10 1e2.5"', false],
    ['<polyline points="0,0 30,40 90,10 7"', false],
    ['<polygon points=" 10 10, 90 20 40 80 "', true],
    ['<rect x="5" y="8" width="50%" height="40"', true],
    ['<rect width="80" height="40" rx="12"', true],
    ['<rect width="80" height="40" ry="99"', true],
    ['<circle cx="50" cy="40px" r="20%"', true],
    ['<ellipse cx="50" cy="40" rx="45" ry="15"', true],
    ['<circle style="cx:25%;cy:4em;r:20%"', true],
    [`<path style="d:path('M0 0h40v30')"`, false],
  ] as const)('%s', async ([tag, closed], { skip }) => {
    skip(engine === 'firefox' && tag.includes('90-10'), 'Firefox draws no such list.');
    skip(engine === 'webkit' && tag.includes('d:path'), 'WebKit has no d in CSS.');
    const page = await open(picture(`${tag} id="shape"/>`));
    const expected = await page.evaluate(() => {
      const shape = $<SVGGeometryElement>('#shape');
      const length = shape.getTotalLength();
      const points = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => shape.getPointAtLength((length * i) / 7));
      return { length, points: points.map(({ x, y }) => ({ x, y })) };
    });
    const path = await read(page);
    // Chromium measures curves by chords, and comes up to 0.7% short on a circle.
    expect(Math.abs(path.length / expected.length - 1)).toBeLessThan(0.007);
    expect(path.points).toMatchObject(expected.points.map(({ x, y }) => near(x, y, 0)));
    expect(path.closed).toBe(closed);
  });
});

describe('elementPath takes CSS over an attribute', () => {
  test.each([
    ['<circle r="10" style="r:50px"', 100 * Math.PI],
    ['<circle r="10" class="large"', 60 * Math.PI],
    ['<rect width="10" height="10" style="width:calc(10% + 2em)"', 100],
    ['<rect width="40" height="20" rx="9" style="rx:0"', 120],
    [`<path d="M0 0h10" style="d:path('M0 0h40v30')"`, 70],
  ])('in %s', async (tag, length) => {
    const page = await open(`<style>.large { r: 3em }</style>${picture(`${tag} id="shape"/>`)}`);
    // WebKit has no `d` in CSS, and draws the attribute.
    const isIgnored = tag.includes('d:') && engine === 'webkit';
    expect((await read(page)).length).toBeCloseTo(isIgnored ? 10 : length, 3);
  });

  test("but keeps all of an attribute's digits where CSS only repeats it", async () => {
    const page = await open(
      picture(
        '<path id="shape" d="m1000.123456789 0a7.123456789 7.123456789 0 0 1 14.246913578 0"/>',
      ),
    );
    expect((await read(page)).points[0].x).toBe(1000.123456789);
  });
});

test('elementPath is exact where there is no transform, however the picture is shown', async () => {
  const page = await open(picture('<circle id="shape" cx="0.1" r="40.3"/>', 'rotate:17deg'));
  const { length, points } = await read(page);
  expect(points[0]).toMatchObject({ x: 0.1 + 40.3, y: 0 });
  expect(length).toBeCloseTo(2 * Math.PI * 40.3, 3);
});

describe('elementPath gives the units of the viewBox', () => {
  const line = (more = '') =>
    `<path id="shape" d="M10 0h20" transform="translate(0 5) scale(2)" ${more}/>`;
  const group = (html: string) => `<g id="group" transform="translate(100) rotate(90)">${html}</g>`;
  const nested = (html: string) =>
    `<svg x="100" width="50" height="50" viewBox="0 0 100 100">${html}</svg>`;
  test.each([
    ['through nested transforms', picture(group(line())), [95, 20, 95, 60]],
    ['for a hidden shape', picture(group(line('display="none"'))), [95, 20, 95, 60]],
    ['for a shape in defs', picture(`<defs>${group(line())}</defs>`), [95, 20, 95, 60]],
    ['in a hidden picture', picture(group(line()), 'display:none'), [95, 20, 95, 60]],
    ['in a picture of no size', picture(group(line()), 'width:0;height:0'), [95, 20, 95, 60]],
    ['through a nested svg', picture(nested(line())), [110, 2.5, 130, 2.5]],
    [
      'for a hidden shape in a nested svg',
      picture(nested(line('display="none"'))),
      [110, 2.5, 130, 2.5],
    ],
    [
      'through a CSS transform',
      picture(line('style="transform:translate(7px,9px)"')),
      [17, 9, 37, 9],
    ],
  ])('%s', async (_, html, [x1, y1, x2, y2]) => {
    const { points } = await read(await open(html));
    // Firefox keeps its matrices in single precision.
    const digits = engine === 'firefox' ? 4 : 6;
    expect([points[0], points[7]]).toMatchObject([near(x1, y1, digits), near(x2, y2, digits)]);
  });

  test('for a file that was parsed and never shown', async () => {
    const page = await open('');
    const start = await page.evaluate(
      async (html) => {
        const shape = new DOMParser().parseFromString(html, 'text/html').querySelector('path')!;
        return (await rx.lastValueFrom(dom.elementPath(shape))).at(0);
      },
      picture(group(line())),
    );
    expect(start).toMatchObject(near(95, 20, 6));
  });

  test('or those of relativeTo', async () => {
    const page = await open(`<div>${picture(group(line()), 'width:400px;display:block')}</div>`);
    expect((await read(page, '#group')).points[0]).toMatchObject(near(20, 5, 6));
    expect((await read(page, 'div')).points[0]).toMatchObject(near(210, 40, 3));
  });
});

describe('elementPath with watch', () => {
  test('emits only when the outline changes, until unsubscribed', async () => {
    const page = await open(
      `<svg width="200" style="margin:30.3px 0 2000px;rotate:10deg"><g><line x2="50%"/></g></svg>`,
    );
    const lengths = await page.evaluate(async () => {
      const subscription = dom
        .elementPath($('line'), { watch: true })
        .subscribe((path) => seen.push(path.length));
      for (const change of [
        () => $('line').setAttribute('x1', '10'),
        () => $('line').setAttribute('stroke', 'red'),
        () => scrollTo(0, 33),
        () => $('g').setAttribute('transform', 'scale(2)'),
        () => ($('svg').style.width = '400px'),
      ]) {
        change();
        await settled();
      }
      subscription.unsubscribe();
      return seen;
    });
    expect(lengths).toEqual([100, 90, 180, 380].map((length) => expect.closeTo(length, 6)));
    expect(await held(page)).toEqual(NOTHING);
  });

  test('waits while there is no outline', async () => {
    const page = await open(picture('<path/>'));
    const lengths = await page.evaluate(async () => {
      dom.elementPath($('path'), { watch: true }).subscribe((path) => seen.push(path.length));
      $('path').setAttribute('d', 'M0 0h8');
      return settled().then(() => seen);
    });
    expect(lengths).toEqual([8]);
  });
});

test('elementPath names what is wrong', async () => {
  const page = await open(picture('<g/><circle/><path/>'));
  const refusals = await page.evaluate(async () => [
    refusal(() => dom.elementPath($('g'))),
    await rx.lastValueFrom(dom.elementPath($('circle'))).catch(String),
    await rx.lastValueFrom(dom.elementPath(rx.of($('body')))).catch(String),
  ]);
  expect(refusals).toEqual([
    expect.stringMatching(/must be an SVG path, line.*; found <g>/),
    'WaylineError: The <circle> given to elementPath has no outline.',
    expect.stringMatching(/found <body>/),
  ]);
});
