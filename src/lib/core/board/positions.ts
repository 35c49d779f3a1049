import { fail } from '../errors.js';
import { countUpTo } from '../numbers.js';
import { graphOf, isIndex } from './graph.js';
import type { Board, BoardPosition, Space } from './types.js';

/**
 * A position as one number, for games that store one.
 *
 * Branches come first, then each segment's tiles. It is a name, not a distance: adding a spin to it
 * does not walk the board.
 *
 * @example
 * ```ts
 * import { positionToIndex, type Board } from 'wayline';
 * declare const board: Board;
 *
 * const saved = positionToIndex(board, { kind: 'tile', seg: 1, ti: 0 });
 * ```
 */
export function positionToIndex(board: Board, position: BoardPosition): number {
  const graph = graphOf(board);
  return graph.indexOf(graph.check('position', position));
}

/**
 * The position that `positionToIndex` gave this number.
 *
 * @example
 * ```ts
 * import { indexToPosition, type Board } from 'wayline';
 * declare const board: Board;
 *
 * indexToPosition(board, 0); // { kind: 'branch', idx: 0 }
 * ```
 */
export function indexToPosition(board: Board, index: number): BoardPosition {
  const { size, firstTiles } = graphOf(board);
  if (!isIndex(index, size)) {
    fail('index', `a whole number from 0 to ${size - 1}`, index, 'invalid-route');
  }
  if (index < board.branches.length) return { kind: 'branch', idx: index };
  const seg = countUpTo(firstTiles, index) - 1;
  return { kind: 'tile', seg, ti: index - firstTiles[seg] };
}

/**
 * The tile or branch at a position.
 *
 * @example
 * ```ts
 * import { spaceAt, type Board } from 'wayline';
 * declare const board: Board<string>;
 *
 * const { x, y, data } = spaceAt(board, { kind: 'tile', seg: 0, ti: 2 });
 * ```
 */
export function spaceAt<D>(board: Board<D>, position: BoardPosition): Space<D> {
  const graph = graphOf(board);
  return graph.space(graph.check('position', position));
}
