import { expect, test } from 'vitest';
import { parseSvgPath } from 'wayline';
import { adoptPaths } from '$site/editor/files/adopt.js';
import { readSource } from '$site/editor/files/import.js';
import { curveOf } from '$site/editor/model/curve.js';
import { blankWork } from '$site/editor/model/work.js';
import { drift, pathOf, points, SAVE, workOf } from './support.js';

const read = (content, options, more) =>
  readSource({ name: 'lap.txt', content, ...more }, options).found;
const map = (...objects) =>
  JSON.stringify({ type: 'map', layers: [{ type: 'objectgroup', name: 'Routes', objects }] });

test.for([
  'M0 0C100 100 0 100 100 0',
  'M0 0h100a40 40 0 0 1 0 80H0a40 40 0 0 1 0-80Z',
  'M0 0Q50 80 100 0T200 0L200 90Z',
  'M0 0C90 0 90 90 0 0Z',
  'M1e-7 0L50 0l0 0v20',
])('path data keeps its shape: %s', (d) => {
  const [path, ...others] = read(d).paths;
  expect(others).toEqual([]);
  expect(path.closed).toBe(d.endsWith('Z'));
  expect(drift(curveOf(path), parseSvgPath(d))).toBeLessThan(0.002);
});

test('an SVG file gives a path for each part of each shape, and lists what it skipped', () => {
  const { paths, skipped, notes } = read(`<svg xmlns="http://www.w3.org/2000/svg">
    <circle id="pond" r="50" transform="scale(2)"/>
    <path id="pair" d="M0 0h10v10zM0 30c9 0 9 9 9 9h9"/>
    <text>Start</text></svg>`);
  expect(paths.map(({ name, curve, closed }) => [name, curve, closed])).toEqual([
    ['pond', 'bezier', true],
    ['pair (1)', 'polyline', true],
    ['pair (2)', 'bezier', false],
  ]);
  expect(curveOf(paths[0]).length).toBeCloseTo(200 * Math.PI, 1);
  expect(paths[0].points.some(({ corner }) => corner)).toBe(false);
  expect(skipped).toEqual([expect.stringMatching(/^Line 4, <text>/)]);
  const [, claimed] = /true to ([\d.]+) units.*each part/.exec(notes.join(' '));
  const radii = curveOf(paths[0])
    .sample({ count: 500 })
    .map(({ x, y }) => Math.hypot(x, y));
  expect(Number(claimed)).toBeLessThanOrEqual(0.001);
  expect(Math.max(...radii.map((radius) => Math.abs(radius - 100)))).toBeLessThan(Number(claimed));
});

test('a Tiled map gives polylines, with the templates that came along', () => {
  const polyline = points([10, 0], [30, 0]);
  const text = map(
    { id: 1, name: 'Patrol', x: 100, y: 50, polyline },
    { id: 2, x: 0, y: 0, template: 'guard.tj' },
  );
  const templates = { 'guard.tj': JSON.stringify({ type: 'template', object: { polyline } }) };
  expect(read(text).paths).toMatchObject([
    { name: 'Patrol', curve: 'polyline', points: points([110, 50], [130, 50]) },
  ]);
  expect(read(text).notes.join(' ')).toMatch(/templates/);
  expect(read(text, {}, { templates }).paths).toHaveLength(2);
});

test('a list of points that returns to its start is a loop', () => {
  const { paths, notes, skipped } = read('t,x,y\n0,0,0\n1,9,0\n2,9,9\n3,0,0');
  expect(paths).toMatchObject([
    { name: 'lap', closed: true, points: points([0, 0], [9, 0], [9, 9]) },
  ]);
  expect(notes.join(' ')).toMatch(/repeats the first/);
  expect(skipped).toHaveLength(1);
});

test('an ambiguous table is a fault until an option settles it', () => {
  const table = 'x\ty\n1,234\t2,000\n3,456\t4,000';
  expect(read(table).message).toMatch(/could be/);
  expect(read(table, { decimal: ',' }).paths[0].points[0]).toEqual({ x: 1.234, y: 2 });
});

test.for([
  [SAVE, 'save'],
  [SAVE.slice(0, 200), 'save'],
  [
    '{"version":1,"branches":[{"x":0,"y":0,"data":{"format":"wayline-editor"}}],"segments":[]}',
    'board',
  ],
  ['<?xml version="1.0"?><map><objectgroup name="a"/></map>', 'tiled'],
  ['{"type":"template","object":{}}', 'tiled'],
  ['[[0,0],[1,1]]', 'points'],
  ['m1,x,y\n0,1,2', 'points'],
  [Buffer.from('\uFEFF<svg/>', 'utf16le'), 'svg'],
])('the format is told from the content: %#', ([content, format]) => {
  expect(readSource({ name: 'file', content }).format).toBe(format);
});

test.for(['', '<svg><path', '{"version":2,"branches":[]}', 'M0 0L10', 'hello'])(
  'a bad file is a fault: %j',
  (content) => {
    expect(read(content)).toEqual({ kind: 'fault', message: expect.stringMatching(/\w+ \w+ \w+/) });
  },
);

test('a path beyond the editor’s limits is skipped, with the reason', () => {
  const rows = Array.from({ length: 10_001 }, (_, at) => `${at} 0`).join('\n');
  expect(read(rows)).toMatchObject({
    paths: [],
    skipped: [expect.stringMatching(/10,001 points/)],
  });
  expect(read('0 0\n5e12 0')).toMatchObject({
    paths: [],
    skipped: [expect.stringMatching(/±1e9/)],
  });
});

test('imported paths join those already drawn', () => {
  const [mine, theirs] = [
    pathOf([[0, 0]]),
    pathOf([
      [0, 0],
      [1, 1],
    ]),
  ];
  const before = workOf({ paths: [mine] });
  expect(adoptPaths(before, [theirs])).toEqual({
    work: { ...before, paths: [mine, theirs] },
    subject: 1,
  });
});

test('a first path that is tiny scales the car, and is not scaled itself', () => {
  const tiny = pathOf([
    [0, 0],
    [7.68, 0],
  ]);
  const { work } = adoptPaths(blankWork(), [tiny]);
  expect(work).toMatchObject({ paths: [tiny], sprite: { width: 0.64 }, settings: { speed: 2.2 } });
});
