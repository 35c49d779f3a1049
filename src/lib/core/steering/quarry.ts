import { poseOnLeg } from '../curves/turns.js';
import { headingOf, lerp, magnitude, samePoint, wrapAngle } from '../numbers.js';
import type { Point } from '../types.js';

/** A target that stands for longer than this many milliseconds at a time is a series of orders. */
const LONGEST_PAUSE = 250;
/** One or two quick changes are a change of mind. It takes this many in a row to be a movement. */
const STEPS_OF_A_MOVEMENT = 3;
/** A target has stopped once it has stood for this many of its usual pauses. */
const PATIENCE = 3;
/** The milliseconds over which its movement is averaged, since a pointer moves by whole pixels. */
const SMOOTHING = 80;
/** A bend of less than this many radians is foreseen as a straight. */
const LEAST_BEND = 1e-6;

/** Watches the target from tick to tick, to tell whether it is on the move, and where to. */
export class Quarry {
  /** Where it was on the tick before. */
  previous: Point | undefined;
  private latest: Point | undefined;
  private steps = 0;
  private stoodFor = 0;
  /** The milliseconds between its last two steps. */
  private pause = 0;
  /** In units, and in radians, per millisecond. */
  private velocity: Point = { x: 0, y: 0 };
  private turnRate = 0;

  /** Notes where it is at the start of a tick. */
  watch(target: Point): void {
    const { latest } = this;
    this.previous = latest;
    this.latest = target;
    if (latest && samePoint(latest, target)) return;

    const carriesOn = latest !== undefined && this.stoodFor <= LONGEST_PAUSE;
    this.steps = carriesOn ? this.steps + 1 : 1;
    this.pause = this.stoodFor;
    this.stoodFor = 0;
    if (carriesOn) this.measure(latest, target);
  }

  wait(milliseconds: number): void {
    this.stoodFor += milliseconds;
  }

  get isMoving(): boolean {
    return this.steps >= STEPS_OF_A_MOVEMENT && this.stoodFor <= PATIENCE * this.pause;
  }

  /** In units per millisecond. */
  get speed(): number {
    return magnitude(this.velocity.x, this.velocity.y);
  }

  /** Where it will be said to be, if it keeps its speed, its bend and the rhythm of its steps. */
  after(milliseconds: number): Point {
    const { velocity, turnRate, pause, speed } = this;
    const time = pause * Math.floor((this.stoodFor + milliseconds) / pause);
    // An average of past steps points the way that the target was going a while ago.
    const lag = Math.max(SMOOTHING, pause) - pause / 2;
    const heading = headingOf(velocity.x, velocity.y) + turnRate * lag;
    const bends = speed > 0 && Math.abs(turnRate * time) > LEAST_BEND;
    const turn = bends ? Math.sign(turnRate) : 0;
    const from = { ...(this.latest as Point), heading };
    return poseOnLeg(from, turn, speed / Math.abs(turnRate), speed * time);
  }

  private measure(from: Point, to: Point): void {
    const { velocity, pause } = this;
    const isFirst = this.steps === 2;
    const weight = isFirst ? 1 : Math.min(1, pause / SMOOTHING);
    const x = lerp(velocity.x, (to.x - from.x) / pause, weight);
    const y = lerp(velocity.y, (to.y - from.y) / pause, weight);
    const turned = wrapAngle(headingOf(x, y) - headingOf(velocity.x, velocity.y));
    this.velocity = { x, y };
    this.turnRate = isFirst ? 0 : lerp(this.turnRate, turned / pause, weight);
  }
}
