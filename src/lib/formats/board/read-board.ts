import { createBoard } from '../../core/board/create-board.js';
import type { Board } from '../../core/board/types.js';
import { isObject } from '../../core/check.js';
import { describe, WaylineError } from '../../core/errors.js';
import { fault } from '../faults.js';
import { openFile } from '../open-file.js';
import { isFields, parseJson, type Fields, type Tree } from '../text/json.js';
import type { FileContent } from '../types.js';

/** The version of the board format that this release reads and writes. */
export const BOARD_VERSION = 1;

/**
 * Reads a board file: JSON with `version: 1`.
 *
 * The result is checked and frozen, as from `createBoard`. It keeps every field of the file but
 * `version`, so fields of your own survive `writeBoard`. `D` is your word for the type of `data`,
 * and is not checked. A file from a newer release is an `unsupported-version` error, and a faulty
 * board an `invalid-board` error that gives the line.
 *
 * @example
 * ```ts
 * import { readBoard } from 'wayline/formats';
 *
 * const response = await fetch('board.json');
 * const board = readBoard<{ prize: number }>(await response.arrayBuffer());
 * ```
 */
export function readBoard<D = unknown>(file: FileContent): Board<D> {
  const { text, json } = openFile(file, 'readBoard');
  const tree = json ?? parseJson(text, true);
  if (!isFields(tree.root)) {
    fault(1, `A board file must be { version, branches, segments }; found ${describe(tree.root)}.`);
  }
  const { version, ...board } = tree.root;
  if (Number.isInteger(version) && (version as number) > BOARD_VERSION) {
    const message = `The board file is version ${version}, and this release reads up to version ${BOARD_VERSION}. Update Wayline to open it.`;
    throw new WaylineError('unsupported-version', message);
  }
  if (version !== BOARD_VERSION) {
    const found = version === undefined ? 'none' : describe(version);
    fault(1, `A board file must have "version": ${BOARD_VERSION}; found ${found}.`);
  }
  try {
    return createBoard(board as unknown as Board<D>);
  } catch (error) {
    if (!(error instanceof WaylineError)) throw error;
    return fault(lineOfFault(tree, error.message), error.message, error.code);
  }
}

/** A board's faults start with their place, such as `segments[2].tiles[0].x`. */
function lineOfFault({ root, lines }: Tree, message: string): number {
  let value = root;
  let line = 1;
  for (const key of message.split(' ')[0].match(/\w+/g) ?? []) {
    value = isObject(value) ? (value as Fields)[key] : undefined;
    line = lines.get(value) ?? line;
  }
  return line;
}
