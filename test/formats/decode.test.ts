import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readBoard, readPoints, readSvg, readTiled, readTracks } from 'wayline/formats';
import { expectFault } from '../support/expect.js';

const READERS = [readSvg, readTiled, readPoints, readTracks, readBoard];
const svg = (label) => `<svg>\r\n<path d="M0 0h1" data-name="${label}"/></svg>`;
const labelIn = (file) => readSvg(file).paths[0].label;
const text = svg('Café 🚗');

it.each([
  ['text with a byte-order mark', `\uFEFF${text}`],
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ['UTF-8 that claims to be UTF-16', Buffer.from(`<?xml version="1.0" encoding="UTF-16"?>${text}`)],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['part of a buffer', new TextEncoder().encode(`junk${text}junk`).subarray(4, -4)],
])('reads %s', (_, file) => {
  expect(labelIn(file)).toBe('Café 🚗');
});

it('follows the encoding that XML declares', () => {
  const file = `<?xml version="1.0" encoding="windows-1252"?>${svg('\xe9\x80')}`;
  expect(labelIn(Buffer.from(file, 'latin1'))).toBe('é€');
});

it('does not guess the code page of names, but reads numbers in any', () => {
  const action = () => readSvg(Buffer.from(svg('Café'), 'latin1'));
  expectFault(action, 'ambiguous-file', /Line 2: The bytes are not valid UTF-8/);
  expect(readPoints(Buffer.from('Café;1,5;2', 'latin1')).points).toEqual([{ x: 1.5, y: 2 }]);

  const gpx = Buffer.from('<gpx><rte><name>Café</name></rte></gpx>', 'latin1');
  expectFault(() => readTracks(gpx), 'ambiguous-file', /not valid UTF-8/);
  const table = Buffer.from('Breite;Länge\n1,5;2', 'latin1');
  expect(readTracks(table).tracks[0].points).toEqual([{ lng: 2, lat: 1.5 }]);
});

it.each([
  [' \n', 'invalid-file', /empty/],
  [gzipSync(text), 'invalid-file', /gzip/],
  [Buffer.from('PK\x03\x04'), 'invalid-file', /zip archive/],
  [Buffer.from(text, 'utf16le').toString('latin1'), 'invalid-file', /pass its bytes/],
  [
    Buffer.from('<?xml version="1.0" encoding="runes"?><a/>'),
    'invalid-file',
    /"runes" is not known/,
  ],
  ['./route.svg', 'invalid-file', /not its name or address; found ".\/route.svg"/],
  ['data:image/svg+xml,%3csvg', 'invalid-file', /not its name or address/],
  [new Blob([text]), 'invalid-argument', /file must be the content of a file/],
  [undefined, 'invalid-argument', /found undefined/],
])('tells every reader what is wrong with file %#', (file, code, message) => {
  for (const read of READERS) {
    expectFault(() => read(file), code, message);
  }
});

it('says when a server has sent a page in place of the drawing', () => {
  expectFault(() => readSvg('<!doctype html><html></html>'), 'invalid-file', /is an HTML page/);
});

it.each([
  ['an HTML page', '\n<!DOCTYPE html>\n<p>404, 1, 2<br>'],
  ['an HTML page', '<html lang="en"><pre>\n1,2\n3,4\n</pre></html>'],
  ['SVG. Read it with readSvg', '<!-- 1, 2 --><svg viewBox="0 0 5 5"/>', readSvg],
  ['GPX. Read it with readTracks', '<?xml version="1.0"?>\n<gpx version="1.1"/>', readTracks],
  ['KML. Read it with readTracks', '<k:kml xmlns:k="k">\n1,2\n3,4\n</k:kml>', readTracks],
  ['a Tiled map. Read it with readTiled', '<map><data>\n1,2\n</data></map>', readTiled],
  ['a Tiled map', '{"type":"map","layers":[{"x":0,"y":0}]}', readTiled],
  ['a board file. Read it with readBoard', '{"branches":[{"x":0,"y":0}],"segments":[]}', readBoard],
  ['GeoJSON', '{"type":"LineString","coordinates":[[1,2]]}', readPoints, readTracks],
  ['a table, such as CSV', 'lat,lon\n1,2', readPoints, readTracks],
  ['WKT', 'LINESTRING (30 10, 10 30, 40 40)'],
  ['WKT', 'SRID=4326;MultiPolygon Z(((30 10 1, 10 30 1)))'],
  ['TopoJSON', '{"type":"Topology","arcs":[[0,0]]}'],
  ['JSON Lines', '{"x":1,"y":2}\n{"x":3,"y":4}'],
  ['TCX', '<TrainingCenterDatabase/>'],
  ['an NMEA log', '$GPGGA,101500,5130.00,N,00007.00,W,1,07'],
  ['a DXF drawing', '  0\nSECTION\n  2\nENTITIES'],
  ['SVG path data. Read it with parseSvgPath', 'M 0 0 L 10 10 L 20 0'],
  ['an encoded polyline. Read it with decodePolyline', '_ibE_seK_ibE_ibE'],
])('has every other reader say that a file is %s', (name, file, ...own) => {
  for (const read of READERS.filter((reader) => !own.includes(reader))) {
    expectFault(() => read(file), 'invalid-file', new RegExp(`it is ${name}`));
  }
});
