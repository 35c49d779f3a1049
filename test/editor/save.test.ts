import { expect, test } from 'vitest';
import { readSave, writeSave } from '$site/editor/files/save.js';
import { curveOf } from '$site/editor/model/curve.js';
import { blankWork } from '$site/editor/model/work.js';
import { SAVE } from './support.js';

// The fixture stands for saves that users hold. Never change it: add one for a new version.
test('a version 1 save means what it always did', () => {
  const work = readSave(SAVE);
  const lengths = work.paths.slice(0, 4).map((path) => curveOf(path).length.toFixed(3));
  expect(lengths).toEqual(['100.000', '80.000', '182.843', '300.000']);
  expect(JSON.parse(writeSave(work))).toEqual(JSON.parse(SAVE));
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
  [(save) => (save.version = 2), /version 2, from a newer editor/],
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
