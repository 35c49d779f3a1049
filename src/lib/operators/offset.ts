import { Observable, type MonoTypeOperatorFunction } from 'rxjs';
import { checkNumber } from '../core/check.js';
import type { Pose } from '../core/types.js';
import { eachPose, type Poses } from '../stream/each-pose.js';
import { checkLive, type Live } from '../stream/live.js';
import { wire } from '../stream/wire.js';

/**
 * Shifts poses sideways, into a lane.
 *
 * It takes single poses or arrays of them, and changes only `x` and `y`. When a live `side`
 * changes, the latest pose is emitted again, with nothing `passed`. Until its first value it is 0.
 *
 * @example
 * ```ts
 * import { arcLength, offset, svgPath } from 'wayline';
 *
 * const rightLane$ = svgPath('M0 0h300').pipe(arcLength(), offset(12)); // y is 12
 * ```
 *
 * @param side - How far to the mover's right, as seen on a screen. Negative is to its left.
 */
export function offset<T extends Poses>(side: Live<number>): MonoTypeOperatorFunction<T> {
  const side$ = checkLive('side', side, checkNumber);
  return (poses$) =>
    new Observable((subscriber) => {
      let right = 0;
      let latest: T | undefined;
      const shiftOne = (pose: Pose): Pose => ({
        ...pose,
        x: pose.x - right * Math.sin(pose.heading),
        y: pose.y + right * Math.cos(pose.heading),
      });
      const shift = eachPose('offset', shiftOne);
      const shiftAgain = eachPose('offset', (pose) =>
        shiftOne('passed' in pose ? ({ ...pose, passed: [], jumped: false } as Pose) : pose),
      );

      const listen = wire(subscriber);
      listen(side$, (value) => {
        if (value === right) return undefined;
        right = value;
        return latest && (shiftAgain(latest) as T);
      });
      listen(
        poses$,
        (poses) => shift((latest = poses)) as T,
        () => subscriber.complete(),
      );
    });
}
