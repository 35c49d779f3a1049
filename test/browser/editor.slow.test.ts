import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { arcLength, boardRoute, facing38, walkBoard } from 'wayline';
import { readBoard, readSvg } from 'wayline/formats';
import { openEditor } from '../editor/driver.js';
import { runModule, typeErrors } from '../editor/modules.js';
import { asVersion2, AWKWARD, bigBoard, drift, points, SAVE } from '../editor/support.js';
import { seriousViolations } from './support/axe.js';
import { useSite } from './support/site.js';

const site = useSite();
const SLOW = { timeout: 300_000 };
const PNG = Buffer.from(JSON.parse(SAVE).images.sprite.src.split(',')[1], 'base64');

test('a forked board is drawn, undone, redone, reloaded, exported and driven', SLOW, async () => {
  const { page, editor, errors } = await openEditor(site);
  await page.getByRole('button', { name: 'Draw a board' }).click();
  await editor.press('Snap');
  await editor.click([101, 298], [300, 300], [700, 300]);
  expect(await page.getByRole('list', { name: 'Faults' }).innerText()).toContain(
    'Branch 2 cannot be reached',
  );
  expect(await editor.canvas.locator('[data-tag=fault]').allTextContents()).toEqual(
    ['Dead end', 'Unreachable', 'Unreachable'].map((label) => expect.stringContaining(label)),
  );

  await editor.press('Join');
  await editor.click(
    [100, 300],
    [300, 300],
    [300, 300],
    [500, 200],
    [700, 300],
    [300, 300],
    [700, 300],
  );
  await editor.fill('Tiles', 3);
  await editor.press('Tile');
  await editor.click([200, 305], [700, 300]);
  await editor.toggle('End');
  await editor.drag([500, 300], [500, 400]);
  const expected = {
    branches: [...points([100, 300], [300, 300]), { x: 700, y: 300, end: true }],
    segments: [
      { from: 0, to: 1, tiles: [{ x: expect.closeTo(200, -0.5), y: 300 }] },
      { from: 1, to: 2, tiles: points([500, 200]) },
      { from: 1, to: 2, tiles: points([400, 300], [500, 400], [600, 300]) },
    ],
  };
  expect(await editor.count('[data-tag=fault]')).toBe(0);

  for (let step = 0; step < 4; step++) await page.keyboard.press('Control+z');
  expect(await editor.count('[data-space=tile]')).toBe(1);
  for (let step = 0; step < 3; step++) await page.keyboard.press('Control+Shift+z');
  await editor.press('Redo');
  await editor.saved();
  await page.reload();
  await editor.saved();
  expect(await editor.count('[data-space]')).toBe(8);

  const board = readBoard(await editor.export('Board JSON'));
  expect(board).toEqual(expected);
  const poses = [];
  const clock = of(...Array(400).fill(16));
  boardRoute(board, of(2, 6).pipe(walkBoard(board, { prefer: { 1: 2 } })))
    .pipe(arcLength({ clock }), facing38())
    .subscribe((pose) => poses.push(pose));
  expect(poses.flatMap(({ passed }) => passed)).toContainEqual(
    expect.objectContaining({ x: 500, y: 400 }),
  );
  expect(poses.at(-1)).toMatchObject({ x: 700, y: 300, frame: 0, arrived: true });
  expect(errors).toEqual([]);
});

test('an SVG track is imported, and its TypeScript type-checks and runs', SLOW, async () => {
  const name = AWKWARD.trim();
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 600">
    <rect id="pit" width="40" height="20"/><text>Start</text>
    <path transform="translate(100 80)" d="M0 0h300a90 90 0 0 1 0 180C200 180 180 90 90 160S-90 0 0 0z"
      data-name="${name.replace(/[<&"]/g, (found) => `&#${found.charCodeAt(0)};`)}"/></svg>`;
  const { page, editor, errors } = await openEditor(site);
  await editor.import('track.svg', svg);
  await page.getByText('The file holds 2 paths').waitFor();
  expect(await page.getByRole('list', { name: 'Skipped' }).innerText()).toContain('<text>');
  expect(await seriousViolations(page)).toEqual([]);
  await editor.press('Add 1 path');
  expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe(name);

  const code = await editor.export('TypeScript');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(errors).toEqual([]);
  await page.close();

  expect(typeErrors([code])).toEqual([]);
  const { module, logged } = await runModule(code, 100);
  expect(module.title).toBe(name);
  expect(drift(module.path, readSvg(svg).paths[1].path)).toBeLessThan(0.002);
  expect(logged.at(-1)).toEqual([expect.closeTo(320), expect.closeTo(80), 0]);
});

test('the test car waits at a fork, and takes the way that is chosen', SLOW, async () => {
  const { page, editor, errors } = await openEditor(site);
  await editor.press('Sample board');
  await page.evaluate(() => (Math.random = () => 0.99));
  await editor.press('Spin');
  await page.getByText('2 steps left. Which way?').waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await editor.press('Segment 2');
  await page.getByText('Tile 1 of segment 2').waitFor();
  await editor.press('Spin');
  // The stop cuts the spin short.
  await page.getByText('Tile 3 of segment 2').waitFor();

  await editor.drag([660, 300], [660, 200]);
  expect(await editor.count('[data-car]')).toBe(0);
  expect(errors).toEqual([]);
});

test('dragging one of 500 tiles redraws only it and the road beside it', SLOW, async () => {
  const board = bigBoard(1);
  const { page, editor, errors } = await openEditor(site);
  await editor.import('big.json', JSON.stringify({ version: 1, ...board }));
  await editor.press('Open the board');
  await editor.saved();
  expect(await editor.count('[data-space=tile]')).toBe(500);

  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.seen = { touched: new Set(), rebuilt: 0, writes: 0 };
    IDBObjectStore.prototype.put = function (...values) {
      window.seen.writes++;
      return put.apply(this, values);
    };
    new MutationObserver((changes) => {
      for (const { target, type } of changes) {
        window.seen.touched.add(target);
        if (type === 'childList') window.seen.rebuilt++;
      }
    }).observe(document.querySelector('[data-layer=shapes]'), {
      subtree: true,
      attributes: true,
      childList: true,
    });
  });
  // This tile is where two stretches meet, which is the most work.
  const { x, y } = board.segments[0].tiles[255];
  await page.mouse.move(...(await editor.pixelOf([x, y])));
  await page.mouse.down();
  await page.mouse.move(...(await editor.pixelOf([x + 40, y + 30])), { steps: 10 });

  // The tile, the kerb and road of each stretch, and their arrows if those are near enough to move.
  expect(
    await page.evaluate(() => ({ ...window.seen, touched: window.seen.touched.size })),
  ).toEqual({ touched: expect.toBeOneOf([5, 6, 7]), rebuilt: 0, writes: 0 });
  await page.mouse.up();
  await editor.press('Undo');
  expect((await editor.work()).board).toEqual(board);
  expect(errors).toEqual([]);
});

test('a path is drawn and shaped with the keyboard alone', SLOW, async () => {
  const { page, editor, errors } = await openEditor(site, { reducedMotion: 'reduce' });
  await page.getByRole('button', { name: 'Draw a path' }).press('Enter');
  const keys = 'g Enter Shift+ArrowRight Enter Shift+ArrowDown Enter v p ArrowUp p i Delete';
  for (const key of keys.split(' ')) await page.keyboard.press(key);

  const [first, ...rest] = (await editor.work()).paths[0].points;
  expect(rest.map(({ x, y }) => [x - first.x, y - first.y])).toEqual([
    [200, -20],
    [200, 200],
  ]);
  expect(await editor.button('Run the car').count()).toBe(1);
  expect(errors).toEqual([]);
});

test('fingers draw, drag and pinch on a phone', SLOW, async () => {
  const { page, editor, errors } = await openEditor(site, {
    hasTouch: true,
    viewport: { width: 360, height: 740 },
  });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...pairs) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points(...pairs) });
  await page.getByRole('button', { name: 'Draw a path' }).tap();
  await page.touchscreen.tap(60, 400);
  await page.touchscreen.tap(260, 400);
  await touch('touchStart', [265, 400]);
  await touch('touchMove', [285, 400]);
  await touch('touchMove', [305, 400]);
  await touch('touchEnd');
  await expect.poll(() => page.locator('[data-length]').innerText()).toBe('240');

  const scale = async () => (await editor.pixelOf([100, 0]))[0] - (await editor.pixelOf([0, 0]))[0];
  await touch('touchStart', [140, 340], [200, 340]);
  await touch('touchMove', [110, 340], [230, 340]);
  await touch('touchEnd');
  await expect.poll(scale).toBeCloseTo(200, 0);
  expect(await editor.count('[data-point]')).toBe(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(errors).toEqual([]);
});

test(
  'handles, frames, a sheet, seats and a background are edited, and survive a reload',
  SLOW,
  async () => {
    const { page, editor, errors } = await openEditor(site, { reducedMotion: 'reduce' });
    const image = { name: 'art.png', mimeType: 'image/png', buffer: PNG };
    await editor.press('Sample path');
    await page.getByLabel('Curve').selectOption('Hermite');
    await editor.click([400, 100]);
    await editor.fill('Velocity x', 180);
    await editor.fill('Velocity y', 0);
    await editor.drag([460, 100], [460, 140]);

    await editor.choose('Facing');
    await editor.pick('Load a sheet…', { ...image, buffer: Buffer.from('not an image') });
    await page.getByRole('alert').getByText('not a PNG').waitFor();
    await editor.pick('Load a sheet…', image);
    await page.getByText('4 by 1 pixels').waitFor();
    await editor.press('Fill from heading');
    await editor.fill('Frame at point 1', 2);
    await editor.fill('Frame at point 1', 9);

    await editor.choose('Riders');
    await editor.press('Add a seat');
    await editor.press('Next frame');
    await editor.fill('Offset x', 3);
    await page.getByRole('application', { name: 'Seat' }).press('Shift+ArrowRight');
    await editor.toggle('In front for some frames');
    await editor.fill('First frame', 3);
    expect(await seriousViolations(page)).toEqual([]);

    await editor.choose('Canvas');
    await editor.pick('Load an image…', image);
    await editor.fill('Units per pixel', 200);
    await editor.saved();
    await page.reload();
    await editor.saved();

    const { paths, sprite, seats } = await editor.work();
    expect(paths[0].points[1]).toMatchObject({
      vx: expect.closeTo(180, -1),
      vy: expect.closeTo(120, -1),
      frame: 2,
    });
    expect(paths[0].points.every(({ frame }) => frame < 4)).toBe(true);
    expect(sprite.frames).toBe(4);
    expect(seats[0]).toMatchObject({ offset: { 1: { x: 4 } }, inFront: [3, 1] });
    expect(await page.locator('[data-background]').getAttribute('width')).toBe('800');
    expect(errors).toEqual([]);
  },
);

test('a paste and a drop import, and a bad file changes nothing', SLOW, async () => {
  const { page, editor, errors } = await openEditor(site, { reducedMotion: 'reduce' });
  const send = (type, text) =>
    page.evaluate(
      ([type, text]) => {
        const data = new DataTransfer();
        if (type === 'paste') data.setData('text/plain', text);
        else data.items.add(new File([text], 'dropped.json'));
        const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
        document.body.dispatchEvent(
          new (type === 'paste' ? ClipboardEvent : DragEvent)(type, init),
        );
      },
      [type, text],
    );

  await send('paste', 'x\ty\n1,500\t0,000\n4,500\t4,000');
  await page.getByLabel('Decimal').selectOption('Comma');
  await editor.press('Add 1 path');
  expect(await page.locator('[data-length]').innerText()).toBe('5');
  const before = await editor.work();

  await send('drop', SAVE.replace('"version": 1', '"version": 7'));
  await page.getByRole('alert').getByText('version 7, from a newer editor').waitFor();
  await editor.press('Cancel');
  expect(await editor.work()).toEqual(before);

  await send('drop', SAVE);
  await editor.press('Open the save');
  expect(await editor.work()).toEqual(asVersion2(SAVE));
  await editor.press('Undo');
  expect(await editor.work()).toEqual(before);
  expect(errors).toEqual([]);
});
