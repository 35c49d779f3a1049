import { checkCount, checkNonNegative } from '../check.js';
import { MAX_COUNT } from '../limits.js';
import { checkedLater, checkOptions } from '../options.js';
import { DURING_RULES, readTurn, type DuringOptions } from './turn.js';

/** The options of `stagger`. */
export interface StaggerOptions extends DuringOptions {
  /** How many turns there are. */
  count: number;
  /** The milliseconds that each turn takes. */
  duration: number;
  /** The milliseconds from the start of one to the start of the next. Default: `duration`. */
  every?: number | undefined;
  /** The time at which the first turn starts, in milliseconds. Default: 0. */
  start?: number | undefined;
}

/**
 * Gives each part of a scene its turn, one after another or overlapping.
 *
 * Each turn is the options of one `during`, and a `playhead` plays `over` the whole list.
 *
 * @example
 * ```ts
 * import { during, playhead, stagger } from 'wayline';
 *
 * const turns = stagger({ count: 5, every: 150, duration: 800 });
 * const time$ = playhead({ over: turns }); // from 0 to 1400
 * const third$ = time$.pipe(during(turns[2])); // leaves 0 at 300, and is 1 at 1100
 * ```
 */
export function stagger(options: StaggerOptions): DuringOptions[] {
  checkOptions('stagger', options, {
    count: checkedLater,
    every: checkNonNegative,
    ...DURING_RULES,
  });
  const length = checkCount('count', options.count, 0, MAX_COUNT);
  const { start, duration } = readTurn(options);
  const { every = duration, easing } = options;
  return Array.from({ length }, (_, index) => {
    return { start: start + index * every, duration, ...(easing && { easing }) };
  });
}
