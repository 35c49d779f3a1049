// The road, coloured by the speed at which `cruise` takes it.
import { of, Subject } from 'rxjs';
import { cruise, cruiseTime } from 'wayline';
import type { Path } from 'wayline';
import { clamp } from './numbers.js';
import type { Limits } from './types.js';

/** From the slowest to the fastest: viridis, which also reads without colour vision. */
export const SPEED_COLOURS = [
  '#440154',
  '#46327e',
  '#365c8d',
  '#277f8e',
  '#1fa187',
  '#4ac16d',
  '#a0da39',
  '#fde725',
];

const STEPS = { each: 12, least: 400, most: 20_000 };

export interface Sample {
  distance: number;
  speed: number;
}

/** The speed along a lap, at equal times: a flying lap, if it is a loop. A wait is a stop of no time. */
export function speedsAlong(
  path: Path,
  speed: number,
  limits: Limits,
  stops: readonly number[],
): Sample[] {
  const options = { speed, ...limits, stops: stops.map((at) => ({ at, wait: 0 })) };
  const steps = clamp(path.waypoints.length * STEPS.each, STEPS.least, STEPS.most);
  const tick = cruiseTime(path, options) / steps;
  if (!Number.isFinite(tick)) return [];
  // The first lap of a loop starts from rest, and the last ends there.
  const laps = path.closed ? { repeat: 'loop' as const, times: 3 } : {};
  const wanted = path.closed ? 1 : 0;

  const samples: Sample[] = [];
  const clock = new Subject<number>();
  let isDone = false;
  const run = of(path)
    .pipe(cruise({ ...options, ...laps, clock }))
    .subscribe((pose) => {
      isDone = pose.arrived || pose.lap > wanted;
      if (pose.lap === wanted || (pose.arrived && !path.closed))
        samples.push({ distance: pose.distance, speed: pose.speed });
    });
  for (let step = 0; !isDone && step <= 3 * steps; step++) clock.next(tick);
  run.unsubscribe();
  return samples;
}

/** For each of `SPEED_COLOURS`, the SVG data of the road that is taken at that share of the top speed. */
export function speedBands(path: Path, samples: readonly Sample[], top: number): string[] {
  const bands = SPEED_COLOURS.map(() => '');
  const placeOf = (distance: number): string => {
    const { x, y } = path.at(distance);
    return `${x} ${y}`;
  };
  let previous = { band: -1, distance: 0 };
  for (const [index, { distance, speed }] of samples.entries()) {
    const band = clamp(Math.floor((speed / top) * bands.length), 0, bands.length - 1);
    const reach = index === samples.length - 1 ? path.length : distance;
    if (band !== previous.band) bands[band] += `M${placeOf(previous.distance)}`;
    bands[band] += `L${placeOf(reach)}`;
    previous = { band, distance };
  }
  return bands;
}
