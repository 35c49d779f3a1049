import type { Observable } from 'rxjs';
import { createBoard } from '../core/board/create-board.js';
import { routePath } from '../core/board/route-path.js';
import type { Board, BoardWaypointData, Route } from '../core/board/types.js';
import { checkPathOptions } from '../core/curves/options.js';
import type { Path, PathOptions } from '../core/path/types.js';
import { mapLive, type Live } from '../stream/live.js';

/**
 * Emits the path of each route on a board.
 *
 * Routes may come from `walkBoard`, from a server, or from anywhere else: the animation drives what
 * it is given and never guesses. See `routePath` for the line it takes.
 *
 * @example
 * ```ts
 * import { Subject } from 'rxjs';
 * import { arcLength, boardRoute, facing38, type Board, type Route } from 'wayline';
 * declare const board: Board;
 *
 * const routes$ = new Subject<Route>();
 * const car$ = boardRoute(board, routes$).pipe(arcLength({ speed: 220 }), facing38());
 * ```
 */
export function boardRoute<D>(
  board: Board<D>,
  routes: Live<Route>,
  options: PathOptions = {},
): Observable<Path<BoardWaypointData<D>>> {
  const checked = createBoard(board);
  checkPathOptions('boardRoute', options);
  return mapLive(routes, (route) => routePath(checked, route, options));
}
