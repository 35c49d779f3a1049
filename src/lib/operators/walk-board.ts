import { defaultIfEmpty, from, isObservable, Observable, take, type OperatorFunction } from 'rxjs';
import { createBoard } from '../core/board/create-board.js';
import { graphOf } from '../core/board/graph.js';
import { checkPrefer } from '../core/board/prefer.js';
import type { Board, BoardPosition, Fork, Preferences, Route } from '../core/board/types.js';
import { checkSteps } from '../core/board/walk.js';
import { Walker } from '../core/board/walker.js';
import { isObject } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { wire } from '../stream/wire.js';

/** The options of `walkBoard`. */
export interface WalkBoardOptions {
  /** Where the car starts. Default: branch 0. */
  from?: BoardPosition | undefined;
  /**
   * Which segment to take at forks. A function may answer now, or later with a Promise or an
   * Observable, of which the first value counts. If it returns `undefined`, the car stays on the
   * fork and its steps are added to the next spin. Default: each fork's first exit.
   */
  prefer?:
    | Preferences
    | ((fork: Fork) => number | undefined | PromiseLike<number> | Observable<number>)
    | undefined;
}

type Later = PromiseLike<unknown> | Observable<unknown>;

function isLater(choice: unknown): choice is Later {
  return isObservable(choice) || (isObject(choice) && typeof choice.then === 'function');
}

/**
 * Turns spins into routes, each starting where the last one ended.
 *
 * It first emits the route of one position, so that a parked car has a pose. When `prefer` answers
 * later, it emits the route as far as the fork, waits, and then emits the rest of the spin. A car
 * that already stands on the fork gets a route of one position, so it arrives there all the same.
 * Spins that come meanwhile wait their turn. A `stop` or an `end` uses up the rest of a spin.
 *
 * Each subscriber walks on its own and asks `prefer` for itself, so `share` the routes if both the
 * rules and the animation need them.
 *
 * @example
 * ```ts
 * import { Subject } from 'rxjs';
 * import { arcLength, boardRoute, walkBoard, type Board } from 'wayline';
 * declare const board: Board;
 *
 * const spins$ = new Subject<number>();
 * const choices$ = new Subject<number>();
 * const routes$ = spins$.pipe(walkBoard(board, { prefer: () => choices$ }));
 * const car$ = boardRoute(board, routes$).pipe(arcLength());
 * ```
 */
export function walkBoard(
  board: Board,
  options: WalkBoardOptions = {},
): OperatorFunction<number, Route> {
  const checked = createBoard(board);
  checkOptions('walkBoard', options, { from: checkedLater, prefer: checkedLater });
  const { from: origin = { kind: 'branch', idx: 0 }, prefer = {} } = options;
  const graph = graphOf(checked);
  const start = graph.check('from', origin);
  checkPrefer(graph, prefer);

  return (spins$) =>
    new Observable((subscriber) => {
      const walker = new Walker(checked, start, prefer, isLater);
      const listen = wire(subscriber, completeIfDone);
      const spins: number[] = [];
      let spinsDone = false;

      function completeIfDone(): void {
        if (spinsDone && !walker.question) subscriber.complete();
      }

      /** Listens for the answer before it emits, since the route may be what prompts the answer. */
      function emit(route: Route): void {
        const { question } = walker;
        if (question) {
          const answer$ = from(question.later).pipe(take(1), defaultIfEmpty(undefined));
          listen(answer$, (choice) => {
            emit(walker.choose(question.fork, choice));
            takeSpins();
          });
        }
        subscriber.next(route);
      }

      function takeSpins(): void {
        while (spins.length > 0 && !walker.question && !subscriber.closed) {
          emit(walker.spin(spins.shift() as number));
        }
      }

      function addSpin(steps: number): void {
        spins.push(checkSteps('A spin', steps));
        takeSpins();
      }

      function endSpins(): void {
        spinsDone = true;
      }

      listen(spins$, addSpin, endSpins, { opening: () => [{ ...start }] });
    });
}
