import { describe, expect, test } from 'vitest';
import { useDomPage } from '../fixtures/dom/page.js';
import { findRed, redAround } from '../fixtures/dom/pixels.js';

const open = useDomPage();

const picture = (content: string, viewBox = '0 0 400 300') =>
  `<svg viewBox="${viewBox}" width="400" height="300" style="display:block"
    fill="none" stroke="red" stroke-width="4">${content}</svg>`;
const line = (more = '') => `<path id="shape" d="M50 50h200" ${more}/>`;
const SQUARE = '<rect id="shape" x="50" y="50" width="100" height="100"/>';

/** Red of that area, centred there. Each is worked out from the geometry. */
const ink = (x: number, y: number, area: number) => ({
  x: expect.closeTo(x, 0),
  y: expect.closeTo(y, 0),
  area: expect.closeTo(area, -1),
});

describe('drawPath reveals a share of the stroke', () => {
  const two = (more = '') => `<path id="shape" d="M50 50h100M50 150h100" ${more}/>`;
  const hidden = 'pathLength="1" style="stroke-dasharray:1;stroke-dashoffset:1"';
  test.each([
    ['of a line', line(), {}, 0.25, ink(75, 50, 200)],
    ['with a pathLength, hidden until then', line(hidden), {}, 0.25, ink(75, 50, 200)],
    ['and no more than all of it', line(hidden), {}, 1.2, ink(150, 50, 800)],
    ['between from and to', line(), { from: 40, to: '70%' }, 0.5, ink(115, 50, 200)],
    ['backward', line(), { from: '100%', to: 0 }, 0.25, ink(225, 50, 200)],
    ['across the seam', SQUARE, { from: 350, to: '150%' }, 0.4, ink(62, 62, 400)],
    ['with every corner at the end', SQUARE, {}, 1, ink(100, 100, 1600)],
    ['in its own dashes', line('stroke-dasharray="20 10"'), {}, 0.2, ink(68.3, 50, 120)],
    ['of the first subpath alone', two(), {}, 0.25, ink(75, 50, 200)],
    ['of one subpath after another', two(hidden), {}, 0.75, ink(91.7, 83.3, 600)],
    [
      'with the corners of a finished subpath',
      '<path id="shape" d="M50 50h100v100H50zM0 250h400" stroke-width="20"/>',
      {},
      0.5,
      ink(100, 100, 8000),
    ],
    [
      'of a stroke that does not scale',
      '<path id="shape" d="M25 25h100" transform="scale(2)" vector-effect="non-scaling-stroke"/>',
      {},
      0.25,
      ink(75, 50, 200),
    ],
  ])('%s', async (_, html, options, progress, expected) => {
    const page = await open(picture(html));
    await page.evaluate(
      ({ options, progress }) => {
        // A second observer finds what the first left behind.
        dom.drawPath($('#shape')).next(0.1);
        rx.of(1, 0, progress).subscribe(dom.drawPath($('#shape'), options));
      },
      { options: options as object, progress },
    );
    expect(await findRed(page)).toEqual(expected);
  });

  test('and at 0 nothing, not even a cap', async () => {
    const shapes = [line(), line('stroke-dasharray="0 9"'), two(), SQUARE];
    const page = await open(picture(`<g stroke-linecap="round">${shapes.join('')}</g>`));
    await page.evaluate(() => {
      for (const shape of $('g').children) dom.drawPath(shape).next(0);
    });
    expect((await findRed(page)).area).toBe(0);
  });
});

describe('the tip is on the mover', () => {
  const wave = 'd="M20 60C60-20 100 140 140 60a30 30 0 1 1 40 40q-90 60-150 10"';
  const curls = `d="M2 9${'a.9 .9 0 0 1 1.8 0a.9 .9 0 0 0 1.8 0'.repeat(4)}h6"`;
  const stretched = 'transform="translate(20 30) scale(1.7 0.9) skewX(10)"';
  test.each([
    ['on a curve', picture(`<path id="shape" ${wave}/>`), 'element', {}],
    ['with from and to', picture(`<path id="shape" ${wave}/>`), 'element', { from: 90, to: '95%' }],
    ['under a stretch', picture(`<path id="shape" ${wave} ${stretched}/>`), 'element', {}],
    ['by its own data', picture(`<g ${stretched}><path id="shape" ${wave}/></g>`), 'data', {}],
    [
      'on a line scaled along itself',
      picture('<path id="shape" d="M0 0L99 70" transform="scale(3)"/>'),
      'data',
      {},
    ],
    [
      'on that line as placed',
      picture('<path id="shape" d="M0 0L99 70" transform="scale(3)"/>'),
      'element',
      {},
    ],
    ['on a slice', picture(`<path id="shape" ${wave}/>`), 'slice', {}],
    [
      'after a gap',
      picture('<path id="shape" d="M20 20h90v40zm150 30q90 0 90 150"/>'),
      'element',
      {},
    ],
    [
      'past the seam',
      picture('<ellipse id="shape" cx="200" cy="150" rx="150" ry="90"/>'),
      'element',
      { from: '75%', to: '150%' },
    ],
    [
      'on a magnified circle',
      picture('<circle id="shape" cx="12" cy="9" r="8" stroke-width=".24"/>', '0 0 24 18'),
      'element',
      {},
    ],
    [
      'on magnified curls',
      picture(`<path id="shape" ${curls} stroke-width=".24"/>`, '0 0 24 18'),
      'element',
      {},
    ],
    [
      'on those with a pathLength',
      picture(`<path id="shape" ${curls} pathLength="1" stroke-width=".24"/>`, '0 0 24 18'),
      'element',
      {},
    ],
    [
      'on that with a pathLength',
      picture(
        '<circle id="shape" cx="12" cy="9" r="8" pathLength="1" stroke-width=".24"/>',
        '0 0 24 18',
      ),
      'element',
      {},
    ],
    [
      'on a magnified arc with a pathLength',
      picture(
        '<path id="shape" d="M2 9a9 8 0 0 1 18 0" pathLength="100" stroke-width=".24"/>',
        '0 0 24 18',
      ),
      'element',
      {},
    ],
    [
      'on many small curls',
      picture(`<path id="shape" d="M9 99${'a4 4 0 0 1 8 0a4 4 0 0 0 8 0'.repeat(18)}v190"/>`),
      'element',
      {},
    ],
  ])('%s', async (_, html, source, options) => {
    const page = await open(html);
    const scene = await page.evaluateHandle(
      ({ source, options }) => {
        const shape = $<SVGGraphicsElement>('#shape');
        const path$ = {
          element: () => dom.elementPath(shape),
          data: () => wayline.svgPath(shape.getAttribute('d')!),
          slice: () => dom.elementPath(shape).pipe(rx.map((path) => path.slice('20%'))),
        }[source]!();
        const progress$ = new rx.Subject<number>();
        const mover = { x: 0, y: 0 };
        path$
          .pipe(wayline.scrub(progress$, options), rx.tap(dom.drawPath(shape, options)))
          .subscribe(({ x, y }) => {
            const { a, b, c, d, e, f } = (
              source === 'data' ? shape : $<SVGSVGElement>('svg')
            ).getScreenCTM()!;
            Object.assign(mover, { x: a * x + c * y + e, y: b * x + d * y + f });
          });
        return { progress$, mover };
      },
      { source, options: options as object },
    );

    // A disc around the mover holds half as much of the stroke as it does once that has passed.
    const radius = 8;
    const mover = await scene.evaluate(({ progress$, mover }) => (progress$.next(0.85), mover));
    const atTip = await redAround(page, mover, radius);
    await scene.evaluate(({ progress$ }) => progress$.next(1));
    const overshoot = 2 * radius * (atTip / (await redAround(page, mover, radius)) - 0.5);
    expect(Math.abs(overshoot)).toBeLessThan(1);
  });
});

test('a mover that laps a closed shape draws from nothing to all of it', async () => {
  const page = await open(picture(SQUARE));
  for (const options of [{}, { from: '30%', to: '130%' }, { from: '100%', to: 0 }] as const) {
    const clock = await page.evaluateHandle((options) => {
      const clock = new rx.Subject<number>();
      dom
        .elementPath($('#shape'))
        .pipe(wayline.arcLength({ ...options, duration: 1000, clock }))
        .subscribe(dom.drawPath($('#shape'), options));
      return clock;
    }, options);
    const areas = [(await findRed(page)).area];
    for (const tick of [900, 100]) {
      await clock.evaluate((each, tick) => each.next(tick), tick);
      areas.push((await findRed(page)).area);
    }
    expect(areas).toEqual([0, 1440, 1600].map((area) => expect.closeTo(area, -1)));
  }
});

test('a path that is cut short is still read whole, and may be replaced', async () => {
  const page = await open(picture('<path d="M50 50h100M50 150h100"/>'));
  const lengths = await page.evaluate(async () => {
    const draw = dom.drawPath($('path'));
    dom.elementPath($('path'), { watch: true }).subscribe((path) => {
      seen.push(path.length);
      draw.next(0.25);
    });
    await settled();
    $('path').setAttribute('d', 'M50 50h200');
    return settled().then(() => seen);
  });
  expect(lengths).toEqual([200, 200]);
  expect(await findRed(page)).toEqual(ink(75, 50, 200));
});

test('drawPath names what is wrong', async () => {
  const page = await open(picture(line()));
  const refusals = await page.evaluate(() => [
    refusal(() => dom.drawPath($('svg'))),
    refusal(() => dom.drawPath($('path'), { form: 0 } as object)),
    refusal(() => dom.drawPath($('path')).next(NaN)),
    refusal(() => dom.drawPath($('path')).next('50%' as never)),
  ]);
  expect(refusals).toEqual(
    [/found <svg>/, /Did you mean "from"/, /finite number; found NaN/, /a pose, or a number/].map(
      (pattern) => expect.stringMatching(pattern),
    ),
  );
});
