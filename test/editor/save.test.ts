import { expect, test } from 'vitest';
import { readSave, writeSave } from '$site/editor/files/save.js';
import { curveOf } from '$site/editor/model/curve.js';
import { blankWork } from '$site/editor/model/work.js';
import { released } from '../release/released.js';
import { asVersion2, SAVE, SAVE_2 } from './support.js';

// The fixture stands for saves that users hold. Never change it: add one for a new version.
test('a version 1 save means what it always did', () => {
  const work = readSave(SAVE);
  const lengths = work.paths.slice(0, 4).map((path) => curveOf(path).length.toFixed(3));
  expect(lengths).toEqual(['100.000', '80.000', '182.843', '300.000']);
  expect(JSON.parse(writeSave(work))).toEqual(asVersion2(SAVE));
});

test('a version 2 save means what it always did', () => {
  const work = readSave(SAVE_2);
  expect(curveOf(work.paths[0]).waypoints[1]).toMatchObject({
    distance: 120,
    frame: 9,
    data: { name: 'Pit', wait: 1500, data: { fuel: [1, null] } },
  });
  expect(JSON.parse(writeSave(work))).toEqual(JSON.parse(SAVE_2));
});

test.for(['path', 'board'])(
  'the released editor’s %s opens whole, as a file and from the store',
  (name) => {
    const file = released(`${name}.wayline.json`);
    const { save, images } = JSON.parse(released(`${name}.indexeddb.json`)).records;
    expect(JSON.parse(writeSave(readSave(file)))).toEqual(asVersion2(file));
    expect(readSave(save, images)).toEqual(readSave(file));
  },
);

test.for([
  [(save) => (save.paths[0].points[1].wait = -1), /points\[1\]\.wait/],
  [(save) => (save.paths[0].origin.lat = 91), /origin\.lat/],
  [
    (save) => (save.paths[0].points[1].data = JSON.parse('['.repeat(99) + ']'.repeat(99))),
    /levels/,
  ],
  [(save) => delete save.settings.braking, /settings\.braking\. It is missing/],
  [(save) => (save.version = 1), /no such field/],
])('a damaged version 2 save is refused, with the place: %#', ([damage, message]) => {
  const save = JSON.parse(SAVE_2);
  damage(save);
  expect(() => readSave(JSON.stringify(save))).toThrow(message);
});

test('blank work survives a save', () => {
  expect(readSave(writeSave(blankWork()))).toEqual(blankWork());
});

test.for([
  ['a byte-order mark', Buffer.from(`\uFEFF${SAVE}`)],
  ['UTF-16', Buffer.from(`\uFEFF${SAVE}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${SAVE}`, 'utf16le').swap16()],
  ['Windows line endings', SAVE.replaceAll('\n', '\r\n')],
])('a save with %s reads the same', ([, content]) => {
  expect(readSave(content)).toEqual(readSave(SAVE));
});

test.for([
  [Buffer.from(SAVE, 'latin1'), /not UTF-8/],
  [SAVE.slice(0, 300), /not valid JSON/],
  ['null', /not a save/],
])('a file that is no save says so: %#', ([content, message]) => {
  expect(() => readSave(content)).toThrow(message);
});

test.for([
  [(save) => (save.version = 3), /version 3, from a newer editor/],
  [(save) => (save.version = '1'), /at version/],
  [(save) => (save.paths[1].points[0].x = '5'), /at paths\[1\]\.points\[0\]\.x\..*number/],
  [(save) => (save.paths[0].clsoed = true), /at paths\[0\]\.clsoed\. The format has no such field/],
  [(save) => delete save.settings.grid, /at settings\.grid\. It is missing/],
  [(save) => (save.settings.marks = 0), /at settings\.marks/],
  [(save) => (save.paths = []), /at paths/],
  [(save) => save.seats[0].offset.pop(), /4 points, one for each frame/],
  [(save) => (save.seats[0].inFront = [0, 4]), /frames from 0 to 3/],
  [(save) => (save.sprite.columns = 5), /sprite\.columns/],
  [(save) => (save.board.segments[0].to = 9), /board is damaged: segments\[0\]\.to/],
  [(save) => (save.board.branches = []), /board is damaged/],
  [(save) => (save.images.sprite.src = '/boat.png'), /images\.sprite\.src.*data: URL/],
])('a damaged save is refused, with the place: %#', ([damage, message]) => {
  const save = JSON.parse(SAVE);
  damage(save);
  expect(() => readSave(JSON.stringify(save))).toThrow(message);
});
