import type { OperatorFunction } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { frameClock } from '../clock/frame-clock.js';
import { checkNonNegative, checkStart, oneOf } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { checkFlat, Steerer, type SteerPose } from '../core/steering/steerer.js';
import { DEFAULT_SPEED } from '../core/stepper.js';
import type { PointLike, PoseLike } from '../core/types.js';
import { drive } from '../stream/drive.js';
import { checkLive, checkStream, type Live, type WithLiveInputs } from '../stream/live.js';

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
 * wobble or overshoot, and swings wide for a target that it would otherwise circle. It completes when
 * the targets have completed and it has arrived.
 *
 * A target that changes three times in a row, at most 250 ms apart, is on the move. Once near, it
 * aims ahead of such a target, and lands on it from within one tick's flight. A target's own heading
 * is ignored, so another mover can be chased, but not one on the globe or on a course with a `z`.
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
export function steer(
  options: WithLiveInputs<SteerOptions>,
): OperatorFunction<PointLike, SteerPose> {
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
  checkFlat(options.from);
  const speed$ = checkLive('speed', speed, checkNonNegative);
  const turnRate$ = checkLive('turnRate', turnRate, checkNonNegative);

  return (targets$) =>
    drive<PointLike, SteerPose>(targets$, clock, (listen) => {
      const steerer = new Steerer(from, arriveWithin, onArrival === 'continue');
      listen(speed$, (value) => steerer.setSpeed(value));
      listen(turnRate$, (value) => steerer.setTurnRate(value));
      return steerer;
    });
}
