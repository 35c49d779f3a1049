import { graphOf } from './graph.js';
import type { Board, BoardPosition } from './types.js';

/**
 * The route with the fewest steps from one position to another, or `undefined` if there is none.
 *
 * It goes forward only. It passes stops, but not ends.
 *
 * @example
 * ```ts
 * import { shortestRoute, type Board } from 'wayline';
 * declare const board: Board;
 *
 * const route = shortestRoute(board, { kind: 'branch', idx: 0 }, { kind: 'branch', idx: 3 });
 * const steps = route && route.length - 1;
 * ```
 */
export function shortestRoute(
  board: Board,
  from: BoardPosition,
  to: BoardPosition,
): BoardPosition[] | undefined {
  const graph = graphOf(board);
  const start = graph.check('from', from);
  const goal = graph.indexOf(graph.check('to', to));

  const cameFrom = new Map<number, BoardPosition | undefined>([[graph.indexOf(start), undefined]]);
  const queue = [start];
  for (const here of queue) {
    if (graph.indexOf(here) === goal) {
      const route: BoardPosition[] = [];
      for (let at: BoardPosition | undefined = here; at; at = cameFrom.get(graph.indexOf(at))) {
        route.push(at);
      }
      return route.reverse();
    }
    if (graph.space(here).end) continue;
    for (const next of graph.onward(here)) {
      if (cameFrom.has(graph.indexOf(next))) continue;
      cameFrom.set(graph.indexOf(next), here);
      queue.push(next);
    }
  }
  return undefined;
}
