import { checkCount } from '../check.js';
import { MAX_POINTS } from '../limits.js';
import { graphOf } from './graph.js';
import { checkPrefer, chooseExit } from './prefer.js';
import type { Board, BoardPosition, Prefer } from './types.js';

/** What came of a move. */
export interface Walk {
  /** Every position on the way, the start included. The last is where the car now stands. */
  route: BoardPosition[];
  /** The steps that were not taken. */
  stepsLeft: number;
  /**
   * Why it ended: the steps ran out, or it reached a `stop`, an `end` or a branch without exits, or
   * a fork with no choice made. A stop or an end counts on the last step too.
   */
  stoppedBy: 'steps' | 'stop' | 'end' | 'choice';
}

/**
 * Walks some steps along the board. Each tile and each branch is a step.
 *
 * A function given as `prefer` is asked only at a fork that the car is to leave. A choice that is
 * no exit of its branch, or a preference for a branch that the board lacks, is an `invalid-choice`
 * error.
 *
 * @example
 * ```ts
 * import { walk, type Board } from 'wayline';
 * declare const board: Board;
 *
 * // At branch 0, take segment 1.
 * const { route, stoppedBy } = walk(board, { kind: 'branch', idx: 0 }, 4, { 0: 1 });
 * ```
 */
export function walk(board: Board, start: BoardPosition, steps: number, prefer: Prefer = {}): Walk {
  const graph = graphOf(board);
  let here = graph.check('start', start);
  let stepsLeft = checkSteps('steps', steps);
  checkPrefer(graph, prefer);

  const route = [here];
  const halt = (stoppedBy: Walk['stoppedBy']): Walk => ({ route, stepsLeft, stoppedBy });
  for (;;) {
    const space = graph.space(here);
    if (space.end || (here.kind === 'branch' && !graph.exits[here.idx].length)) return halt('end');
    if (space.stop && route.length > 1) return halt('stop');
    if (!stepsLeft) return halt('steps');

    if (here.kind === 'tile') {
      here = graph.along(here.seg, here.ti + 1);
    } else {
      const exit = chooseExit(graph, here.idx, stepsLeft, prefer);
      if (exit === undefined) return halt('choice');
      here = graph.along(exit, 0);
    }
    route.push(here);
    stepsLeft--;
  }
}

/**
 * The position one step on. A segment's last tile hands over to its `to` branch.
 *
 * It is `undefined` at an end, and at a fork where `prefer` makes no choice.
 *
 * @example
 * ```ts
 * import { nextPosition, type Board } from 'wayline';
 * declare const board: Board;
 *
 * nextPosition(board, { kind: 'branch', idx: 0 }, { 0: 1 }); // { kind: 'tile', seg: 1, ti: 0 }
 * ```
 */
export function nextPosition(
  board: Board,
  position: BoardPosition,
  prefer: Prefer = {},
): BoardPosition | undefined {
  return walk(board, graphOf(board).check('position', position), 1, prefer).route[1];
}

/** One fewer than the limit on points, so that any walk's route can be made a path. */
export function checkSteps(name: string, steps: unknown): number {
  return checkCount(name, steps, 0, MAX_POINTS - 1);
}
