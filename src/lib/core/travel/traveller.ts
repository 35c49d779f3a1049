import { checkDistance } from '../check.js';
import { MAX_NUMBER, MAX_PASSED } from '../limits.js';
import { clamp, gapBetween, headingOf } from '../numbers.js';
import { checkPath, type MeasuredPath } from '../path/measured-path.js';
import type { Path, Waypoint } from '../path/types.js';
import type { Distance, Pose } from '../types.js';
import { Journey, nextOf, type Plan } from './journey.js';
import type { Stepper } from '../stepper.js';
import type { TravelPose } from './travel-pose.js';
import { authoredAt, collectPassed } from './waypoints.js';

/** Takes one mover along the paths it is given, one after another. */
export interface Traveller<D> extends Stepper<Path<D>, TravelPose<D>> {
  /** With a distance, the mover is placed there. */
  accept(path: Path<D>, distance?: Distance): TravelPose<D> | undefined;
  setSpeed(speed: number): undefined;
  skip(skipping: boolean): TravelPose<D> | undefined;
  seek(distance: Distance): TravelPose<D> | undefined;
}

/** A mover that can go back into a finished path must keep it: that is `keepsPath`. */
export function createTraveller<D>(plan: Plan, keepsPath: boolean): Traveller<D> {
  const { duration, wheelbase } = plan;
  const next = nextOf(plan);
  const queue: MeasuredPath<D>[] = [];
  let journey: Journey<D> | undefined;
  let speed = 0;
  let skipping = false;
  let earlySeek: Distance | undefined;

  // What has been logged for the next pose, and how far.
  const here: Pose = { x: NaN, y: NaN, heading: 0 };
  let passed: Waypoint<D>[] = [];
  let travelled = 0;
  let lap = 0;
  let position: number | undefined;

  const moving = (): boolean => !skipping && !!journey?.movesAt(duration ?? speed);
  const finished = (): boolean => journey?.arrived ?? true;

  const cross = (path: MeasuredPath<D>, to: number): void => {
    collectPassed(path, position as number, to, passed);
    travelled += Math.abs(to - (position as number));
    position = to;
  };

  /** Starts on a path: from its start, or at a distance without having travelled there. */
  const begin = (path: MeasuredPath<D>, distance?: Distance): Journey<D> => {
    journey = new Journey(path, plan);
    if (distance === undefined) {
      position = journey.from;
      // A point that repeats the first has been passed already.
      for (const repeat of path.waypoints
        .filter((waypoint) => waypoint.distance === position)
        .slice(1)) {
        passed.push({ ...repeat });
      }
    } else {
      journey.seek(lap, checkDistance('seek', distance, path.length));
      position = journey.position;
    }
    lap = journey.lap;
    return journey;
  };

  /** Goes `step` further, carrying what is left over at one path's end onto the next. */
  const travel = (current: Journey<D>, step = 0): TravelPose<D> => {
    const before = travelled;
    for (;;) {
      // With no last lap, a skip goes to the end of this one.
      if (skipping) current.moveTo(current.lastLap < Infinity ? Infinity : lap, current.period);
      else if (step) step = current.advance(step);

      const forward = current.lap > lap;
      for (let logged = 0; lap !== current.lap && logged + passed.length < MAX_PASSED; logged++) {
        cross(current.path, current.endOf(lap, forward));
        lap += forward ? 1 : -1;
        position = current.endOf(lap, !forward);
      }
      // Laps that were too many to log are still counted.
      travelled += Math.abs((current.lap - lap) * current.span);
      lap = current.lap;
      cross(current.path, current.position);
      if (!current.arrived || !queue.length) break;
      current = begin(queue.shift() as MeasuredPath<D>);
    }

    const { path, span, start, arrived } = current;
    const distance = path.confine(current.position);
    const { x, y } = here;
    current.place(here);
    if (wheelbase) {
      const reach = (span < 0 ? -wheelbase : wheelbase) / 2;
      const back = path.at(distance - reach);
      const front = path.at(distance + reach);
      if (gapBetween(front, back) > path.tolerance)
        here.heading = headingOf(front.x - back.x, front.y - back.y);
    }
    const pose: TravelPose<D> = {
      x: here.x,
      y: here.y,
      heading: here.heading,
      distance,
      progress: span ? clamp((current.position - start) / span + 0, 0, 1) : 1,
      speed: moving() ? (duration ? slopeOf(current) : speed) : 0,
      travelled,
      lap,
      arrived,
      jumped: skipping || gapBetween(here, { x, y }) > travelled - before + 2 * path.tolerance,
      passed,
      authored: path.authored
        ? authoredAt(path, distance, { from: 0, to: 0, t: 0, reversed: span < 0 })
        : undefined,
    };
    passed = [];
    if (arrived && !keepsPath) journey = undefined;
    return pose;
  };

  return {
    moving,
    finished,
    accept(input, distance = earlySeek ?? (next === 'continue' ? position : undefined)) {
      const path = checkPath('path', input);
      if (next === 'queue' && !finished()) return void queue.push(path);
      earlySeek = undefined;
      return travel(begin(path, distance));
    },
    tick(milliseconds) {
      const step = duration ? milliseconds : (speed * milliseconds) / 1000;
      return step && journey ? travel(journey, step) : undefined;
    },
    setSpeed: (value) => void (speed = value),
    skip(value) {
      const starts = value && !skipping && !finished();
      skipping = value;
      return starts ? travel(journey as Journey<D>) : undefined;
    },
    seek: (distance) =>
      journey ? travel(begin(journey.path, distance)) : void (earlySeek = distance),
  };
}

/** The speed that an easing gives, by its slope, so that the length of the tick does not matter. */
function slopeOf(journey: Journey): number {
  const { offset, period, position } = journey;
  const ahead = journey.positionAt(offset + period * 1e-8);
  return Math.min(MAX_NUMBER, (Math.abs(ahead - position) * 1e11) / period);
}
