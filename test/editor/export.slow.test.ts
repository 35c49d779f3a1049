import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { catmullRom, segmentPath } from 'wayline';
import { readBoard, readPoints, readSvg } from 'wayline/formats';
import { playgroundCode } from '$site/editor/files/export-playground.js';
import { exportsOf } from '$site/editor/files/exports.js';
import { readSource } from '$site/editor/files/import.js';
import { literal } from '$site/editor/files/literal.js';
import { readSave, writeSave } from '$site/editor/files/save.js';
import { fileName } from '$site/editor/files/text.js';
import { curveOf } from '$site/editor/model/curve.js';
import { setCorner, setCurve, withPoint } from '$site/editor/model/path-edits.js';
import { changeSpot } from '$site/editor/model/spots.js';
import { CURVES } from '$site/editor/model/types.js';
import { blankWork } from '$site/editor/model/work.js';
import { compileExample } from '$site/playground/compile.js';
import { runModule, typeErrors, write } from './modules.js';
import { AWKWARD, pathOf, SAVE, SAVE_2, workOf } from './support.js';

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

const detailed = readSave(SAVE_2);

test('the TypeScript of details, limits, an origin and every path at once type-checks', () => {
  const modules = [
    exported(detailed, 0, 'TypeScript'),
    exported(detailed, 0, 'All paths'),
    exported(detailed, 'board', 'TypeScript'),
    exported(saved, 0, 'All paths'),
  ];
  expect(typeErrors(modules)).toEqual([]);
});

test('a point’s name and data reach its waypoint, and the car cruises to it and waits', async () => {
  const { module, logged } = await runModule(exported(detailed, 0, 'TypeScript'), 500);
  expect(module.path.waypoints[1].data).toEqual({
    name: 'Pit',
    wait: 1500,
    data: { fuel: [1, null] },
  });
  expect(module.plane.origin).toEqual({ lng: 10.75, lat: 59.91 });
  // At 60 a second², with braking as hard and no top speed reached, 120 takes 2√2 seconds.
  expect(logged[100][0]).toBeCloseTo(30);
  const standing = logged.findIndex(([x]) => x > 120 - 1e-9);
  expect(standing).toBe(283);
  expect(logged.at(-1)[1]).toBeCloseTo(30 * (5 - 2 * Math.SQRT2 - 1.5) ** 2);
});

test('a wait is kept at a steady speed too', async () => {
  const steady = { ...detailed, settings: { ...detailed.settings, cruise: false } };
  const { logged } = await runModule(exported(steady, 0, 'TypeScript'), 300);
  expect([logged[50][0], logged.at(-1)[1]]).toEqual([expect.closeTo(50), expect.closeTo(30)]);
});

test('every path is exported under its name, whatever that is', async () => {
  const names = ['__proto__', 'Lap', 'Lap', 'Lap 2'];
  const paths = saved.paths.map((path, at) => ({ ...path, name: names[at] ?? 'Empty' }));
  const { module } = await runModule(exported({ ...saved, paths }, 0, 'All paths'), 1);
  expect(Object.entries(module.paths).map(([name, path]) => [name, path.toSvg()])).toEqual(
    ['__proto__', 'Lap', 'Lap 3', 'Lap 2'].map((name, at) => [name, curveOf(paths[at]).toSvg()]),
  );
});

test.for([0, 'board'])(
  'the TypeScript of %s moves with no animation frames, as in Node',
  async (subject) => {
    expect('requestAnimationFrame' in globalThis).toBe(false);
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { subscription } = await import(write(exported(saved, subject, 'TypeScript')));
    onTestFinished(() => subscription.unsubscribe());
    await expect.poll(() => log.mock.lastCall[0], { timeout: 60_000 }).toBeGreaterThan(1);
  },
);

describe.for(CURVES)('the Points of a %s', (curve) => {
  test.for([false, true])('come back as they were, closed: %s', (closed) => {
    const drawn = {
      ...pathOf([
        [0, 0],
        [200, 40],
        [160, 180],
      ]),
      name: AWKWARD,
      closed,
      alpha: 0.8,
      authored: 'correct',
      origin: { lng: 1, lat: 2 },
    };
    const shaped = setCorner(setCurve(drawn, curve), 2, true);
    const details = { frame: 7, name: 'Pit', wait: 50, data: { name: null } };
    const path = withPoint(shaped, 1, { ...shaped.points[1], ...details });
    const content = exported(workOf({ paths: [path] }), 0, 'Points');

    const [back] = readSource({ name: 'lap.json', content }).found.paths;
    expect(curveOf(back).toSvg()).toBe(curveOf(path).toSvg());
    // A Hermite corner has no velocity.
    const stilled =
      curve === 'hermite' ? withPoint(path, 2, { ...path.points[2], vx: 0, vy: 0 }) : path;
    // A Bézier handle is written as a control, which has 12 digits in all.
    const near = (_, value) => (typeof value === 'number' ? expect.closeTo(value, 8) : value);
    expect(back).toEqual(JSON.parse(JSON.stringify(stilled), near));
  });
});

test('an export that cannot come back whole says so when it is imported', () => {
  const found = (subject, label) =>
    readSource({ name: 'a', content: exported(saved, subject, label) }).found;
  expect(found(3, 'Even points')).toMatchObject({
    paths: [{ closed: true }],
    skipped: [expect.stringContaining('heading')],
  });
  expect(found(0, 'SVG').notes.join(' ')).toMatch(/no frames or data/);
  expect(found('board', 'Points').notes.join(' ')).toMatch(/import its Board JSON/);
  expect(found(0, 'TypeScript').message).toMatch(/This is code/);
});

test.for([
  [detailed, 0],
  [saved, 2],
  [{ ...saved, board: own.board }, 'board'],
])('the playground’s compiler takes what is sent to it: %#', ([work, subject]) => {
  expect(compileExample(playgroundCode(work, subject))).toMatchObject({
    script: expect.any(String),
  });
});
