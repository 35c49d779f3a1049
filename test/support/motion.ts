import { of } from 'rxjs';
import { arcLength, polyline } from 'wayline';
import { manualClock, motionScheduler } from 'wayline/testing';
import { watch } from './expect.js';

export const marbles = (test) => () => motionScheduler({ tolerance: 1e-9 }).run(test);

/** A path along the x axis, with a waypoint at each value. */
export const along = (...xs) => polyline(xs.map((x) => [x, 0]));

/** Starts a mover on a manual clock. `paths` is a path or a stream of them. */
export function start(paths, options = {}, ...operators) {
  const clock = manualClock();
  const paths$ = 'subscribe' in paths ? paths : of(paths);
  return Object.assign(watch(paths$.pipe(arcLength({ ...options, clock }), ...operators)), {
    clock,
  });
}

export const pluck = (values, key) => values.map((value) => value[key]);
