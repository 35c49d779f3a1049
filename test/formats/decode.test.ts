import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readBoard, readPoints, readSvg, readTiled } from 'wayline/formats';
import { expectFault } from '../support/expect.js';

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
  for (const read of [readSvg, readTiled, readPoints, readBoard]) {
    expectFault(() => read(file), code, message);
  }
});

it('says when a server has sent a page in place of the drawing', () => {
  expectFault(() => readSvg('<!doctype html><html></html>'), 'invalid-file', /is an HTML page/);
});
