import type { OperatorFunction } from 'rxjs';
import { fail } from '../core/errors.js';
import { readSeats, seatRiders, type Rider, type Seat } from '../core/facing/seats.js';
import { isInSpace, refuseGlobe, refuseSpace } from '../core/pose-kind.js';
import type { Pose } from '../core/types.js';
import { eachPose, type Decorated, type Poses } from '../stream/each-pose.js';
import { mapInOrder } from '../stream/wire.js';
import type { Facing } from './facing.js';

/** What `riders` adds to a pose. */
export interface Riding<Name extends string = string> {
  /** Where to draw each rider, from back to front. */
  riders: Rider<Name>[];
}

/**
 * Adds `riders` to each pose that has a frame: where to draw each one, from back to front.
 *
 * The first seat is drawn on top, unless another's `inFront` range holds the frame. On the 38-frame
 * car the passenger is in front for frames 9 to 27. Poses on the globe or in space are refused.
 *
 * @example
 * ```ts
 * import { arcLength, facing38, riders, svgPath } from 'wayline';
 *
 * const car$ = svgPath('M0 0q100 0 100 100').pipe(
 *   arcLength(),
 *   facing38(),
 *   riders([
 *     { name: 'driver', offset: [0, 5] },
 *     { name: 'passenger', offset: [0, -5], inFront: [9, 27] },
 *   ]),
 * );
 * ```
 */
export function riders<T extends Poses<Pose & Facing>, Name extends string>(
  seats: readonly Seat<Name>[],
): OperatorFunction<T, Decorated<T, Riding<Name>>> {
  const checked = readSeats(seats);
  const seat = eachPose('riders', (pose: Pose & Facing) => {
    refuseGlobe('riders', pose);
    if (isInSpace(pose))
      refuseSpace('riders', 'In space, place a rider with offset({ side, up }).');
    if (!Number.isInteger(pose.frame)) {
      fail('riders: pose.frame', 'a whole number, as facing adds', pose.frame);
    }
    return { ...pose, riders: seatRiders(checked, pose, pose.frame) };
  });
  return (poses$) =>
    mapInOrder(poses$, () => seat as unknown as (poses: T) => Decorated<T, Riding<Name>>);
}
