import { checkPoint } from '../check.js';
import { legsToPoint, poseOnLeg, sight, slackOf, type Leg } from '../curves/turns.js';
import { MAX_NUMBER } from '../limits.js';
import { gapBetween, magnitude, modulo, samePoint, TAU } from '../numbers.js';
import type { Point, PointLike, Pose } from '../types.js';
import type { Stepper } from '../stepper.js';

/** A pose that `steer` emits. */
export interface SteerPose extends Pose {
  /** Units per second; 0 while it stands. */
  speed: number;
  /** Whether it has reached its target. With `onArrival: 'continue'`, true for that one tick. */
  arrived: boolean;
}

const STRAIGHT_ON: Leg = { turn: 0, length: Infinity };

/**
 * Chases the latest target. It plans the whole flight in arcs and lines and then moves along the
 * plan, so the length of a tick changes nothing, and there is nothing to wobble or overshoot.
 */
export class Steerer implements Stepper<PointLike, SteerPose> {
  private readonly within: number;
  private keepsGoing: boolean;
  private speed = 0;
  private turnRate = 0;
  private pose: Pose;
  private target: Point | undefined;
  private arrived = false;
  /** What is left of the plan; none when it must be made again. */
  private legs: Leg[] | undefined;
  private legStart: Pose;
  private flown = 0;

  constructor(from: Pose, within: number, keepsGoing: boolean) {
    this.pose = this.legStart = from;
    this.within = within;
    this.keepsGoing = keepsGoing;
  }

  moving(): boolean {
    return this.speed > 0 && (this.keepsGoing || !this.finished());
  }

  finished(): boolean {
    return !this.target;
  }

  /** With no target to come, the last pose is the arrival itself. */
  close(): void {
    this.keepsGoing = false;
  }

  setSpeed(speed: number): undefined {
    if (speed !== this.speed) this.legs = undefined;
    this.speed = speed;
  }

  setTurnRate(turnRate: number): undefined {
    if (turnRate !== this.turnRate) this.legs = undefined;
    this.turnRate = turnRate;
  }

  accept(value: PointLike): SteerPose | undefined {
    const target = checkPoint('target', value);
    if (this.target && samePoint(this.target, target)) return undefined;
    const stoodThere = this.arrived && !this.keepsGoing;
    this.arrived = gapBetween(this.pose, target) <= this.within;
    this.target = this.arrived ? undefined : target;
    this.legs = undefined;
    return this.arrived && !stoodThere ? this.report() : undefined;
  }

  tick(milliseconds: number): SteerPose | undefined {
    const step = (this.speed * milliseconds) / 1000;
    if (!step) return undefined;
    const radius = this.turnRate ? this.speed / this.turnRate : Infinity;
    if (!this.legs) {
      this.legs = this.plan(radius);
      this.legStart = this.pose;
      this.flown = 0;
    }

    const { legs, target } = this;
    this.flown += step;
    while (legs.length && this.flown >= legs[0].length * (1 - 1e-12)) {
      const { turn, length } = legs.shift() as Leg;
      this.legStart = poseOnLeg(this.legStart, turn, radius, length);
      this.flown = Math.max(0, this.flown - length);
    }
    this.arrived = !legs.length;
    if (this.arrived && target) {
      // Rounding must not leave it just short.
      if (gapBetween(this.legStart, target) > this.within) Object.assign(this.legStart, target);
      if (!this.keepsGoing) this.flown = 0;
      this.target = undefined;
      legs.push(STRAIGHT_ON);
    }
    this.pose = poseOnLeg(this.legStart, legs[0].turn, radius, this.flown);
    return this.report();
  }

  report(): SteerPose {
    const { x, y, heading } = this.pose;
    return { x, y, heading, speed: this.moving() ? this.speed : 0, arrived: this.arrived };
  }

  /** The legs to the target, cut short where they first come within reach of it. */
  private plan(radius: number): Leg[] {
    const { target } = this;
    if (!target) return [STRAIGHT_ON];
    const turns = radius < MAX_NUMBER;
    const slack = slackOf(this.pose, target, turns ? radius : 0);
    const reach = Math.max(0, this.within * (1 - 1e-9) - 2 * slack);
    const legs = turns ? legsToPoint(this.pose, target, radius, reach + slack) : [STRAIGHT_ON];
    if (turns && !reach) return legs;

    let start = this.pose;
    for (const [index, { turn, length }] of legs.entries()) {
      const entry = turn
        ? entryOnArc(start, target, turn * radius, reach)
        : entryOnLine(start, target, reach + slack);
      if (entry <= length) return [...legs.slice(0, index), { turn, length: entry }];
      if (turns) start = poseOnLeg(start, turn, radius, length);
    }
    return legs;
  }
}

/** How far along a straight it first comes within `reach` of the target; NaN if it never does. */
function entryOnLine(from: Pose, target: Point, reach: number): number {
  const { ahead, aside } = sight(from, target, 0);
  return ahead < 0 ? NaN : Math.max(0, ahead - Math.sqrt(reach * reach - aside * aside));
}

/** The same on a circle, whose radius is negative if the heading decreases. */
function entryOnArc(from: Pose, target: Point, signedRadius: number, reach: number): number {
  const radius = Math.abs(signedRadius);
  const { ahead, turn, aside } = sight(from, target, radius);
  const inward = radius - turn * Math.sign(signedRadius) * aside;
  const fromCentre = magnitude(ahead, inward);
  // The cosine rule in its half-angle form, which keeps its digits for a small reach.
  const sine = Math.sqrt((reach ** 2 - (radius - fromCentre) ** 2) / (4 * radius * fromCentre));
  return radius * Math.max(0, modulo(Math.atan2(ahead, inward), TAU) - 2 * Math.asin(sine));
}
