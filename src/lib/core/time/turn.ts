import { checkFunction, checkNonNegative, checkNumber } from '../check.js';
import { checkedLater, type Rules } from '../options.js';

/** The options of `during`: one part's turn in a scene. */
export interface DuringOptions {
  /** The time at which progress leaves 0, in milliseconds. Default: 0. */
  start?: number | undefined;
  /** The milliseconds that it takes to reach 1. */
  duration: number;
  /** Maps the share of the time to the progress, and may overshoot. Default: even speed. */
  easing?: ((t: number) => number) | undefined;
}

/** A stretch of time. */
export interface Span {
  start: number;
  duration: number;
  end: number;
}

export const DURING_RULES: Rules = {
  start: checkedLater,
  duration: checkedLater,
  easing: checkFunction,
};

/** Checks a start and a duration. `prefix` goes before a name in the error. */
export function readTurn(turn: { start?: unknown; duration?: unknown }, prefix: string = ''): Span {
  const start = turn.start === undefined ? 0 : checkNumber(`${prefix}start`, turn.start);
  const duration = checkNonNegative(`${prefix}duration`, turn.duration);
  return { start, duration, end: start + duration };
}
