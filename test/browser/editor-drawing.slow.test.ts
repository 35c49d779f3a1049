import sharp from 'sharp';
import { expect, test } from 'vitest';
import { catmullRom } from 'wayline';
import { openEditor } from '../editor/driver.js';
import { points, sheetSvg } from '../editor/support.js';
import { seriousViolations } from './support/axe.js';
import { result } from './support/playground.js';
import { useSite } from './support/site.js';

const site = useSite();
const STILL = { reducedMotion: 'reduce' };
const PHONE = { ...STILL, hasTouch: true, isMobile: true, viewport: { width: 390, height: 780 } };

const png = async (svg) => ({
  name: 'art.png',
  mimeType: 'image/png',
  buffer: await sharp(Buffer.from(svg)).png().toBuffer(),
});
const plain = (colour) =>
  png(
    `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600"><rect width="900" height="600" fill="${colour}"/></svg>`,
  );
const placesOf = async (editor) =>
  (await editor.work()).paths.map((path) => path.points.map(({ x, y }) => [x, y]));

async function drawing(options = STILL) {
  const opened = await openEditor(site, options);
  await opened.page.getByRole('button', { name: 'Draw a path' }).click();
  await opened.editor.press('Snap');
  return opened;
}

test('a path is carried on from its start, split, joined and closed', async () => {
  const { editor, errors } = await drawing();
  await editor.click([300, 200], [500, 200], [500, 400], [300, 200]);
  await editor.keys('Control+z');
  await editor.press('Draw from here');
  await editor.click([200, 400], [300, 200]);
  await editor.press('Split here');
  expect(await placesOf(editor)).toEqual([
    [
      [200, 400],
      [300, 200],
    ],
    [
      [300, 200],
      [500, 200],
      [500, 400],
    ],
  ]);

  await editor.press('Join to the nearest path');
  await editor.drag([300, 200], [300, 240]);
  await editor.drag([200, 400], [160, 400]);
  expect((await editor.work()).paths[0].closed).toBe(false);
  await editor.click([160, 400]);
  expect((await editor.work()).paths).toMatchObject([
    { closed: true, points: points([160, 400], [300, 240], [500, 200], [500, 400]) },
  ]);
  expect(errors).toEqual([]);
});

test('the cage scales and rotates a selection, and each drag is one step to undo', async () => {
  const { page, editor, errors } = await drawing();
  await editor.click([300, 240], [500, 240], [500, 340], [700, 200]);
  await editor.keys('v');
  await editor.click([300, 240]);
  await editor.holding('Shift', () => editor.click([500, 240], [500, 340]));
  await page.getByRole('heading', { name: '3 points' }).waitFor();

  await editor.drag([518, 358], [618, 458]);
  const scaled = [
    [
      [300, 240],
      [600, 240],
      [600, 440],
      [700, 200],
    ],
  ];
  expect(await placesOf(editor)).toEqual(scaled);
  await editor.holding('Shift', () => editor.drag([450, 196], [640, 345]));
  expect(await placesOf(editor)).toEqual([
    [
      [550, 190],
      [550, 490],
      [350, 490],
      [700, 200],
    ],
  ]);
  await editor.keys('Control+z');
  expect(await placesOf(editor)).toEqual(scaled);
  expect(await seriousViolations(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test('the keyboard pulls handles, selects several, transforms them and lists its keys', async () => {
  const { page, editor, errors } = await drawing();
  await editor.click([200, 200]);
  await editor.keys('ArrowRight ArrowRight h Shift+ArrowDown Enter Shift+ArrowRight Enter');
  expect((await editor.work()).paths[0].points[0]).toMatchObject({
    in: { x: -40 },
    out: { x: 40 },
  });
  await editor.keys('v Shift+P x Control+d Control+a Shift+ArrowUp');
  expect(await placesOf(editor)).toEqual([
    [
      [200, 200],
      [440, 400],
      [240, 400],
    ],
    [
      [460, 220],
      [260, 220],
    ],
  ]);
  await editor.keys('Delete');
  expect((await placesOf(editor))[1]).toEqual([]);

  await editor.keys('?');
  await page.getByRole('dialog', { name: 'Keys' }).getByText('Shift+P').waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test('Ctrl+Z undoes from any control, unless text is being typed there', async () => {
  const { page, editor, errors } = await openEditor(site, STILL);
  await editor.press('Sample path');
  const curve = page.getByLabel('Curve');
  await curve.focus();
  await curve.selectOption('Polyline');
  await editor.keys('Control+z');
  expect(await curve.inputValue()).toBe('0');

  await editor.click([400, 100]);
  await editor.fill('x', 444);
  await editor.keys('Control+z');
  expect(await page.getByLabel('x', { exact: true }).inputValue()).toBe('400');

  await page.getByLabel('Data').pressSequentially('{oops');
  await editor.keys('Control+z Enter');
  expect((await editor.work()).paths[0].points[1]).toEqual({ x: 400, y: 100 });
  expect(errors).toEqual([]);
});

test('a sheet of 4 by 4 is cut as such, and comes without our riders', async () => {
  const { page, editor, errors } = await openEditor(site, STILL);
  await editor.press('Import');
  await editor.pick('Choose a file…', await png(sheetSvg(4, 16)));
  await editor.press('Use as the sprite sheet');
  await page.getByRole('img', { name: 'The sheet, cut into 16 frames, 4 by 4' }).waitFor();
  expect((await page.locator('[data-cuts]').getAttribute('d')).split('M').at(-1)).toBe(
    '120 120h40v40h-40z',
  );
  await editor.press('2 by 2');
  expect(await editor.work()).toMatchObject({ sprite: { frames: 4, columns: 2 }, seats: [] });
  expect(errors).toEqual([]);
});

/** The WCAG contrast with the art of whichever pixel near a point of the work stands out most. */
async function contrastAt(editor, point, art) {
  const luminanceAround = async (at) => {
    const [x, y] = await editor.pixelOf(at);
    const image = await editor.page.screenshot({
      clip: { x: x - 4, y: y - 4, width: 8, height: 8 },
    });
    const channels = [...(await sharp(image).removeAlpha().raw().toBuffer())].map(
      (value) => (value / 255) ** 2.2,
    );
    return Array.from({ length: 64 }, (_, at) => {
      const [red, green, blue] = channels.slice(3 * at);
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    });
  };
  const [ground] = await luminanceAround(art);
  return Math.max(
    ...(await luminanceAround(point)).map((each) => Math.max(each / ground, ground / each)),
  );
}

test.for([
  ['light', '#0a1f55'],
  ['dark', '#7be0c0'],
])(
  'in the %s theme a curve, a handle and a road show on %s, and the grid hides',
  async ([colorScheme, colour]) => {
    const { editor, errors } = await drawing({ ...STILL, colorScheme });
    await editor.click([200, 300], [700, 300]);
    await editor.drag([700, 400], [600, 460]);
    await editor.choose('Canvas');
    await editor.pick('Load an image…', await plain(colour));
    await editor.page.getByLabel('Opacity').fill('1');
    await editor.toggle('Show the grid');
    expect(await editor.count('[data-grid]')).toBe(0);
    const onCurve = catmullRom([
      [200, 300],
      [700, 300],
      [700, 400],
    ]).at(225);
    expect(await contrastAt(editor, [onCurve.x, onCurve.y], [100, 500])).toBeGreaterThan(3);
    expect(await contrastAt(editor, [650, 430], [100, 500])).toBeGreaterThan(3);

    await editor.choose('Board');
    await editor.click([200, 300], [700, 300]);
    await editor.press('Join');
    await editor.click([200, 300], [700, 300]);
    await editor.keys('Escape');
    expect(await contrastAt(editor, [320, 300], [100, 500])).toBeGreaterThan(3);
    expect(errors).toEqual([]);
  },
);

test('on a phone, a finger draws and selects, with a point and its fields in view together', async () => {
  const { page, editor, errors } = await drawing(PHONE);
  const isInView = (locator) =>
    locator.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const found = document.elementFromPoint(x + width / 2, y + height / 2);
      return found === element || found?.id === 'editor-canvas';
    });
  await editor.touch([80, 300], [100, 280], [120, 260]);
  await editor.press('Break pair');
  await editor.touch([280, 300], [280, 330], [280, 360]);
  expect((await editor.work()).paths[0].points).toMatchObject([
    { in: { x: -40, y: 40 }, out: { x: 40, y: -40 } },
    { corner: true, out: { x: 0, y: 60 } },
  ]);

  await editor.press('Select');
  await editor.choose('Canvas');
  await editor.touch([80, 300]);
  for (const part of [
    page.locator('[data-selected]'),
    page.getByLabel('x', { exact: true }),
    page.getByLabel('Data'),
  ]) {
    expect(await isInView(part)).toBe(true);
  }
  await editor.press('Several');
  await editor.touch([220, 360], [280, 320], [320, 280]);
  await editor.fill('Rotate by (°)', 90);
  expect(await placesOf(editor)).toEqual([
    [
      [180, 200],
      [180, 400],
    ],
  ]);

  await editor.choose('Board');
  await editor.touch([180, 300]);
  expect(await isInView(page.getByLabel('y', { exact: true }))).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(errors).toEqual([]);
});

test('dragging one of 5,000 points redraws one stretch, and leaves the exact curve', async () => {
  const list = Array.from({ length: 5000 }, (_, at) => ({
    x: 40 * (at % 100),
    y: 60 * Math.floor(at / 100),
  }));
  const { page, editor, errors } = await openEditor(site, STILL);
  await editor.import('long.json', JSON.stringify(list));
  await editor.press('Add 1 path');
  const stretches = () =>
    page.locator('[data-curve]').evaluateAll((all) => all.map((path) => path.getAttribute('d')));
  const before = await stretches();
  await editor.drag([2000, 1500], [2100, 1590]);

  const after = await stretches();
  expect(after.filter((d, at) => d !== before[at])).toHaveLength(1);
  const curve = catmullRom((await editor.work()).paths[0].points);
  expect(after.join('').replace(/(?<=.)M[^LC]*/g, '')).toBe(curve.toSvg());
  expect(Number((await page.locator('[data-length]').innerText()).replaceAll(',', ''))).toBeCloseTo(
    curve.length,
    0,
  );
  expect(errors).toEqual([]);
});

test.for(['Sample path', 'Sample board'])(
  'a cruising %s opens in the playground, running',
  async (sample) => {
    const { page, editor, errors } = await openEditor(site);
    await editor.press(sample);
    await editor.choose('Car');
    await editor.toggle('Cruise');
    expect(await editor.count('[data-speeds] path[d^=M]')).toBeGreaterThan(2);
    expect(await seriousViolations(page)).toEqual([]);
    await editor.press('Export');
    const [tab] = await Promise.all([
      page.context().waitForEvent('page'),
      page.getByRole('link', { name: 'Open in the playground' }).click(),
    ]);

    const place = () => result(tab).locator('[data-car]').getAttribute('transform');
    await expect.poll(place).not.toBe(await place());
    expect(errors).toEqual([]);
  },
);
