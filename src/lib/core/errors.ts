/**
 * What went wrong, as a name that will not change between releases.
 *
 * - `invalid-argument`: an argument, an option or a streamed value has no meaning.
 * - `unknown-option`: an option that the function does not take, usually a misspelling.
 * - `invalid-path-data`: SVG path data is malformed.
 * - `invalid-board`: a board has a faulty branch, segment or tile.
 * - `invalid-route`: a position is not on the board, or two in a route are not neighbours.
 * - `invalid-choice`: a choice is not an exit of its branch, or is for no branch of the board.
 * - `invalid-tick`: a clock emitted something other than a number of milliseconds, 0 or more.
 * - `limit-exceeded`: the input is beyond one of the documented limits.
 * - `invalid-file`: a file is broken, or is not of the format asked for.
 * - `ambiguous-file`: a file can be read in more than one way.
 * - `unsupported-version`: a file was written by a newer release.
 */
export type WaylineErrorCode =
  | 'invalid-argument'
  | 'unknown-option'
  | 'invalid-path-data'
  | 'invalid-board'
  | 'invalid-route'
  | 'invalid-choice'
  | 'invalid-tick'
  | 'limit-exceeded'
  | 'invalid-file'
  | 'ambiguous-file'
  | 'unsupported-version';

/**
 * The error for meaningless input.
 *
 * It is thrown for a fixed argument and sent down the error channel for a streamed one. The message
 * names the argument, the value found and what was expected.
 *
 * @example
 * ```ts
 * import { parseSvgPath, WaylineError } from 'wayline';
 *
 * try {
 *   parseSvgPath('M0 0L10');
 * } catch (error) {
 *   if (error instanceof WaylineError) console.log(error.code); // 'invalid-path-data'
 * }
 * ```
 */
export class WaylineError extends Error {
  /** Always `'WaylineError'`. */
  override readonly name = 'WaylineError';
  /** The kind of fault. Match on this, not on the message. */
  declare readonly code: WaylineErrorCode;

  /** Makes an error of the kind `code`. */
  constructor(code: WaylineErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** Shows any value briefly, without running code that it may carry. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.replace(/(?<=^.{40}).+/s, '…'));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value !== 'object' || !value) return String(value);
  if ('subscribe' in value) return 'a stream';
  if (!('waypoints' in value && 'at' in value)) return 'an object';
  return 'atMany' in value ? 'a Path' : 'another kind of course';
}

/** Throws the usual error: what `name` must be, and what it was. */
export function fail(
  name: string,
  expected: string,
  found: unknown,
  code: WaylineErrorCode = 'invalid-argument',
): never {
  throw new WaylineError(code, `${name} must be ${expected}; found ${describe(found)}.`);
}
