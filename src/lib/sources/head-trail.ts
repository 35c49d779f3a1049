import type { Observable } from 'rxjs';
import { readTrailOptions, type TrailOptions } from '../core/trails/trail-options.js';
import { TrailRecorder } from '../core/trails/trail-recorder.js';
import type { Follower, Trail } from '../core/trails/trail.js';
import type { PoseLike } from '../core/types.js';
import { readLive, type LiveInput } from '../stream/live.js';

/**
 * Records where a head goes, and emits its trail at every position.
 *
 * Followers placed on the trail go exactly where the head went, where ones that merely keep their
 * distance would cut corners. The waypoints that a pose has `passed` are recorded too. A head that
 * stands still records nothing, and one that backs up takes back the trail that it retraces.
 *
 * @example
 * ```ts
 * import type { Observable } from 'rxjs';
 * import { followAtDistance, headTrail, type Point } from 'wayline';
 * declare const pointer$: Observable<Point>;
 *
 * const snake$ = headTrail(pointer$, { minStep: 3 }).pipe(
 *   followAtDistance({ count: 24, spacing: 14 }),
 * );
 * ```
 *
 * @param head - The head's points or poses.
 */
export function headTrail<T extends PoseLike = PoseLike>(
  head: LiveInput<T>,
  options: TrailOptions = {},
): Observable<Trail<Follower<T>>> {
  const checked = readTrailOptions(options);
  return readLive(head, () => {
    const recorder = new TrailRecorder('headTrail', checked);
    return (value) => recorder.record(value) as Trail as Trail<Follower<T>>;
  });
}
