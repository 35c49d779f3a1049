import { createBoard } from '../../core/board/create-board.js';
import type { Board } from '../../core/board/types.js';
import { fail } from '../../core/errors.js';
import { checkLimit } from '../../core/limits.js';
import { MAX_FILE_SIZE } from '../limits.js';
import { JsonWriter } from './json-writer.js';
import { BOARD_VERSION } from './read-board.js';

/**
 * Writes a board as the text of a board file, one space to a line.
 *
 * Fields of your own are written too, at every level. A field of the board, a segment or a space
 * that is `undefined` is left out.
 *
 * A value that JSON would lose or change is an `invalid-board` error that names its place: a
 * `Date`, a `Map`, any other instance of a class, `NaN`, `Infinity`, a `BigInt`, a function, a
 * symbol, a cycle, a hole in an array, or `undefined` inside `data`. Turn it into plain data first.
 *
 * @example
 * ```ts
 * import { writeBoard } from 'wayline/formats';
 *
 * const text = writeBoard({
 *   branches: [{ x: 0, y: 0 }, { x: 300, y: 0, end: true }],
 *   segments: [{ from: 0, to: 1, tiles: [{ x: 150, y: -60, data: { prize: 50 } }] }],
 * });
 * ```
 */
export function writeBoard<D>(board: Board<D>): string {
  const checked: Board<D> & { version?: unknown } = createBoard(board);
  const { version = BOARD_VERSION, branches, segments, ...others } = checked;
  if (version !== BOARD_VERSION) {
    const expected = `${BOARD_VERSION} or left out, as the file format uses that name`;
    fail('board.version', expected, version, 'invalid-board');
  }

  const json = new JsonWriter();
  /** The fields of a part of the board, which lies `depth` levels down in the file. */
  const fieldsOf = (part: object, name: string, depth: number): string[] =>
    json.fields(withoutUndefined(part), name, depth);
  const spacesOf = (spaces: readonly object[], name: string, depth: number): string[] =>
    spaces.map((space, at) => `{ ${fieldsOf(space, `${name}[${at}]`, depth).join(', ')} }`);
  const list = (key: string, items: string[], indent: string): string => {
    json.count(2);
    const lines = items.map((item) => `\n${indent}  ${item}`).join(',');
    return `"${key}": [${lines && `${lines}\n${indent}`}]`;
  };

  const roads = segments.map(({ tiles, ...segment }, seg) => {
    const name = `segments[${seg}]`;
    const spaces = list('tiles', spacesOf(tiles, `${name}.tiles`, 5), '    ');
    return `{ ${[...fieldsOf(segment, name, 3), spaces].join(', ')} }`;
  });
  const fields = [
    ...fieldsOf({ version, ...others }, 'board', 1),
    list('branches', spacesOf(branches, 'branches', 3), '  '),
    list('segments', roads, '  '),
  ];
  const text = `{\n  ${fields.join(',\n  ')}\n}\n`;
  checkLimit('The size of a file', new TextEncoder().encode(text).length, MAX_FILE_SIZE);
  return text;
}

function withoutUndefined(part: object): object {
  const copy: Record<string, unknown> = { ...part };
  for (const key of Object.keys(copy)) if (copy[key] === undefined) delete copy[key];
  return copy;
}
