/**
 * A file, as text or as bytes.
 *
 * Prefer bytes: the reader then follows a byte-order mark, UTF-16 and the encoding that XML
 * declares.
 *
 * @example
 * ```ts
 * import { readSvg, type FileContent } from 'wayline/formats';
 *
 * const response = await fetch('track.svg');
 * const file: FileContent = await response.arrayBuffer();
 * readSvg(file);
 * ```
 */
export type FileContent = string | Uint8Array | ArrayBuffer;

/**
 * Something in a file that a reader left out.
 *
 * @example
 * ```ts
 * import { readSvg } from 'wayline/formats';
 *
 * const { skipped } = readSvg('<svg><text>Start</text></svg>');
 * for (const { what, reason, line } of skipped) console.warn(`Line ${line}, ${what}: ${reason}`);
 * ```
 */
export interface Skipped {
  /** What it is, such as `<text id="caption">`. This quotes the file, so show it as text. */
  what: string;
  /** Why it was left out, as a sentence for people to read. */
  reason: string;
  /** The line of the file on which it starts, counted from 1. */
  line: number;
}
