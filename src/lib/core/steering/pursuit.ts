import { sight, type Leg } from '../curves/turns.js';
import { clamp, gapBetween, headingOf, lerp, wrapAngle } from '../numbers.js';
import type { Point, Pose } from '../types.js';
import { MARGIN, planFlight } from './flight-plan.js';
import type { Quarry } from './quarry.js';

/** A chaser aims ahead of a target that is within this many turning radii. */
const LEAD_WITHIN = 3;
/** It looks for a meeting as far as this many radii into its flight. */
const LONGEST_FLIGHT = 16;
/** Each try at a meeting is later than the last by at most this share. */
const LONGEST_WAIT = 0.2;
/** A meeting is no good if the chaser is there while the target is this many radii short of it. */
const MOST_LEAD = 0.5;
const MOST_TRIES = 64;

/** What a chaser can do in one tick. */
export interface Chaser {
  pose: Pose;
  radius: number;
  within: number;
  /** The distance that it flies in this tick, and the milliseconds that it takes. */
  step: number;
  milliseconds: number;
}

/**
 * Where a chaser catches a moving target in this tick, if it does.
 *
 * Such a target is known only to within a step, and the last step that it takes nearly always puts
 * it just inside the turning circle. So the chaser slips sideways, where it would fly a whole loop.
 */
export function pounce(chaser: Chaser, target: Point, quarry: Quarry): Pose | undefined {
  const { pose, radius, within, step } = chaser;
  const gap = gapBetween(pose, target);
  if (gap > step + within) return undefined;
  const bearing = headingOf(target.x - pose.x, target.y - pose.y);
  const aside = wrapAngle(bearing - pose.heading);
  const mostTurn = step / radius;
  const isInFront = Math.abs(aside) <= Math.max(Math.PI / 2, mostTurn);
  const hasJustPassed = sight(pose, quarry.previous ?? target, radius).ahead > within;
  if (!isInFront && !hasJustPassed) return undefined;

  const turn = isInFront ? clamp(aside, -mostTurn, mostTurn) : 0;
  const share = gap > within ? 1 - (within / gap) * (1 - MARGIN) : 0;
  return {
    x: lerp(pose.x, target.x, share),
    y: lerp(pose.y, target.y, share),
    heading: wrapAngle(pose.heading + turn),
  };
}

/**
 * The point to fly at: where a moving target can first be met, or from afar the target itself.
 *
 * Flying straight at a target needs an ever tighter turn as it comes near, and so misses it.
 */
export function aimFor(chaser: Chaser, target: Point, quarry: Quarry): Point {
  const { pose, radius, within, step, milliseconds } = chaser;
  const speed = step / milliseconds;
  const gap = gapBetween(pose, target) - within;
  if (gap > LEAD_WITHIN * radius || quarry.speed >= speed) return target;

  const horizon = (LONGEST_FLIGHT * radius) / speed;
  const leastWait = milliseconds / 2;
  // They cannot meet sooner than they would head on.
  let time = Math.max(0, gap - step) / (speed + quarry.speed);
  for (let tries = 0; tries < MOST_TRIES && time < horizon; tries++) {
    const aim = quarry.after(time);
    const lateness = flightTo(chaser, aim) / speed - time;
    if (lateness <= 0) {
      // A chaser cannot wait, so one that is too early ends up fleeing from its target.
      const isTooEarly = -lateness * quarry.speed > within + MOST_LEAD * radius;
      return isTooEarly ? target : aim;
    }
    // A flight's length leaps where the aim leaves the turning circle, so it is tried often.
    time += Math.max(leastWait, Math.min(lateness / 2, time * LONGEST_WAIT));
  }
  return target;
}

/** The legs to a point that need only be passed closely enough to pounce. */
export function legsToward({ pose, radius, within, step }: Chaser, aim: Point): Leg[] {
  return planFlight(pose, aim, radius, within + step / 2);
}

function flightTo(chaser: Chaser, aim: Point): number {
  return legsToward(chaser, aim).reduce((sum, leg) => sum + leg.length, 0);
}
