import type { Observable } from 'rxjs';
import { checkOptions } from '../core/options.js';
import { createBoard } from '../core/board/create-board.js';
import { drawRoute } from '../core/board/route-path.js';
import type { Board, BoardWaypointData, Route } from '../core/board/types.js';
import { PATH_RULES } from '../core/curves/options.js';
import type { Path, PathOptions } from '../core/path/types.js';
import type { Pose } from '../core/types.js';
import { readLive, type LiveInput } from '../stream/live.js';

/**
 * Emits the path of each route on a board.
 *
 * Routes may come from `walkBoard`, from a server, or from anywhere else: the animation drives what
 * it is given and never guesses. See `routePath` for the line it takes. A route
 * of one position does not turn a car that is already there.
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
  routes: LiveInput<Route>,
  options: PathOptions = {},
): Observable<Path<BoardWaypointData<D>>> {
  const checked = createBoard(board);
  checkOptions('boardRoute', options, PATH_RULES);

  return readLive(routes, () => {
    let parked: Pose | undefined;
    return (route: Route) => {
      const path = drawRoute(checked, route, options, parked);
      parked = path.at(path.length);
      return path;
    };
  });
}
