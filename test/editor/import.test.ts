import { expect, test } from 'vitest';
import { parseSvgPath } from 'wayline';
import { adoptPaths } from '$site/editor/files/adopt.js';
import { exportsOf } from '$site/editor/files/exports.js';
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

test('a plain list keeps the fields that a point can have, and lists the rest', () => {
  const list = [
    { x: 0, y: 0, frame: 3, colour: 'red' },
    { x: 9, y: 0, corner: true, name: 'Gate' },
    { x: 9, y: 9 },
  ];
  expect(read(JSON.stringify(list))).toMatchObject({
    paths: [{ curve: 'catmullRom', points: [{ frame: 3 }, { corner: true, name: 'Gate' }, {}] }],
    skipped: [expect.stringContaining('colour')],
  });
  const knots = [
    { x: 0, y: 0, vx: 9, vy: 0 },
    { x: 9, y: 9, vx: 0, vy: 9 },
  ];
  expect(read(JSON.stringify(knots)).paths).toMatchObject([{ curve: 'hermite', points: knots }]);
});

test('a plain list is read as Bézier controls when asked', () => {
  const [path] = read('0 0\n100 100\n0 100\n100 0', { curve: 'bezier' }).paths;
  expect(curveOf(path).toSvg()).toBe('M0 0C100 100 0 100 100 0');
  expect(read('0 0\n1 1', { curve: 'bezier' }).message).toMatch(/two controls/);
});

// On the equator, a thousandth of a degree is 111.319 m eastward and 110.574 m northward.
const PLACES = [
  [30, 0],
  [30.001, 0],
  [30.001, 0.001],
];
const METRES = points([0, 0], [111.319, 0], [111.319, -110.574]);
const lineOf = (coordinates) =>
  JSON.stringify({
    type: 'Feature',
    properties: { name: 'Run' },
    geometry: { type: 'LineString', coordinates },
  });

test.for([
  `<?xml version="1.0"?><gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><trk><name>Run</name><trkseg>${PLACES.map(([lng, lat]) => `<trkpt lat="${lat}" lon="${lng}"/>`).join('')}</trkseg></trk></gpx>`,
  `<kml xmlns="http://www.opengis.net/kml/2.2"><Placemark><name>Run</name><LineString><coordinates>${PLACES.join(' ')}</coordinates></LineString></Placemark></kml>`,
  lineOf(PLACES),
])('a track comes in metres, and goes out where it was: %#', (content) => {
  const { paths } = read(content);
  expect(paths).toMatchObject([{ name: 'Run', origin: { lng: 30, lat: 0 }, points: METRES }]);
  const written = exportsOf(workOf({ paths }), 0)
    .find(({ label }) => label === 'GeoJSON')
    .write();
  expect(JSON.parse(written).geometry.coordinates).toEqual(
    PLACES.map((place) => place.map((degrees) => expect.closeTo(degrees, 7))),
  );
});

test('a track near one in the work shares its origin, and a far one has its own', () => {
  const origins = [{ lng: 30, lat: 0 }];
  expect(read(lineOf(PLACES.slice(1)), { origins }).paths[0].points).toEqual(METRES.slice(1));
  expect(
    read(
      lineOf([
        [40, 5],
        [40, 6],
      ]),
      { origins },
    ),
  ).toMatchObject({
    paths: [{ origin: { lng: 40, lat: 5 } }],
    notes: expect.arrayContaining([expect.stringMatching(/over 100 km/)]),
  });
});
