import { Observable, type OperatorFunction, type Subscriber } from 'rxjs';
import { Rope } from '../core/trails/rope.js';
import type { Follower, Trail } from '../core/trails/trail.js';
import type { Pose, PoseLike } from '../core/types.js';
import { readFormation, type Formation } from '../stream/formation.js';
import type { WithLiveInputs } from '../stream/live.js';
import { wire } from '../stream/wire.js';

/**
 * Emits followers that each move only as far as keeps them within `spacing` of the one before.
 *
 * They start on the head, face the one before, and cut corners as a rope does. The rope is pulled
 * once for each position, so its shape depends a little on how often the head emits. For followers
 * that go where the head went, use `followAtDistance`. Given trails, it wraps as they do.
 *
 * A slack one that its leader passes over keeps its heading until it is pulled. The rope is measured
 * in `x` and `y`, and a course's further numbers are drawn along with them. Poses on the globe or in
 * space are refused.
 *
 * @example
 * ```ts
 * import { arcLength, leash, svgPath } from 'wayline';
 *
 * const rope$ = svgPath('M0 0h100v100').pipe(arcLength(), leash({ count: 12, spacing: 8 }));
 * ```
 */
export function leash<T extends Trail | PoseLike = Trail | PoseLike>(
  followers: WithLiveInputs<Formation>,
): OperatorFunction<T, Follower<T>[]> {
  const formation$ = readFormation('leash', followers);
  return (heads$) =>
    new Observable((subscriber) => {
      const rope = new Rope();
      const listen = wire(subscriber as Subscriber<Pose[]>);
      listen(formation$, ([count, spacing]) => rope.resize(count, spacing));
      listen(
        heads$,
        (head) => rope.follow(head),
        () => subscriber.complete(),
      );
    });
}
