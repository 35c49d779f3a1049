import { describe, expect, test } from 'vitest';
import { near, useDomPage } from '../fixtures/dom/page.js';
import { engine } from '../support/engines/engine.js';

const open = useDomPage();

const BOX = '<div id="box" style="position:absolute;left:0;top:0;width:40px;height:20px"></div>';
const SHAPE = `<svg width="400" height="400" style="display:block">
  <rect id="box" x="100" y="100" width="40" height="20"/></svg>`;
const bounds = () => $('#box').getBoundingClientRect().toJSON();
const size = (x: number, y: number, width: number, height: number) => ({
  ...near(x, y),
  width: expect.closeTo(width, 1),
  height: expect.closeTo(height, 1),
});

describe('moveElement', () => {
  test.each([
    ['centres HTML on the pose and turns it', BOX, {}, size(190, 80, 20, 40)],
    ['leaves it upright without rotate', BOX, { rotate: false }, size(180, 90, 40, 20)],
    ['adds an angle', BOX, { rotate: Math.PI / 2, origin: [0, 0] }, size(160, 80, 40, 20)],
    ['turns HTML about its origin', BOX, { origin: [0, 0.5] }, size(190, 100, 20, 40)],
    ['turns a shape about its own (0, 0)', SHAPE, {}, size(80, 200, 20, 40)],
    ['turns a shape about its origin', SHAPE, { origin: { x: 1, y: 0.5 } }, size(190, 60, 20, 40)],
    ['treats an outermost svg as HTML', BOX.replaceAll('div', 'svg'), {}, size(190, 80, 20, 40)],
  ])('%s', async (_, html, options, expected) => {
    const page = await open(html);
    await page.evaluate((given) => {
      dom.moveElement($('#box'), given).next({ x: 200, y: 100, heading: Math.PI / 2 });
    }, options as object);
    expect(await page.evaluate(bounds)).toMatchObject(expected);
  });

  test.each([
    'transform-origin: center',
    'transform-origin: 100% 100%; transform-box: fill-box',
    'transform: scale(3)',
  ])('puts a shape on its pose despite %s', async (rule) => {
    const page = await open(`<style>#box { ${rule} }</style>
      <svg viewBox="-50 -50 400 400" width="400" style="display:block"><circle id="box" r="9"/></svg>`);
    await page.evaluate(() =>
      dom.moveElement($('#box')).next({ x: 100, y: 100, heading: Math.PI / 2 }),
    );
    expect(await page.evaluate(bounds)).toMatchObject(size(141, 141, 18, 18));
  });

  test('takes a point without a heading, and numbers that print with an exponent', async () => {
    const page = await open(BOX);
    await page.evaluate(() => dom.moveElement($('#box')).next({ x: 1e-9, y: 50 }));
    expect(await page.evaluate(bounds)).toMatchObject(size(-20, 40, 40, 20));
  });

  test.for([
    ['HTML', BOX],
    ['SVG', SHAPE],
  ])(
    'lets a CSS transition on %s go from 175° to -175° the short way',
    async ([, html], { skip }) => {
      skip(engine === 'webkit' && html === SHAPE, 'WebKit runs no transition on the attribute.');
      const page = await open(html);
      const quarterWay = await page.evaluate(() => {
        const face = (degrees: number) =>
          dom.moveElement($('#box')).next({ x: 0, y: 0, heading: (degrees * Math.PI) / 180 });
        const angle = () => {
          const { a, b } = new DOMMatrix(getComputedStyle($('#box')).transform);
          return (Math.atan2(b, a) * 180) / Math.PI;
        };
        face(175);
        angle();
        $('#box').style.transition = 'transform 1000s linear';
        face(-175);
        const [transition] = $('#box').getAnimations();
        transition.pause();
        transition.currentTime = 250_000;
        return angle();
      });
      expect(quarterWay).toBeCloseTo(177.5, 2);
    },
  );

  test('serves one stream after another', async () => {
    const page = await open(BOX);
    await page.evaluate(() => {
      const move = dom.moveElement($('#box'));
      rx.of({ x: 10, y: 10 }).subscribe(move);
      rx.of({ x: 70, y: 30 }).subscribe(move);
    });
    expect(await page.evaluate(() => centre('#box'))).toEqual(near(70, 30));
  });

  test.each([false, true])(
    'reports a failed stream and a bad pose (aligned: %s)',
    async (aligned) => {
      const page = await open(`${BOX}<canvas></canvas>`);
      await page.evaluate((aligned) => {
        const move = () => dom.moveElement($('#box'), { alignTo: aligned ? $('canvas') : null });
        rx.throwError(() => new Error('lost')).subscribe(move());
        rx.of({ x: 1, y: NaN }).subscribe(move());
      }, aligned);
      // RxJS reports them on timers, which run in order.
      await page.evaluate(() => new Promise((done) => setTimeout(done)));
      const errors = await page.takeErrors();
      expect(errors).toHaveLength(2);
      expect(errors.join()).toMatch(/lost.*moveElement\.y must be a finite number/s);
    },
  );

  test('names what is wrong with its arguments', async () => {
    const page = await open(BOX);
    const refusals = await page.evaluate(() => [
      refusal(() => dom.moveElement($('#missing'))),
      refusal(() => dom.moveElement($('#box'), { align: $('body') } as object)),
      refusal(() => dom.moveElement($('#box'), { rotate: NaN })),
      refusal(() => dom.moveElement($('body'), { alignTo: $('#box') })),
    ]);
    expect(refusals).toEqual([
      'invalid-argument: element must be an HTML or SVG element; found null.',
      expect.stringMatching(/^unknown-option: moveElement has no option "align"/),
      'invalid-argument: rotate must be true, false or an angle in radians; found NaN.',
      expect.stringMatching(/^invalid-argument: alignTo must not be/),
    ]);
  });
});
