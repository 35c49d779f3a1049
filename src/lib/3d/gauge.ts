import type { Controls } from '../core/path/cubic.js';
import { createDraft, type Draft, type Gauge, type Station } from '../core/path/draft.js';
import { COASTING, STOPPED } from '../core/path/gauge.js';
import { measure } from '../core/path/measure.js';
import {
  across,
  addScaled,
  cross,
  dot,
  lengthOf,
  scale,
  subtract,
  unit,
  type Vector,
} from '../core/space/vector.js';
import { controls3Of, isStraight3, vectorAt } from './cubic.js';

// The channels of a path in space: three for its position, three for its direction, and its twist.
export const POSITION = 0;
export const FORWARD = 3;
/**
 * An `up` that never twists is nearly the one at the piece's start, given the least turn to the
 * present direction. This is the roll that makes up the difference.
 */
export const TWIST = 6;

/** The cosine of a radian, which is as far as a piece may turn. */
const WIDEST_TURN = 0.54;

/** Every path in space is drafted here. */
export const spaceDraft = /* @__PURE__ */ createDraft(3, 7);
/** Here the twist is integrated, in the way that distance is. */
const twistDraft = /* @__PURE__ */ createDraft(0, 0);

/** Measures a cubic in space, which it holds as the polynomial ((a·t + b)·t + c)·t + d. */
export class SpaceGauge implements Gauge {
  readonly size: number;
  readonly isStraight: boolean;
  private readonly a: Vector;
  private readonly b: Vector;
  private readonly c: Vector;
  private readonly d: Vector;

  constructor(cubic: Controls) {
    const [start, first, second, end] = controls3Of(cubic);
    this.d = start;
    this.c = scale(subtract(first, start), 3);
    this.b = subtract(scale(subtract(second, first), 3), this.c);
    this.a = subtract(subtract(subtract(end, start), this.b), this.c);
    this.size = lengthOf(this.a) + lengthOf(this.b) + lengthOf(this.c);
    this.isStraight = isStraight3(cubic);
  }

  speedAt(t: number): number {
    return lengthOf(this.velocityAt(t));
  }

  surveyStart(start: Station): void {
    this.survey(start, 1);
    this.surveySlopes(start);
    this.carryOn(start);
  }

  surveyRest(draft: Draft): void {
    const { start, early, middle, late, end } = draft;
    const setOff = vectorAt(start.values, FORWARD);
    twistDraft.start.t = start.t;
    twistDraft.end.t = end.t;
    measure({ speedAt: (t) => this.twistRateAt(t, setOff) }, twistDraft);

    const surveyWithTwist = (station: Station, twist: Station): void => {
      this.survey(station, -1);
      // NaN refuses the piece.
      const isInReach = dot(setOff, vectorAt(station.values, FORWARD)) > WIDEST_TURN;
      station.values[TWIST] = isInReach ? twist.along : NaN;
    };
    surveyWithTwist(early, twistDraft.early);
    surveyWithTwist(middle, twistDraft.middle);
    surveyWithTwist(late, twistDraft.late);
    surveyWithTwist(end, twistDraft.end);
    this.surveySlopes(end);
    surveyTwistSlopes(end, setOff);
  }

  face(station: Station): void {
    write(station.values, FORWARD, unit(vectorAt(station.slopes, POSITION)));
    this.carryOn(station);
  }

  /** Each piece measures its twist from its own start. */
  carryOn({ values, slopes, bends }: Station): void {
    values[TWIST] = 0;
    slopes[TWIST] = 0;
    bends[TWIST] = 0;
  }

  private velocityAt(t: number): Vector {
    return addScaled(addScaled(this.c, this.b, 2 * t), this.a, 3 * t * t);
  }

  private accelerationAt(t: number): Vector {
    return addScaled(scale(this.b, 2), this.a, 6 * t);
  }

  private isStopped(speed: number): boolean {
    return speed <= STOPPED * this.size;
  }

  /** The twist per unit of t, on a piece that set off in the given direction. */
  private twistRateAt(t: number, setOff: Vector): number {
    const velocity = this.velocityAt(t);
    const speed = lengthOf(velocity);
    if (this.isStopped(speed)) return 0;
    const swing = dot(setOff, cross(velocity, this.accelerationAt(t)));
    return swing / (speed * (speed + dot(setOff, velocity)));
  }

  /** Fills in a station's position and direction. At a cusp, `way` is 1 to leave and -1 to arrive. */
  private survey({ t, values }: Station, way: 1 | -1): void {
    const { a, b, c, d } = this;
    let tangent = this.velocityAt(t);
    if (this.isStopped(lengthOf(tangent))) {
      // The tangent's limit lies along the first derivative that does not vanish.
      const acceleration = this.accelerationAt(t);
      const accelerates = lengthOf(acceleration) > COASTING * this.size;
      tangent = accelerates ? scale(acceleration, way) : a;
    }
    write(values, POSITION, addScaled(d, addScaled(c, addScaled(b, a, t), t), t));
    write(values, FORWARD, unit(tangent));
  }

  private surveySlopes({ t, values, slopes, bends }: Station): void {
    const forward = vectorAt(values, FORWARD);
    const acceleration = this.accelerationAt(t);
    const speed = this.speedAt(t);
    const pace = this.isStopped(speed) ? 0 : 1 / speed;

    // The derivative of `forward` by distance, and then the derivative of that.
    const curvature = scale(across(acceleration, forward), pace * pace);
    let change = scale(across(this.a, forward), 6 * pace * pace * pace);
    change = addScaled(change, forward, -dot(curvature, curvature));
    change = addScaled(change, curvature, -3 * dot(acceleration, forward) * pace * pace);

    write(slopes, POSITION, forward);
    write(bends, POSITION, scale(curvature, 1 / 2));
    write(slopes, FORWARD, curvature);
    write(bends, FORWARD, scale(change, 1 / 2));
  }
}

function surveyTwistSlopes({ values, slopes, bends }: Station, setOff: Vector): void {
  const forward = vectorAt(values, FORWARD);
  const curvature = vectorAt(slopes, FORWARD);
  const axis = cross(setOff, forward);
  const closeness = 1 + dot(setOff, forward);
  const slope = dot(axis, curvature) / closeness;
  slopes[TWIST] = slope;
  bends[TWIST] =
    (dot(axis, vectorAt(bends, FORWARD)) - (slope * dot(setOff, curvature)) / 2) / closeness;
}

export function write(channels: number[], at: number, { x, y, z }: Vector): void {
  channels[at] = x;
  channels[at + 1] = y;
  channels[at + 2] = z;
}
