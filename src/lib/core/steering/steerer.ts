import { checkPoint } from '../check.js';
import { poseOnLeg, type Leg } from '../curves/turns.js';
import { gapBetween, samePoint } from '../numbers.js';
import { isInSpace, refuseGlobe, refuseSpace } from '../pose-kind.js';
import type { Stepper } from '../stepper.js';
import type { Point, PointLike, Pose } from '../types.js';
import { canTurn, planFlight, STRAIGHT_ON } from './flight-plan.js';
import { aimFor, legsToward, pounce, type Chaser } from './pursuit.js';
import { Quarry } from './quarry.js';

/** A pose that `steer` emits. */
export interface SteerPose extends Pose {
  /** Units per second; 0 while it stands. */
  speed: number;
  /** Whether it has reached its target. With `onArrival: 'continue'`, true for that one tick. */
  arrived: boolean;
}

/** A leg is done when this share of it has been flown: the rest is rounding. */
const WHOLE_LEG = 1 - 1e-12;

/** Refuses a pose of a course that is not flat. A plain point may have a `z`, which is ignored. */
export function checkFlat(value: PointLike): void {
  const point = value as Point;
  refuseGlobe('steer', point);
  if (isInSpace(point)) refuseSpace('steer', 'To steer in a plane, map it to { x, y } first.');
}

/**
 * Chases the latest target. It plans the whole flight in arcs and lines and then moves along the
 * plan, so the length of a tick changes nothing, and there is nothing to wobble or overshoot. A
 * target on the move spoils every plan, so that is pursued tick by tick.
 */
export class Steerer implements Stepper<PointLike, SteerPose> {
  private readonly within: number;
  private readonly quarry = new Quarry();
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
    this.pose = from;
    this.legStart = from;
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

  setSpeed(speed: number): void {
    if (speed !== this.speed) this.legs = undefined;
    this.speed = speed;
  }

  setTurnRate(turnRate: number): void {
    if (turnRate !== this.turnRate) this.legs = undefined;
    this.turnRate = turnRate;
  }

  opening(): SteerPose {
    return this.report();
  }

  accept(value: PointLike): SteerPose | undefined {
    const target = checkPoint('target', value);
    checkFlat(value);
    if (this.target && samePoint(this.target, target)) return undefined;
    const stoodThere = this.arrived && !this.keepsGoing;
    this.arrived = gapBetween(this.pose, target) <= this.within;
    this.target = this.arrived ? undefined : target;
    this.legs = undefined;
    return this.arrived && !stoodThere ? this.report() : undefined;
  }

  tick(milliseconds: number): SteerPose | undefined {
    const step = (this.speed * milliseconds) / 1000;
    if (step === 0) return undefined;
    const radius = this.turnRate === 0 ? Infinity : this.speed / this.turnRate;
    const { pose, target, within, quarry } = this;

    if (target) quarry.watch(target);
    if (target && quarry.isMoving && canTurn(radius)) {
      this.pursue({ pose, radius, within, step, milliseconds }, target);
    } else {
      this.fly(step, radius);
    }
    quarry.wait(milliseconds);
    return this.report();
  }

  private report(): SteerPose {
    const { x, y, heading } = this.pose;
    return { x, y, heading, speed: this.moving() ? this.speed : 0, arrived: this.arrived };
  }

  private pursue(chaser: Chaser, target: Point): void {
    const { pose, radius, step } = chaser;
    const caught = pounce(chaser, target, this.quarry);
    if (caught) {
      const leftOver = this.keepsGoing ? step - gapBetween(pose, caught) : 0;
      this.pose = poseOnLeg(caught, 0, radius, leftOver);
      this.arrived = true;
      this.target = undefined;
      this.legs = undefined;
      return;
    }

    const legs = legsToward(chaser, aimFor(chaser, target, this.quarry));
    this.setOut([...legs, STRAIGHT_ON]);
    this.fly(step, radius);
    this.legs = undefined;
  }

  /** Goes `step` further along the plan. */
  private fly(step: number, radius: number): void {
    const legs = this.legs ?? this.plan(radius);
    this.flown += step;
    while (legs.length > 0 && this.flown >= legs[0].length * WHOLE_LEG) {
      const { turn, length } = legs.shift() as Leg;
      this.legStart = poseOnLeg(this.legStart, turn, radius, length);
      this.flown = Math.max(0, this.flown - length);
    }

    const { target } = this;
    this.arrived = legs.length === 0;
    if (this.arrived && target) {
      // Rounding must not leave it just short.
      if (gapBetween(this.legStart, target) > this.within) Object.assign(this.legStart, target);
      if (!this.keepsGoing) this.flown = 0;
      this.target = undefined;
      legs.push(STRAIGHT_ON);
    }
    this.pose = poseOnLeg(this.legStart, legs[0].turn, radius, this.flown);
  }

  private plan(radius: number): Leg[] {
    const { pose, target, within } = this;
    return this.setOut(target ? planFlight(pose, target, radius, within) : [STRAIGHT_ON]);
  }

  private setOut(legs: Leg[]): Leg[] {
    this.legs = legs;
    this.legStart = this.pose;
    this.flown = 0;
    return legs;
  }
}
