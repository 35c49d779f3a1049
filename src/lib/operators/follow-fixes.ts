import type { OperatorFunction } from 'rxjs';
import type { FixPose } from '../core/fixes/fix-follower.js';
import { PLANE } from '../core/fixes/ground.js';
import type { PointLike } from '../core/types.js';
import { followOn, type FixOptions } from '../stream/fixes.js';

/** A report of where something was. */
export type Fix = PointLike & {
  /** When it was there, by the sender's clock: milliseconds, or a `Date`. Default: when it arrives. */
  time?: number | Date | undefined;
};

/**
 * Turns live reports of a position into smooth poses, `delay` milliseconds behind them.
 *
 * It emits the first fix at once, and then goes straight from each to the next at the pace that their
 * times give. The sender's clock need not agree with ours. Fixes are put in order, repeats are
 * ignored, and so is one that comes too late to be reached smoothly.
 *
 * It never guesses ahead. When fixes stop it rests on the last, off the clock, and when they resume
 * it takes `delay` to reach the new one. It completes when they have completed and it has arrived.
 *
 * @example
 * ```ts
 * import { webSocket } from 'rxjs/webSocket';
 * import { facing38, followFixes, type Fix } from 'wayline';
 *
 * const rival$ = webSocket<Fix>('wss://example.com/rival').pipe(
 *   followFixes({ delay: 250 }),
 *   facing38(),
 * );
 * ```
 */
export function followFixes(options: FixOptions = {}): OperatorFunction<Fix, FixPose> {
  return followOn('followFixes', PLANE, options, 0);
}
