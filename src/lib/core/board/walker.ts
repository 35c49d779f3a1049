import { checkExit } from './prefer.js';
import type { Board, BoardPosition, Fork, Preferences, Route } from './types.js';
import { walk } from './walk.js';

/** A choice that will be made later, in whatever form the caller awaits it. */
export interface Question<Later> {
  fork: Fork;
  later: Later;
}

/** One car's way round a board, spin by spin, with pauses for choices that are made later. */
export class Walker<Later> {
  /** Set while the car waits on a fork. */
  question: Question<Later> | undefined;
  private readonly board: Board;
  private readonly prefer: Preferences | ((fork: Fork) => unknown);
  private readonly isLater: (choice: unknown) => choice is Later;
  private position: BoardPosition;
  /** Steps that were spun but not yet taken. */
  private steps = 0;
  private answer: number | undefined;

  constructor(
    board: Board,
    from: BoardPosition,
    prefer: Preferences | ((fork: Fork) => unknown),
    isLater: (choice: unknown) => choice is Later,
  ) {
    this.board = board;
    this.position = from;
    this.prefer = prefer;
    this.isLater = isLater;
  }

  spin(steps: number): Route {
    this.steps += steps;
    return this.move();
  }

  choose({ idx, exits }: Fork, choice: unknown): Route {
    this.answer = checkExit(idx, exits, choice);
    this.question = undefined;
    return this.move();
  }

  private move(): Route {
    const { board, position, steps, prefer } = this;
    const ask = typeof prefer === 'function' ? (fork: Fork) => this.ask(prefer, fork) : prefer;
    const { route, stepsLeft, stoppedBy } = walk(board, position, steps, ask);
    this.position = { ...route[route.length - 1] };
    this.steps = stoppedBy === 'choice' ? stepsLeft : 0;
    return route;
  }

  private ask(prefer: (fork: Fork) => unknown, fork: Fork): number | undefined {
    const choice = this.answer ?? prefer(fork);
    this.answer = undefined;
    if (!this.isLater(choice)) return choice as number | undefined;
    this.question = { fork, later: choice };
    return undefined;
  }
}
