import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WaylineError } from 'wayline/core';
import { readBoard, readPoints, readSvg, readTiled, readTracks, writeBoard } from 'wayline/formats';
import { runs } from '../support/random.js';
import { cases, svgOf } from './svg-cases.js';

const object = {
  id: 1,
  x: 5,
  y: 6,
  rotation: 30,
  template: 't',
  polygon: [
    { x: 0, y: 0 },
    { x: 9, y: 1 },
  ],
  properties: [{ name: 'a', type: 'int', value: 1 }],
};
const templates = { t: '{ "object": { "name": "a", "polyline": [{ "x": 1, "y": 2 }] } }' };
const board = {
  version: 1,
  branches: [{ x: 0, y: 0, data: [1] }],
  segments: [{ from: 0, to: 0, tiles: [{ x: 1, y: 2, frame: 3 }] }],
};

const readers = {
  readSvg: [
    readSvg,
    [
      ...Object.values(cases).map((body) => svgOf(body)),
      '<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE svg [<!ENTITY a "5"><!ENTITY b "<circle r=\'&a;\'/>">]><svg width="9" height="9">&b;</svg>',
    ],
  ],
  readTiled: [
    (file, options = { templates }) => readTiled(file, options),
    [
      JSON.stringify({
        orientation: 'isometric',
        height: 9,
        tilewidth: 64,
        tileheight: 32,
        tilesets: [{ name: 'a', tiles: [{ objectgroup: {} }] }],
        layers: [
          {
            type: 'group',
            offsetx: 1,
            layers: [{ type: 'objectgroup', name: 'a', objects: [object] }],
          },
        ],
      }),
      '<map orientation="oblique" skewx="2" tilewidth="8" tileheight="8"><group offsety="1"><objectgroup><object x="1" rotation="2" template="t"><properties><property name="a" type="float" value="1"/></properties><polyline points="0,0 3,4"/></object></objectgroup></group></map>',
    ],
  ],
  readPoints: [
    readPoints,
    [
      'Lap 1\r\n# t;x;y\r\n0;1,5;2\r\n1;"3";4\r\n',
      'n,x,y\n"a, b",1.5,2\nc,3,4\nTotal,4.5,6',
      ' 1  2  7\n 3\t4  9',
      '{ "a": 1, "points": [{ "x": 1, "y": 2 }, { "x": 3, "y": 4.5 }] }',
      '{ "x": [1, 2], "y": [3, 4] }',
      '[["x", "y"], [1, 2]]',
      '{ "columns": ["t", "x", "y"], "data": [[0, 1, 2]] }',
      '[{ "t": 0, "position": [1, 2], "v": { "x": 1 } }]',
      '{ "type": "Polygon", "coordinates": [[[1, 2], [3, 4]]] }',
      'x,1,2,3,4\ny,5,6,7,8',
    ],
  ],
  readTracks: [
    readTracks,
    [
      '<gpx><wpt/><trk><trkseg><trkpt lat="1" lon="2"><ele>3</ele><time>2024-01-15T10:30:00.5+01:00</time></trkpt></trkseg></trk></gpx>',
      '<kml><LineString><coordinates>1,2,3 4,5</coordinates></LineString><Track><when>2024-01-15</when><coord>1 2</coord></Track></kml>',
      '{"type":"Feature","properties":{"coordTimes":[[1705329000]]},"geometry":{"type":"MultiLineString","coordinates":[[[1,2,3]]]}}',
      'date,utc time,lat,ns,lon,ew,alt\n15/01/24,10:30:00,1,S,2°30′,W,3\n16/01/24,1:30 pm,1,N,2,E,',
    ],
  ],
  readBoard: [readBoard, [JSON.stringify(board)]],
};

const ODD_VALUES = [
  '0',
  '-0',
  '-1',
  '1e-300',
  '1e15',
  '1e300',
  '1e999',
  'NaN',
  'null',
  'true',
  '""',
  '[]',
  '{}',
  '[null]',
  '50%',
  '__proto__',
  'constructor',
];
const SCRAPS = [...ODD_VALUES, ...'<>/&;#"\'{}[](),.: \t\n\0\ud800é🚗', '<!--', ']]>', '&a;'];
const edit = fc.record({
  at: fc.nat(),
  kind: fc.constantFrom('value', 'value', 'value', 'word', 'splice'),
  cut: fc.nat(8),
  value: fc.constantFrom(...ODD_VALUES),
  scrap: fc.constantFrom(...SCRAPS, ''),
});

/** Most edits swap one whole value, as those get past the parser and into the reader. */
function mangle(text, { at, kind, cut, value, scrap }) {
  const pattern = kind === 'value' ? /-?[\d.]+|\[[^[\]]*\]|\{[^{}]*\}/g : /\w+/g;
  const tokens = [...text.matchAll(pattern)];
  const token = kind === 'splice' ? undefined : tokens[at % tokens.length];
  const start = token?.index ?? at % (text.length + 1);
  return (
    text.slice(0, start) + (token ? value : scrap) + text.slice(start + (token?.[0].length ?? cut))
  );
}

function expectFinite(value) {
  if (typeof value === 'number') expect(Number.isFinite(value)).toBe(true);
  else if (value?.waypoints)
    expectFinite([value.length, value.at(value.length / 2), value.waypoints]);
  else if (typeof value === 'object' && value) Object.values(value).forEach(expectFinite);
}

/** Tells whether the reader gave a result. */
function finiteOrRefused(read) {
  let result;
  try {
    result = read();
  } catch (error) {
    if (error instanceof WaylineError) return false;
    throw error;
  }
  expectFinite(result);
  return true;
}

it.each(Object.keys(readers))(
  '%s gives a finite result or a WaylineError for a mangled file',
  (name) => {
    const [read, files] = readers[name];
    const outcomes = new Set();
    const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
    const property = fc.property(
      fc.constantFrom(...files),
      edits,
      fc.boolean(),
      (file, list, asBytes) => {
        const text = list.reduce(mangle, file);
        outcomes.add(finiteOrRefused(() => read(asBytes ? Buffer.from(text) : text)));
      },
    );
    fc.assert(property, runs(600));
    expect(outcomes.size).toBe(2);
  },
);

it.each(Object.keys(readers))('%s does the same for any bytes, value or options', (name) => {
  const [read, [file]] = readers[name];
  const odd = fc.anything({
    withBigInt: true,
    withNullPrototype: true,
    withTypedArray: true,
    withMap: true,
  });
  const options = fc.dictionary(
    fc.constantFrom(
      'x',
      'y',
      'decimal',
      'delimiter',
      'tolerance',
      'templates',
      'time',
      'timeZone',
      'part',
    ),
    odd,
    { maxKeys: 1 },
  );
  const input = fc.oneof(
    odd,
    fc.uint8Array(),
    fc.json(),
    fc.string({ unit: fc.constantFrom(...SCRAPS) }),
  );
  const property = fc.property(input, fc.oneof(odd, options), (value, settings) => {
    finiteOrRefused(() => read(value));
    finiteOrRefused(() => read(file, settings));
  });
  fc.assert(property, runs(200));
});

it('writeBoard either refuses a value or writes what is read back the same', () => {
  const odd = fc.anything({
    withBigInt: true,
    withDate: true,
    withSet: true,
    withSparseArray: true,
    withBoxedValues: true,
  });
  const property = fc.property(odd, (data) => {
    finiteOrRefused(() => writeBoard(data));
    let text;
    if (
      finiteOrRefused(() => (text = writeBoard({ branches: [{ x: 0, y: 0, data }], segments: [] })))
    ) {
      expect(readBoard(text).branches[0].data).toEqual(data);
    }
  });
  fc.assert(property, runs(300));
});
