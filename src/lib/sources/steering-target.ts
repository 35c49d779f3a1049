import type { Observable } from 'rxjs';
import { checkStart } from '../core/check.js';
import { checkTurnOptions, planTurn, type TurnOptions } from '../core/curves/turn-path.js';
import { checkedLater } from '../core/options.js';
import type { Path } from '../core/path/types.js';
import type { PoseLike } from '../core/types.js';
import { readLive, type LiveInput } from '../stream/live.js';

/** The options of `steeringTarget`. */
export interface SteeringTargetOptions extends TurnOptions {
  /** Where the first path starts. Without a heading it faces along +x. */
  from: PoseLike;
}

/**
 * Emits the path that a unit can really fly to each target, starting where the last path ends.
 *
 * Every target is a commitment: see `turnPath` for the shape, and for a preview. To chase the
 * latest target in real time, use `steer`. There is no path before the first target, so to show the
 * unit parked, start the targets with `from` itself.
 *
 * @example
 * ```ts
 * import { startWith, type Observable } from 'rxjs';
 * import { arcLength, steeringTarget, type Point } from 'wayline';
 * declare const clicks$: Observable<Point>;
 *
 * const from = { x: 40, y: 40, heading: 0 };
 * const plane$ = steeringTarget(clicks$.pipe(startWith(from)), { from, turnRadius: 60 }).pipe(
 *   arcLength({ speed: 140 }),
 * );
 * ```
 */
export function steeringTarget(
  targets: LiveInput<PoseLike>,
  options: SteeringTargetOptions,
): Observable<Path<never>> {
  checkTurnOptions('steeringTarget', options, { from: checkedLater });
  const { from, ...turning } = options;
  const start = checkStart('from', from);

  return readLive(targets, () => {
    let pose = start;
    return (target: PoseLike) => {
      const { path, end } = planTurn(pose, target, turning);
      pose = end;
      return path;
    };
  });
}
