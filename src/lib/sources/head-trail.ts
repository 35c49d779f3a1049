import { defer, map, type Observable } from 'rxjs';
import { checkAim } from '../core/check.js';
import type { Trail } from '../core/trails/trail.js';
import {
  readTrailOptions,
  TrailRecorder,
  type TrailOptions,
} from '../core/trails/trail-recorder.js';
import type { PoseLike } from '../core/types.js';
import { mapLive, type Live } from '../stream/live.js';

/**
 * Records where a head goes, and emits its trail at every position.
 *
 * Followers placed on the trail go exactly where the head went, where ones that merely keep their
 * distance would cut corners. The waypoints that a pose has `passed` are recorded too. A head that
 * stands still records nothing.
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
export function headTrail(head: Live<PoseLike>, options: TrailOptions = {}): Observable<Trail> {
  const checked = readTrailOptions(options);
  const head$ = mapLive(head, (value) => checkAim('head', value) && value);
  return defer(() => {
    const recorder = new TrailRecorder(checked);
    return head$.pipe(map((value) => recorder.record(value)));
  });
}
