import sharp from 'sharp';
import { expect, test } from 'vitest';
import { likelyLayouts } from '$site/editor/model/sheet-layout.js';
import { addSeat, setSheet, setSpriteWidth } from '$site/editor/model/sprite-edits.js';
import { blankWork } from '$site/editor/model/work.js';
import { sheetSvg } from './support.js';

async function likeliest(image) {
  const { data, info } = await sharp(image)
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return likelyLayouts(info, { ...info, data })[0];
}

test.for([
  { columns: 4, frames: 16 },
  { columns: 8, frames: 64 },
  { columns: 6, frames: 36, ground: '#f0f' },
  { columns: 3, frames: 8 },
  { columns: 4, frames: 8, cell: [48, 32] },
  { columns: 1, frames: 8, cell: [48, 32] },
  { columns: 5, frames: 25, chequered: true },
])('the layout is seen in the picture: %j', async ({ columns, frames, ...look }) => {
  expect(await likeliest(Buffer.from(sheetSvg(columns, frames, look)))).toEqual({
    columns,
    frames,
  });
});

test('our own car is seen to have 38 frames', async () => {
  expect(await likeliest('src/site/stage/art/car-red.png')).toEqual({ columns: 38, frames: 38 });
});

test('by its size alone, a sheet is cut into a usual number of squares', () => {
  expect(likelyLayouts({ width: 256, height: 256 }).slice(0, 3)).toEqual([
    { frames: 16, columns: 4 },
    { frames: 4, columns: 2 },
    { frames: 64, columns: 8 },
  ]);
  expect(likelyLayouts({ width: 256, height: 128 })[0]).toEqual({ frames: 8, columns: 4 });
  expect(likelyLayouts({ width: 101, height: 67 })).toEqual([{ frames: 1, columns: 1 }]);
});

test('our riders leave with our car, and the user’s own stay', () => {
  const sheet = { name: 'ship.png', width: 256, height: 256, src: '' };
  expect(setSheet(setSpriteWidth(blankWork(), 3.7), sheet).seats).toEqual([]);
  const loaded = setSheet(addSeat(blankWork()), sheet);
  expect(loaded.seats).toMatchObject([{ name: 'rider 3', offset: { length: 16 } }]);
  expect(setSheet(loaded, undefined).seats).toMatchObject([
    { name: 'rider 3', offset: { length: 38 } },
  ]);
});
