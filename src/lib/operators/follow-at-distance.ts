import { map, Observable, of, type OperatorFunction } from 'rxjs';
import { checkList, checkNonNegative, oneOf } from '../core/check.js';
import { checkOptions } from '../core/options.js';
import { MAX_COUNT } from '../core/limits.js';
import { Followers, type WhenShort } from '../core/trails/followers.js';
import type { Follower, Trail } from '../core/trails/trail.js';
import type { Pose, PoseLike } from '../core/types.js';
import { readFormation, type Formation } from '../stream/formation.js';
import type { WithLiveInputs } from '../stream/live.js';
import { wire } from '../stream/wire.js';

/** The options of `followAtDistance`. */
export interface FollowOptions {
  /**
   * Where followers go that the trail does not reach yet. `'bunch'` puts them at its end,
   * `'extend'` straight back from there, and `'hide'` leaves them out. Default: `'bunch'`.
   */
  whenShort?: WhenShort | undefined;
}

/**
 * Emits the pose at a distance behind the head, measured along its trail.
 *
 * It takes the trails of `headTrail`, or points or poses, whose trail it then records itself. While
 * the follower is hidden, nothing is emitted.
 *
 * When the head moves tail first, by a negative `speed` or a pace that is wound back, followers back
 * along the trail and still face forward. Where it runs out, `whenShort` places them.
 *
 * Behind a pace, a follower has the further fields of the course, such as `z` and `quaternion`.
 * Numbers and orientations are blended between the head's poses, and any other field is that of the
 * nearer one. Poses on the globe are refused: see `localPlane`.
 *
 * @example
 * ```ts
 * import { arcLength, followAtDistance, svgPath } from 'wayline';
 *
 * const trailer$ = svgPath('M0 0h100v100').pipe(arcLength(), followAtDistance(40));
 * ```
 */
export function followAtDistance<T extends Trail | PoseLike = Trail | PoseLike>(
  distance: number,
  options?: FollowOptions,
): OperatorFunction<T, Follower<T>>;
/**
 * Emits the poses of several followers on the head's trail: nearest first, and without the head.
 *
 * Give a `count` and a `spacing`, which may change so that a snake can grow, or a list of
 * distances. One pass along the trail places them all.
 *
 * @example
 * ```ts
 * import { arcLength, followAtDistance, svgPath } from 'wayline';
 *
 * const carriages$ = svgPath('M0 0h100v100').pipe(
 *   arcLength(),
 *   followAtDistance({ count: 5, spacing: 24 }, { whenShort: 'extend' }),
 * );
 * ```
 */
export function followAtDistance<T extends Trail | PoseLike = Trail | PoseLike>(
  followers: WithLiveInputs<Formation> | readonly number[],
  options?: FollowOptions,
): OperatorFunction<T, Follower<T>[]>;
export function followAtDistance(
  where: number | WithLiveInputs<Formation> | readonly number[],
  options: FollowOptions = {},
): OperatorFunction<Trail | PoseLike, Pose | Pose[]> {
  const { whenShort = 'bunch' } = checkOptions('followAtDistance', options, {
    whenShort: oneOf('bunch', 'extend', 'hide'),
  });
  const distances$ = readDistances(where);
  const pick = (poses: Pose[] | undefined): Pose | Pose[] | undefined =>
    typeof where === 'number' ? poses?.[0] : poses;

  return (heads$) =>
    new Observable((subscriber) => {
      const followers = new Followers(whenShort);
      const listen = wire(subscriber);
      subscriber.add(() => followers.release());
      listen(distances$, (distances) => pick(followers.space(distances)));
      listen(
        heads$,
        (head) => pick(followers.follow(head)),
        () => subscriber.complete(),
      );
    });
}

function readDistances(
  where: number | WithLiveInputs<Formation> | readonly number[],
): Observable<number[]> {
  if (typeof where !== 'object') return of([checkNonNegative('distance', where)]);
  if (Array.isArray(where)) {
    const distances = checkList('distances', where, 0, MAX_COUNT).map((distance, index) =>
      checkNonNegative(`distances[${index}]`, distance),
    );
    return of(distances.sort((a, b) => a - b));
  }
  return readFormation('followAtDistance', where as Formation).pipe(
    map(([length, spacing]) => Array.from({ length }, (_, index) => (index + 1) * spacing)),
  );
}
