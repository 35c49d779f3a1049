// Run as a script, this reads the files of one group, and prints a line on what came of each.
import {
  readBoard,
  readPoints,
  readSvg,
  readTiled,
  readTracks,
  writeBoard,
} from '../../src/lib/formats/index.js';
import { serveCases } from '../support/capped.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');
const svg = (body) => readSvg(`<svg>${body}</svg>`).paths.length;
const withEntities = (entities, body) =>
  readSvg(`<!DOCTYPE svg [${entities}]><svg>${body}</svg>`).paths.length;
const tiled = (objects, templates?) =>
  readTiled(`<map><objectgroup>${objects}</objectgroup></map>`, { templates }).paths.length;
const points = (text) => readPoints(text).points.length;
const tracked = (text) => readTracks(text).tracks[0].points.length;
const written = (data) => writeBoard({ branches: [{ x: 0, y: 0, data }], segments: [] });
const nested = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 0);
const DASH = '<path d="M0 0h1"/>';
const uses = (levels, leaf) =>
  `<defs><g id="g0">${leaf}</g>${times(levels, (at) => `<g id="g${at + 1}">${`<use href="#g${at}"/>`.repeat(10)}</g>`)}</defs><use href="#g${levels}"/>`;
const doubling = (leaf) =>
  `<!ENTITY e0 "${leaf}">${times(60, (at) => `<!ENTITY e${at + 1} "&e${at};&e${at};">`)}`;

/** Each with the words that its refusal must have. */
export const beyond = {
  'a huge file': [/size of a file/, () => readPoints(new Uint8Array(50_000_001))],
  'deep elements': [/nested more than 256/, () => svg('<g>'.repeat(1e6))],
  'deep elements behind a misleading DOCTYPE': [
    /nested more than 256/,
    () => readSvg(`<!DOCTYPE svg SYSTEM "<!--"><svg>${'<g>'.repeat(1e6)}`),
  ],
  'many elements': [/elements and attributes/, () => svg('<g/>'.repeat(1e7))],
  'doubling entities': [/characters from entities/, () => withEntities(doubling('<g/>'), '&e60;')],
  'one large entity used often': [
    /characters from entities/,
    () => withEntities(`<!ENTITY a "${'a'.repeat(1e5)}">`, '&a;'.repeat(1e5)),
  ],
  'a long chain of entities': [
    /Entities are nested/,
    () =>
      withEntities(
        times(1e4, (at) => `<!ENTITY e${at} "&e${at + 1};">`),
        '&e0;',
      ),
  ],
  'multiplying use of a shape': [/50000 paths/, () => svg(uses(12, DASH))],
  'multiplying use of nothing': [/copied by <use>/, () => svg(uses(12, ''))],
  'multiplying use of a long path': [
    /path commands/,
    () => svg(uses(6, `<path d="M0 0${'h1'.repeat(1e4)}"/>`)),
  ],
  'a long chain of use': [
    /references are nested/,
    () => svg(times(1e4, (at) => `<use id="u${at}" href="#u${at + 1}"/>`)),
  ],
  'many curves at a fine tolerance': [
    /pieces of curve/,
    () =>
      readSvg(`<svg>${uses(4, `<path d="M0 0${'c90 90 0 90 90 0'.repeat(5)}"/>`)}</svg>`, {
        tolerance: 1e-9,
      }),
  ],
  'a huge style sheet': [/characters of CSS/, () => svg(`<style>${'a{x:0}'.repeat(5e6)}</style>`)],
  'a selector that backtracks': [
    /comparisons/,
    () => svg(`<style>a ${'g '.repeat(20)}{x:0}</style>${'<g>'.repeat(200)}${'</g>'.repeat(200)}`),
  ],
  'deep JSON': [/nested more than 256/, () => readBoard('['.repeat(1e7))],
  'many JSON arrays': [/objects, arrays and fields/, () => readTiled(`[${'[],'.repeat(1.5e7)}[]]`)],
  'a large template used often': [
    /from templates/,
    () =>
      tiled('<object template="t"/>'.repeat(1e5), {
        t: `<template><object name="${'a'.repeat(1e5)}"/></template>`,
      }),
  ],
  'many lines': [/1000000 lines/, () => points(`1,2${'\r\n'.repeat(2e7)}`)],
  'many cells': [/5000000 cells/, () => points('1,'.repeat(2e7))],
  'many points': [/500000 points/, () => points('1,2\n'.repeat(500_001))],
  'points that share no fields': [
    /5000000 cells/,
    () => points(`[${times(1e5, (at) => `{"k${at}":1},`)}{}]`),
  ],
  'one long row': [/row has more than/, () => points('1,'.repeat(1e6))],
  'many shapes to skip': [/things to skip/, () => svg(`<defs>${'<path/>'.repeat(500_001)}</defs>`)],
  'many points in many objects': [
    /500000 points/,
    () => tiled(`<object><polyline points="${'0,0 '.repeat(1e5)}"/></object>`.repeat(100)),
  ],
  'variables that double': [
    /comparisons/,
    () =>
      svg(
        `<g style="--v0:a;${times(15, (at) => `--v${at + 1}:${`var(--v${at})`.repeat(9)};`)}display:var(--v15)"/>`,
      ),
  ],
  'a long line on the globe': [
    /500000 points/,
    () =>
      tracked(
        `<kml><LineString><coordinates>${'1,2 '.repeat(1e7)}</coordinates></LineString></kml>`,
      ),
  ],
  'board data that doubles': [
    /objects, arrays and fields/,
    () => written(nested(60, (inner) => [inner, inner])),
  ],
  'deep board data': [/nesting/, () => written(nested(1e5, (inner) => [inner]))],
};

/** Each with its count of results. They are large enough for a quadratic cost to break the cap. */
export const within = {
  'many styled shapes': [
    40_000,
    () =>
      svg(
        `<style>${times(4e4, (at) => `.c${at}{display:block}`)}</style>${times(4e4, (at) => `<g transform="scale(2)"><path class="c${at}" d="M0 0h1"/></g>\r\n`)}`,
      ),
  ],
  'many copies': [10_000, () => svg(uses(4, DASH))],
  'one long path': [1, () => svg(`<path d="M0 0${'h1v1'.repeat(1e5)}"/>`)],
  'an embedded image': [
    1,
    () => svg(`<image href="data:image/png;base64,${'AAAA'.repeat(1e7)}"/>${DASH}`),
  ],
  'an embedded image behind use': [
    1,
    () =>
      svg(
        `<defs><image id="i" href="data:,${'A'.repeat(1.1e7)}"/></defs>${'<use href="#i"/>'.repeat(3)}${DASH}`,
      ),
  ],
  'as many elements as may be': [1, () => svg('<g/>'.repeat(1_990_000) + DASH)],
  'an attribute of many lines': [1, () => svg(`<g class="" a="${'a\n'.repeat(1.5e7)}"/>${DASH}`)],
  'a map with an element for each tile': [
    0,
    () =>
      readTiled(`<map><layer><data>${'<tile gid="1"/>\n'.repeat(990_000)}</data></layer></map>`)
        .paths.length,
  ],
  'a map with a number for each tile': [
    0,
    () => readTiled(`{"layers":[{"type":"tilelayer","data":[${'1,'.repeat(1e7)}1]}]}`).paths.length,
  ],
  'a long recording': [
    200_000,
    () => {
      const point =
        '<rtept lat="45.123456" lon="14.123456"><ele>5</ele><time>2024-01-15T10:30:00Z</time></rtept>\n';
      return tracked(`<gpx><rte>${point.repeat(2e5)}</rte></gpx>`);
    },
  ],
  'many entities': [
    1,
    () => withEntities('<!ENTITY a "fill:red">', '<g style="&a;"/>\n'.repeat(1e5) + DASH),
  ],
  'many objects': [
    40_000,
    () => tiled('<object><polyline points="0,0 1,1"/></object>\n'.repeat(4e4)),
  ],
  'a long table': [500_000, () => points(`x;y;t\r\n${'1,5;2,5;3\r\n'.repeat(5e5)}`)],
  'a long quoted table': [200_000, () => points('"a",1,2\n'.repeat(2e5))],
  'a large board': [
    250_000,
    () => {
      const branches = Array.from({ length: 250_000 }, (_, x) => ({ x, y: 0, data: { x } }));
      return readBoard(writeBoard({ branches, segments: [] })).branches.length;
    },
  ],
};

serveCases(import.meta.url, { beyond, within });
