import { Graph, graphs } from './graph.js';
import type { Board, Space } from './types.js';

/**
 * Checks a board, and returns a frozen copy that is quick to walk.
 *
 * Cycles, merges and any number of exits are allowed. Fields of your own are kept. A fault is an
 * `invalid-board` error that names the branch, segment or tile.
 *
 * @example
 * ```ts
 * import { createBoard } from 'wayline';
 *
 * const board = createBoard({
 *   branches: [{ x: 0, y: 0 }, { x: 300, y: 0, end: true }],
 *   segments: [
 *     { from: 0, to: 1, tiles: [{ x: 150, y: -60 }] },
 *     { from: 0, to: 1, tiles: [{ x: 100, y: 60 }, { x: 200, y: 60, stop: true }] },
 *   ],
 * });
 * ```
 */
export function createBoard<D>(board: Board<D>): Board<D> {
  if (graphs.has(board)) return board;
  const { branches, segments } = new Graph(board).board;
  const copySpaces = (spaces: readonly Space<D>[]): readonly Space<D>[] =>
    Object.freeze(spaces.map((space) => Object.freeze({ ...space, x: space.x, y: space.y })));
  const copy = Object.freeze({
    ...board,
    branches: copySpaces(branches),
    segments: Object.freeze(
      segments.map((segment) => Object.freeze({ ...segment, tiles: copySpaces(segment.tiles) })),
    ),
  });
  graphs.set(copy, new Graph(copy));
  return copy;
}
