import type { OperatorFunction } from 'rxjs';
import type { Clock } from '../clock/clock.js';
import { frameClock } from '../clock/frame-clock.js';
import { checkNonNegative, oneOf } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { Crowd } from '../core/crowd/crowd.js';
import type { FullCrowdFrame } from '../core/crowd/frame.js';
import type { CrowdOrder, MoverId } from '../core/crowd/orders.js';
import { Sheet, SHEET_RULES, type SheetOptions } from '../core/facing/sheet.js';
import type { Course } from '../core/travel/course.js';
import type { Pose } from '../core/types.js';
import { drive } from '../stream/drive.js';
import { checkStream } from '../stream/live.js';

/** The options of `crowd`. */
export interface CrowdOptions<
  Precision extends 'double' | 'single' = 'double' | 'single',
> extends SheetOptions {
  /** The number of frames in the sprite sheet, as in `facing`. Default: 1. */
  frames?: number | undefined;
  /**
   * `'single'` emits `x`, `y` and `heading` as `Float32Array`s, which WebGL takes as they are. The
   * motion itself is always worked out in doubles. Default: `'double'`.
   */
  precision?: Precision | undefined;
  /**
   * Makes movers queue: those on the same path, going the same way, keep their order and never come
   * closer than this along it. Default: they pass through one another.
   */
  gap?: number | undefined;
  /** The source of time. Default: `frameClock()`. */
  clock?: Clock | undefined;
}

/**
 * Moves many movers in one stream, and emits everyone's pose as parallel arrays.
 *
 * Each mover has the poses and frames that `arcLength` and `facing` would give it. An order, or an
 * array of them, is applied and a frame emitted when it arrives; a faulty array is an error and
 * changes nothing. Parked movers cost nothing on a tick, and a crowd in which everyone is parked,
 * held or queued leaves the clock. It completes when the orders have completed and everyone has
 * arrived. It refuses a course in space or on the globe, whose poses its columns cannot hold.
 *
 * @example
 * ```ts
 * import { of } from 'rxjs';
 * import { crowd, type CrowdOrder, type Path } from 'wayline';
 * declare const path: Path;
 * declare function draw(x: number, y: number, frame: number): void;
 *
 * const orders = Array.from({ length: 10_000 }, (_, id): CrowdOrder => {
 *   return { id, path, from: `${id / 100}%`, repeat: 'loop' };
 * });
 * of(orders)
 *   .pipe(crowd({ frames: 38 }))
 *   .subscribe(({ count, x, y, frame }) => {
 *     for (let index = 0; index < count; index++) draw(x[index], y[index], frame[index]);
 *   });
 * ```
 */
export function crowd<
  Id extends MoverId,
  Precision extends 'double' | 'single' = 'double',
  D = unknown,
>(
  options: CrowdOptions<Precision> = {},
): OperatorFunction<
  CrowdOrder<Id, Course<Pose, D>> | readonly CrowdOrder<Id, Course<Pose, D>>[],
  FullCrowdFrame<Id, Precision extends 'single' ? Float32Array : Float64Array, D>
> {
  checkOptions('crowd', options, {
    ...SHEET_RULES,
    frames: checkedLater,
    precision: oneOf('double', 'single'),
    gap: checkNonNegative,
    clock: checkStream,
  });
  const { frames = 1, precision, gap, clock = frameClock() } = options;
  const sheet = new Sheet(frames, options);
  const single = precision === 'single';

  return (orders$) =>
    drive(
      orders$,
      clock,
      () => new Crowd<Id>(sheet, single ? Float32Array : Float64Array, gap),
    ) as never;
}
