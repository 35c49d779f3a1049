import { Observable, type MonoTypeOperatorFunction } from 'rxjs';
import { checkNumber, isObject } from '../core/check.js';
import { fail } from '../core/errors.js';
import { shiftIntoLane, type Lane } from '../core/facing/lane.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { standing } from '../core/standing.js';
import type { Pose } from '../core/types.js';
import { eachPose, type Poses } from '../stream/each-pose.js';
import { checkLive, streamOf, type LiveInput } from '../stream/live.js';
import { wire } from '../stream/wire.js';

/** How far `offset` moves a pose, in the mover's own frame. */
export interface OffsetOptions {
  /** How far to its right. Negative is to its left. Default: 0. */
  side?: LiveInput<number> | undefined;
  /** How far along its `up`, which only a pose in space has. Default: 0. */
  up?: LiveInput<number> | undefined;
}

/**
 * Shifts poses sideways into a lane and, in space, up.
 *
 * It takes single poses or arrays of them, and moves every position that they carry: their own,
 * their `riders` and the waypoints `passed`. When a live distance changes, the latest pose is emitted
 * again, with nothing `passed`. Until its first value it is 0. Poses on the globe are refused: see
 * `localPlane`.
 *
 * @example
 * ```ts
 * import { arcLength, offset, svgPath } from 'wayline';
 *
 * const rightLane$ = svgPath('M0 0h300').pipe(arcLength(), offset(12)); // y is 12
 * ```
 *
 * @param side - How far to the mover's right, as seen on a screen or, in space, from its seat.
 *   Negative is to its left. Or `{ side, up }`.
 */
export function offset<T extends Poses>(
  side: LiveInput<number> | OffsetOptions,
): MonoTypeOperatorFunction<T> {
  const { side: right = 0, up = 0 } = readOptions(side);
  const side$ = checkLive('side', right, checkNumber);
  const up$ = checkLive('up', up, checkNumber);

  return (poses$) =>
    new Observable((subscriber) => {
      const lane: Lane = { side: 0, up: 0 };
      let latest: T | undefined;
      const shift = eachPose('offset', (pose, index) => {
        const before: Pose | undefined = Array.isArray(latest) ? latest[index] : latest;
        return shiftIntoLane(pose, before, lane);
      });
      const shiftAgain = eachPose('offset', (pose) => shiftIntoLane(standing(pose), pose, lane));

      function change(way: keyof Lane, distance: number): T | undefined {
        if (distance === lane[way]) return undefined;
        lane[way] = distance;
        return latest && (shiftAgain(latest) as T);
      }

      function move(poses: T): T {
        const shifted = shift(poses) as T;
        latest = poses;
        return shifted;
      }

      const listen = wire(subscriber);
      listen(side$, (distance) => change('side', distance));
      listen(up$, (distance) => change('up', distance));
      listen(poses$, move, () => subscriber.complete());
    });
}

function readOptions(given: LiveInput<number> | OffsetOptions): OffsetOptions {
  if (given === undefined) fail('side', 'a finite number', given);
  const isOptions = isObject(given) && !Array.isArray(given) && !streamOf(given);
  if (!isOptions) return { side: given as LiveInput<number> };
  return checkOptions('offset', given as OffsetOptions, { side: checkedLater, up: checkedLater });
}
