import { combineLatest, type Observable } from 'rxjs';
import { checkCount, checkNonNegative } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { MAX_COUNT } from '../core/limits.js';
import { checkLive, type Live, type WithLiveInputs } from './live.js';

/** Evenly spaced followers. There are none until both streams have emitted. */
export interface Formation {
  /** How many follow the head. */
  count: Live<number>;
  /** The distance between one and the next, and between the head and the first. */
  spacing: Live<number>;
}

export function readFormation(
  owner: string,
  formation: WithLiveInputs<Formation>,
): Observable<[count: number, spacing: number]> {
  const { count, spacing } = checkOptions(`The first argument of ${owner}`, formation, {
    count: checkedLater,
    spacing: checkedLater,
  });
  return combineLatest([
    checkLive('count', count, (name, value) => checkCount(name, value, 0, MAX_COUNT)),
    checkLive('spacing', spacing, checkNonNegative),
  ]);
}
