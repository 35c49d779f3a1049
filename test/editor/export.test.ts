import { expect, test } from 'vitest';
import { catmullRom, segmentPath } from 'wayline';
import { readBoard, readPoints, readSvg } from 'wayline/formats';
import { exportsOf } from '$site/editor/files/exports.js';
import { readSource } from '$site/editor/files/import.js';
import { literal } from '$site/editor/files/literal.js';
import { readSave, writeSave } from '$site/editor/files/save.js';
import { fileName } from '$site/editor/files/text.js';
import { curveOf } from '$site/editor/model/curve.js';
import { changeSpot } from '$site/editor/model/spots.js';
import { blankWork } from '$site/editor/model/work.js';
import { runModule, typeErrors } from './modules.js';
import { AWKWARD, pathOf, SAVE, workOf } from './support.js';

const saved = readSave(SAVE);
const exported = (work, subject, label) =>
  exportsOf(work, subject)
    .find((each) => each.label === label)
    .write();

const OWN = `{"version":1,"__proto__":{"a":1},"rules":[null,true],"segments":[],
  "branches":[{"x":0,"y":0,"my key":1,"data":{"__proto__":7,"s":${JSON.stringify(AWKWARD)}}},{"x":1,"y":0,"data":"b"}]}`;
const own = workOf({
  name: AWKWARD,
  seats: [],
  board: readSource({ name: '', content: OWN }).found.board,
});

test('nothing is offered for an empty path or board', () => {
  expect([exportsOf(blankWork(), 0), exportsOf(blankWork(), 'board')]).toEqual([[], []]);
});

test('a board’s own fields survive import, an edit, a save and export', () => {
  const edited = readSave(writeSave(changeSpot(own, { kind: 'branch', idx: 0 }, { y: 5 })));
  expect(JSON.parse(exported(edited, 'board', 'Board JSON'))).toEqual(
    JSON.parse(OWN.replace('"y":0', '"y":5')),
  );
  expect(readBoard(exported(saved, 'board', 'Board JSON'))).toEqual(saved.board);
});

test('the TypeScript of every kind of path and board type-checks', () => {
  const modules = [0, 1, 2, 3, 'board'].map((subject) => exported(saved, subject, 'TypeScript'));
  expect(typeErrors([...modules, exported(own, 'board', 'TypeScript')])).toEqual([]);
  expect(typeErrors([modules[1].replace(/vx: 90, /, '')])).toHaveLength(1);
});

test.for([0, 1, 2, 3])(
  'the TypeScript of path %i makes the curve on the canvas',
  async (subject) => {
    const { module, logged } = await runModule(exported(saved, subject, 'TypeScript'), 10);
    const { x, y } = curveOf(saved.paths[subject]).at(9);
    expect(module.path.toSvg()).toBe(curveOf(saved.paths[subject]).toSvg());
    expect(logged.at(-1).slice(0, 2)).toEqual([expect.closeTo(x), expect.closeTo(y)]);
  },
);

test('the TypeScript of a board drives to its stop', async () => {
  const { logged } = await runModule(exported(saved, 'board', 'TypeScript'), 300);
  expect(logged.at(-1).slice(0, 2)).toEqual([150, -60.5]);
});

test('names and data stay text in TypeScript', async () => {
  const code = exported(own, 'board', 'TypeScript');
  const { module } = await runModule(code, 0);
  expect(code).not.toMatch(/<\/|\u2028/);
  expect(module.title).toBe(AWKWARD);
  expect(JSON.stringify(module.board)).toBe(JSON.stringify(own.board));
  expect(literal(`a\\'b"c\n`)).toBe(String.raw`'a\\\'b"c\n'`);
});

test('SVG holds the exact curves, and names as text', () => {
  const work = {
    ...saved,
    name: '\0',
    paths: saved.paths.map((path) => ({ ...path, name: `${AWKWARD}.` })),
  };
  const { paths, skipped } = readSvg(exported(work, 0, 'SVG'));
  expect(skipped).toEqual([]);
  expect(paths.map(({ path }) => path.toSvg())).toEqual(
    saved.paths.slice(0, 4).map((path) => curveOf(path).toSvg()),
  );
  expect(paths[0].label).toContain(AWKWARD.slice(0, -1));
  expect(readSvg(exported(saved, 'board', 'SVG')).paths[0].path.toSvg()).toBe(
    segmentPath(saved.board, 0).toSvg(),
  );
});

test('points rebuild the path, and even points reach its end', () => {
  expect(catmullRom(JSON.parse(exported(saved, 0, 'Points')), { alpha: 1 }).toSvg()).toBe(
    curveOf(saved.paths[0]).toSvg(),
  );
  const line = workOf({
    paths: [
      pathOf([
        [0, 0],
        [120, 0],
      ]),
    ],
  });
  const { points } = readPoints(exported(line, 0, 'Even points'));
  expect(points.map(({ x }) => Math.round(x))).toEqual([0, 50, 100, 120]);
  expect(exported(saved, 'board', 'Points')).toContain('\n150,-60.5,tile,,0,0,3,true,\n');
});

test('a file’s name holds only letters and digits', () => {
  expect([fileName('../Café: lap 2', 'ts'), fileName('***', 'ts')]).toEqual([
    'café-lap-2.ts',
    'untitled.ts',
  ]);
});
