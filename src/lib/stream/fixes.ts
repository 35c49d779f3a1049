import type { OperatorFunction } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { frameClock } from '../clock/frame-clock.js';
import { checkNonNegative } from '../core/check.js';
import { FixFollower, type FixPose } from '../core/fixes/fix-follower.js';
import type { Ground } from '../core/fixes/ground.js';
import { checkOptions } from '../core/options.js';
import type { Pose } from '../core/types.js';
import { drive } from './drive.js';
import { checkStream } from './live.js';

/** Enough for a fix a second that takes up to a second to come. */
const DEFAULT_DELAY = 2000;

/** The options of `followFixes` and `followGps`. */
export interface FixOptions {
  /**
   * How many milliseconds behind the fixes to stay. Give at least the time between two fixes plus the
   * longest that one takes to come. Where that is not enough it falls further behind, by at most
   * `delay` again, and beyond that it stops between fixes. Default: 2,000.
   */
  delay?: number | undefined;
  /**
   * How far fixes wander while the mover stands. The heading changes only once it has gone further
   * than this. Default: 0 in `followFixes`, and 10 metres in `followGps`.
   */
  jitter?: number | undefined;
  /** The source of time. Default: `frameClock()`. */
  clock?: Clock | undefined;
}

/** The operator called `owner`, which follows fixes on some ground. */
export function followOn<In, P extends Pose>(
  owner: string,
  ground: Ground<P>,
  options: FixOptions,
  usualJitter: number,
): OperatorFunction<In, FixPose<P>> {
  checkOptions(owner, options, {
    delay: checkNonNegative,
    jitter: checkNonNegative,
    clock: checkStream,
  });
  const { delay = DEFAULT_DELAY, jitter = usualJitter, clock = frameClock() } = options;
  return (fixes$) => drive(fixes$, clock, () => new FixFollower(ground, delay, jitter));
}
