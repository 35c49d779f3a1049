import { isGeoJson } from './geojson.js';
import { prologOf } from './text/entities.js';
import { isFields, type Tree } from './text/json.js';

export type Reader = 'readSvg' | 'readTiled' | 'readPoints' | 'readTracks' | 'readBoard';

export interface Format {
  /** As it follows "it is". */
  name: string;
  /** Those that may be given it, the best first. */
  readers: Reader[];
  /** What to do with it, if not simply to call its reader. */
  advice?: string;
}

const readBy = (name: string, ...readers: Reader[]): Format => ({ name, readers });
const unread = (name: string, advice: string): Format => ({ name, readers: [], advice });
const convert = (name: string, to: string): Format => unread(name, `Convert it to ${to} first.`);

export const GPX = readBy('GPX', 'readTracks');
export const KML = readBy('KML', 'readTracks');
export const GEOJSON = readBy('GeoJSON', 'readTracks', 'readPoints');
const TILED = readBy('a Tiled map', 'readTiled');
const TABLE = readBy('a table, such as CSV', 'readPoints', 'readTracks');
const HTML = unread('an HTML page', 'A server may send one for an address that it lacks.');
const TILED_PARTS = 'readTiled takes the map that uses it.';
const TILESET = { ...readBy('a Tiled tileset', 'readTiled'), advice: TILED_PARTS };
const TEMPLATE = { ...readBy('a Tiled template', 'readTiled'), advice: TILED_PARTS };

const XML_ROOTS = new Map([
  ['svg', readBy('SVG', 'readSvg')],
  ['gpx', GPX],
  ['kml', KML],
  ['Document', KML],
  ['Folder', KML],
  ['Placemark', KML],
  ['map', TILED],
  ['tileset', TILESET],
  ['template', TEMPLATE],
  ['TrainingCenterDatabase', convert('TCX', 'GPX')],
  ['osm', convert('OpenStreetMap XML', 'GeoJSON')],
  ['FeatureCollection', convert('GML', 'GeoJSON')],
  ['vector', convert('an Android vector drawable', 'SVG')],
  ['Workbook', convert('an Excel workbook', 'CSV')],
]);

/** The source of a pattern for a geometry in well-known text, as far as its first position. */
const WKT = String.raw`(MULTI)?(POINT|LINESTRING|POLYGON)\s*(ZM?|M)?\s*\([\s(]*-?[\d.]+ +-?[\d.]`;
export const WELL_KNOWN_TEXT = new RegExp(WKT, 'i');

/** A whole object on the first line, and another on the next. */
export const JSON_LINES = /^\s*\{[^[\n]*(\[[^[\]\n]*\][^[\n]*)?\}[ \t]*\n\s*\{/;

/** Formats that the start of the text gives away. */
const SIGNATURES: [RegExp, Format][] = [
  [/^(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|(html|head|body|div|h1|table)[\s>])/i, HTML],
  [
    new RegExp(String.raw`^"?(SRID=\d+;)?(GEOMETRYCOLLECTION\s*\(\s*)?${WKT}`, 'i'),
    convert('WKT (well-known text)', 'GeoJSON'),
  ],
  [JSON_LINES, unread('JSON Lines', 'Make one JSON list of its lines.')],
  [/^\$G[A-Z](GGA|RMC|GLL|GSA|GSV),/m, convert('an NMEA log', 'GPX')],
  [/^A\w{3}.*\nHF(DTE|FXA|PLT)/, convert('an IGC flight log', 'GPX')],
  [/^(999\n.*\n\s*)?0\nSECTION\n/, convert('a DXF drawing', 'SVG')],
  [/^%!PS/, convert('PostScript', 'SVG')],
  [/^%PDF-/, convert('a PDF document', 'SVG')],
  [/^(N\d+ )?G0?[01] +(F[\d.]+ +)?X-?[\d.]+ +Y-?[\d.]/m, convert('G-code', 'SVG or CSV')],
  [/^version https:\/\/git-lfs/, unread('a Git LFS pointer', 'Run git lfs pull to get the file.')],
  [
    /^m *-?[\d.]+[ ,-]+[\d.][-\d .,]*[lhvcsqta]\s*-?[\d.]+[-\d\s.,lhvcsqtamz]*$/i,
    unread('SVG path data', 'Read it with parseSvgPath.'),
  ],
  [
    /^(?=.*([?@^`{|}~]|_[a-z]*[A-Z]))[?-~]{8,}\s*$/,
    unread('an encoded polyline', 'Read it with decodePolyline.'),
  ],
];
/** How many characters are searched for a signature. */
const HEAD = 2000;
const ROW_OF_NUMBERS = /\d"?[ ,;|\t]+"?[-+.]?\d/;

/** The format of a file, given its text and, if it is JSON, its content. */
export function identify(text: string, json: Tree | undefined): Format | undefined {
  if (json) return identifyJson(json.root);
  const head = headOf(text);
  const signed = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  if (head.startsWith('<')) return signed === HTML ? HTML : identifyXml(text, head);
  return signed ?? (ROW_OF_NUMBERS.test(head) && !/[<{]/.test(head) ? TABLE : undefined);
}

/** As much of a file as its format is told by. */
export function headOf(text: string): string {
  return text.trimStart().slice(0, HEAD);
}

function identifyXml(text: string, head: string): Format | undefined {
  const { root } = prologOf(text);
  const name = root.slice(root.indexOf(':') + 1);
  // A table may have a title or a header in angle brackets.
  const isXml = /^<[?!]|<\/|\/>/.test(head);
  const other: Format = {
    name: `XML whose root is <${name.slice(0, 40)}>`,
    // These two have more to say about a root that they do not know.
    readers: ['readSvg', 'readTiled'],
    advice: 'Wayline reads SVG, TMX, GPX and KML.',
  };
  return XML_ROOTS.get(name) ?? (isXml ? other : undefined);
}

function identifyJson(root: unknown): Format {
  const fields = isFields(root) ? root : {};
  const { type } = fields;
  const hasLists = (...names: string[]): boolean =>
    names.every((name) => Array.isArray(fields[name]));
  if (isGeoJson(root)) return GEOJSON;
  if (type === 'Topology') return convert('TopoJSON', 'GeoJSON');
  if (type === 'tileset') return TILESET;
  if (type === 'template' && fields.object) return TEMPLATE;
  if (hasLists('layers') && (type === 'map' || fields.orientation)) return TILED;
  if (hasLists('layers') && fields.fr) return convert('a Lottie animation', 'SVG');
  if (hasLists('branches', 'segments')) return readBy('a board file', 'readBoard');
  return readBy('JSON', 'readPoints', 'readTracks', 'readTiled', 'readBoard');
}
