import { defer, of, tap, type OperatorFunction } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { frameClock } from '../clock/frame-clock.js';
import { checkNonNegative, checkStart, oneOf } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { Steerer, type SteerPose } from '../core/steering/steerer.js';
import { DEFAULT_SPEED } from '../core/stepper.js';
import type { PointLike, PoseLike } from '../core/types.js';
import { drive } from '../stream/drive.js';
import { checkLive, checkStream, type Live } from '../stream/live.js';

/** The options of `steer`. */
export interface SteerOptions {
  /** Where it starts. Without a heading it faces along +x. */
  from: PoseLike;
  /** Units per second. 0 pauses, as does a stream that has not yet emitted. Default: 220. */
  speed?: Live<number> | undefined;
  /** The fastest that it turns, in radians per second. At 0 it flies straight. Default: π. */
  turnRate?: Live<number> | undefined;
  /** It has arrived as soon as it is this close. Default: 0, on the target itself. */
  arriveWithin?: number | undefined;
  /** `'stop'` waits for the next target; `'continue'` flies straight on. Default: `'stop'`. */
  onArrival?: 'stop' | 'continue' | undefined;
  /** The source of time. Default: `frameClock()`. */
  clock?: Clock | undefined;
}

/**
 * Turns a stream of targets into poses that chase the latest one, at a limited rate of turn.
 *
 * It emits `from` at once, and then flies the shortest way, as `turnPath` draws it: it does not
 * wobble or overshoot, and swings wide for a target that it would otherwise circle. A target's own
 * heading is ignored, so another mover can be chased. It completes when the targets have completed
 * and it has arrived.
 *
 * @example
 * ```ts
 * import type { Observable } from 'rxjs';
 * import { facing38, steer, type Point } from 'wayline';
 * declare const pointer$: Observable<Point>;
 *
 * const missile$ = pointer$.pipe(
 *   steer({ from: { x: 0, y: 0, heading: 0 }, speed: 200, turnRate: Math.PI }),
 *   facing38(),
 * );
 * ```
 */
export function steer(options: SteerOptions): OperatorFunction<PointLike, SteerPose> {
  checkOptions('steer', options, {
    from: checkedLater,
    speed: checkedLater,
    turnRate: checkedLater,
    arriveWithin: checkNonNegative,
    onArrival: oneOf('stop', 'continue'),
    clock: checkStream,
  });
  const { speed = DEFAULT_SPEED, turnRate = Math.PI, clock = frameClock() } = options;
  const { arriveWithin = 0, onArrival = 'stop' } = options;
  const from = checkStart('from', options.from);
  const speed$ = checkLive('speed', speed, checkNonNegative);
  const turnRate$ = checkLive('turnRate', turnRate, checkNonNegative);

  return (targets$) =>
    defer(() => {
      const steerer = new Steerer(from, arriveWithin, onArrival === 'continue');
      return drive<PointLike, SteerPose>(
        targets$.pipe(tap({ complete: () => steerer.close() })),
        clock,
        (listen) => {
          listen(speed$, (value) => steerer.setSpeed(value));
          listen(turnRate$, (value) => steerer.setTurnRate(value));
          listen(of(from), () => steerer.report());
          return steerer;
        },
      );
    });
}
