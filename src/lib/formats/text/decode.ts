import { describe, fail, WaylineError } from '../../core/errors.js';
import { checkLimit } from '../../core/limits.js';
import { fault } from '../faults.js';
import { MAX_FILE_SIZE } from '../limits.js';
import type { FileContent } from '../types.js';

/* eslint-disable no-control-regex */
const SIGNATURES: [RegExp, string][] = [
  [/^\x1f\x8b/, 'compressed with gzip, as .svgz files are; unpack it first'],
  [
    /^PK\x03\x04/,
    'a zip archive, as spreadsheets and KMZ files are; export it as CSV or unpack it first',
  ],
  [/^\xd0\xcf\x11\xe0/, 'an Excel or other Office document; export it as CSV first'],
  [/^[^]{8}\.FIT/, 'a FIT recording; export it as GPX first'],
  [/^\0\0'\n/, 'a shapefile; export it as GeoJSON first'],
  [/^SQLite format 3/, 'an SQLite database, as a GeoPackage is; export it as GeoJSON or CSV first'],
  [/^\x93NUMPY/, 'a NumPy array; export it as CSV first'],
  [/^%PDF-/, 'a PDF or Illustrator document; export it as SVG first'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF[^]{4}WEBP)/, 'a bitmap image, which holds no paths'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'in UTF-32; save it as UTF-8'],
];
/* eslint-enable no-control-regex */

/** What a bundler gives for an imported asset, or what was meant for `fetch`. */
const FILE_NAME =
  /^(data:\w+\/|blob:|[^\n\r<{[]{1,2000}\.(svg|tm[xj]|xml|(geo)?json|[ct]sv|txt|gpx|km[lz])(\?\S*)?$)/i;

/**
 * The text of a file, without a byte-order mark, and with every line ending as `\n`.
 *
 * `fallback` is the encoding for bytes that declare none and are not UTF-8. Only a reader whose
 * result cannot depend on that guess may give one.
 */
export function decode(file: FileContent, fallback?: string): string {
  const content = typeof file === 'string' ? file : bytesOf(file);
  checkLimit('The size of a file', content.length, MAX_FILE_SIZE);
  if (typeof file === 'string' && FILE_NAME.test(file)) {
    fail('file', 'the content of a file, not its name or address', file, 'invalid-file');
  }
  const decoded = typeof content === 'string' ? content : decodeBytes(content, fallback);
  // DOS tools end a file with Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  const text = unifyLineEndings(decoded).replace(/^\uFEFF+|\x1a$/g, '');
  // Fixed-width exports pad with runs of NUL. Single ones between characters mean another encoding.
  const binary = text.search(/\0[^\0\n]\0[^\0\n]\0/);
  if (binary >= 0) {
    const message = 'The file is not text. If it is UTF-16, pass its bytes and not a string.';
    fault(lineAt(text, binary), message);
  }
  if (!text.trim()) throw new WaylineError('invalid-file', 'The file is empty.');
  return text;
}

/** Whether `decode` failed where a `fallback` would have served. */
export function isNotUtf8(error: unknown): boolean {
  return (
    error instanceof WaylineError && /^Line \d+: The bytes are not valid UTF-8/.test(error.message)
  );
}

export function lineAt(text: string, offset: number): number {
  return lineCounter(text)(offset);
}

/** Gives the line at each of a series of offsets that never decrease, in one pass over the text. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (offset) => {
    for (; next >= 0 && next < offset; line++) next = text.indexOf('\n', next + 1);
    return line;
  };
}

/** In slices, since one replacement keeps a record of every match. */
function unifyLineEndings(text: string): string {
  if (!text.includes('\r')) return text;
  return text.replace(/[^]{1,65536}\n?/g, (slice) => slice.split(/\r\r\n|\r\n?/).join('\n'));
}

function bytesOf(file: unknown): Uint8Array {
  if (ArrayBuffer.isView(file) || Object.prototype.toString.call(file) === '[object ArrayBuffer]') {
    const content = file as ArrayBufferView | ArrayBuffer;
    // A buffer that was transferred to a worker has no bytes, and cannot be viewed.
    if (!content.byteLength) return new Uint8Array();
    return ArrayBuffer.isView(content)
      ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
      : new Uint8Array(content);
  }
  return fail('file', 'the content of a file: a string, a Uint8Array or an ArrayBuffer', file);
}

function decodeBytes(bytes: Uint8Array, fallback: string | undefined): string {
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  for (const [signature, kind] of SIGNATURES) {
    if (signature.test(head)) throw new WaylineError('invalid-file', `The file is ${kind}.`);
  }
  const encoding = encodingOf(head);
  try {
    return decodeAs(encoding, bytes, true);
  } catch (error) {
    if (error instanceof RangeError) fault(1, `The encoding ${describe(encoding)} is not known.`);
    if (fallback && encoding === 'utf-8') return decodeAs(fallback, bytes, false);
    const text = unifyLineEndings(decodeAs(encoding, bytes, false));
    return fault(
      lineAt(text, text.indexOf('\uFFFD')),
      `The bytes are not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or decode it and pass the text.`,
      'ambiguous-file',
    );
  }
}

function encodingOf(head: string): string {
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(head)) return 'utf-16le';
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(head)) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that could be read one byte at a time is not in UTF-16, whatever it says.
  return !declared || /^utf-?(8|16)/i.test(declared) ? 'utf-8' : declared;
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
