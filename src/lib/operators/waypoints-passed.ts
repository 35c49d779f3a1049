import { Observable, type OperatorFunction } from 'rxjs';
import { checkPoint } from '../core/check.js';
import { fail } from '../core/errors.js';
import type { Waypoint } from '../core/path/types.js';
import { wire } from '../stream/wire.js';

/**
 * Emits each waypoint that a mover crosses, once and in order, however long the tick.
 *
 * The waypoint it ends on counts. The one it starts on does not.
 *
 * @example
 * ```ts
 * import { arcLength, splinePath, waypointsPassed } from 'wayline';
 *
 * splinePath([
 *   { x: 0, y: 0, data: 'Harbour' },
 *   { x: 90, y: 40, data: 'Mill' },
 *   { x: 200, y: 0, data: 'Castle' },
 * ])
 *   .pipe(arcLength(), waypointsPassed())
 *   .subscribe(({ data }) => console.log(data)); // Mill, Castle
 * ```
 */
export function waypointsPassed<D, W extends Waypoint<D> = Waypoint<D>>(): OperatorFunction<
  { passed: readonly (W & Waypoint<D>)[] },
  W
> {
  return (poses$) =>
    new Observable((subscriber) => {
      function emitPassed(pose: { passed: readonly W[] }): void {
        if (!Array.isArray(pose?.passed)) {
          fail('The value given to waypointsPassed', 'a pose from arcLength or scrub', pose);
        }
        const passed: W[] = [...pose.passed];
        passed.forEach((waypoint, index) => checkPoint('passed', waypoint, index));
        for (const waypoint of passed) subscriber.next(waypoint);
      }
      const listen = wire(subscriber);
      listen(poses$, emitPassed, () => subscriber.complete());
    });
}
