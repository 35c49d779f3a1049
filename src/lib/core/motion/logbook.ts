import { MAX_PASSED } from '../limits.js';
import { clamp, gapBetween, headingOf, samePoint } from '../numbers.js';
import type { Waypoint } from '../path/types.js';
import type { Pose } from '../types.js';
import type { Journey } from './journey.js';
import { authoredAt, collectPassed, repeatsAt, type AuthoredFrames } from './waypoints.js';

/** A pose on a path, as `arcLength` and `scrub` emit it. */
export interface TravelPose<D = unknown> extends Pose {
  /** How far along the path it is, from 0 to the path's length. */
  distance: number;
  /** How much of this lap is done, from 0 to 1. */
  progress: number;
  /** Units per second: negative when backing up, and 0 on arrival. */
  speed: number;
  /** The distance moved so far, in either direction, over all laps and paths. It turns wheels. */
  travelled: number;
  /** How many laps of this path are done; with `'pingPong'`, each way is a lap. */
  lap: number;
  /** Whether it is at the end, with no other path waiting. */
  arrived: boolean;
  /** Whether it came here by a jump: a seek, a skip, a gap, or a start somewhere else. */
  jumped: boolean;
  /** The waypoints crossed since the previous pose, in order. */
  passed: Waypoint<D>[];
  /** Present between two waypoints that both have a `frame`. */
  authored?: AuthoredFrames;
}

/** Notes what happens to a mover between two poses, and writes the next pose. */
export class Logbook<D> {
  private readonly wheelbase: number;
  /** Where the mover is. Its heading is that of the previous pose. */
  private readonly here: Pose = { x: NaN, y: NaN, heading: 0 };
  private readonly scratch: Pose = { x: 0, y: 0, heading: 0 };
  private passed: Waypoint<D>[] = [];
  private travelled = 0;
  private jumped = false;
  private lap = 0;
  private position = 0;

  constructor(wheelbase: number) {
    this.wheelbase = wheelbase;
  }

  /** The mover is now wherever `journey` stands, without having travelled there. */
  placed(journey: Journey<D>, position: number = journey.position): void {
    const { path } = journey;
    const start = path.at(position, this.scratch);
    if (gapBetween(this.here, start) > path.tolerance) this.jumped = true;
    this.lap = journey.lap;
    this.position = position;
  }

  /** The mover is at the start of a new journey. */
  started(journey: Journey<D>): void {
    // With a duration of 0 it is at the end already, but has the way there still to report.
    this.placed(journey, journey.period ? journey.position : journey.from);
    for (const repeat of repeatsAt(journey.path, this.position)) this.passed.push(repeat);
  }

  /** The mover has travelled to wherever `journey` now stands. */
  moved(journey: Journey<D>, skipped = false): void {
    const { path, lap, position, span } = journey;
    const first = this.passed.length;
    const forward = lap > this.lap;
    const laps = Math.abs(lap - this.lap);
    let logged = 0;
    for (
      ;
      logged < laps && logged < MAX_PASSED && this.passed.length - first < MAX_PASSED;
      logged++
    ) {
      const seam = forward ? this.lap + 1 : this.lap;
      this.cross(journey, journey.startOf(seam, forward));
      this.lap += forward ? 1 : -1;
      this.position = journey.startOf(seam, !forward);
    }
    if (logged < laps) {
      this.travelled += (laps - logged) * span;
      this.position = journey.startOf(forward ? lap : lap + 1, !forward);
      this.lap = lap;
    }
    this.cross(journey, position);

    if (laps && journey.plan.repeat === 'loop') {
      skipped ||= gapBetween(path.at(journey.from), path.at(journey.to)) > path.tolerance;
    }
    // A gap in the path is two waypoints in different places at one distance.
    for (let at = first + 1; at < this.passed.length; at++) {
      const [before, after] = [this.passed[at - 1], this.passed[at]];
      skipped ||= before.distance === after.distance && !samePoint(before, after);
    }
    this.jumped ||= skipped;
  }

  /** The mover has reached the end of `journey`, and goes on to another before the next pose. */
  left(journey: Journey<D>): void {
    const { x, y } = journey.path.at(this.position, this.scratch);
    this.here.x = x;
    this.here.y = y;
  }

  pose(journey: Journey<D>, speed: number): TravelPose<D> {
    const { path, span, lap, reversed, arrived } = journey;
    const { here, position, passed, travelled, jumped } = this;
    const distance = path.confine(position);
    journey.place(here);
    if (this.wheelbase) here.heading = this.chordHeading(journey, distance) ?? here.heading;
    this.passed = [];
    this.jumped = false;

    const start = journey.startOf(lap);
    const along = reversed ? start - position : position - start;
    return {
      x: here.x,
      y: here.y,
      heading: here.heading,
      distance,
      progress: span ? clamp(along / span, 0, 1) : 1,
      speed: arrived ? 0 : speed,
      travelled,
      lap,
      arrived,
      jumped,
      passed,
      authored: path.authored
        ? authoredAt(path, distance, { from: 0, to: 0, t: 0, reversed })
        : undefined,
    };
  }

  private cross(journey: Journey<D>, position: number): void {
    collectPassed(journey.path, this.position, position, this.passed);
    this.travelled += Math.abs(position - this.position);
    this.position = position;
  }

  /** The heading of the chord between the axles, if there is one. */
  private chordHeading({ path, reversed }: Journey<D>, distance: number): number | undefined {
    const reach = (reversed ? -this.wheelbase : this.wheelbase) / 2;
    const back = path.at(distance - reach);
    const front = path.at(distance + reach);
    const apart = gapBetween(front, back) > path.tolerance;
    return apart ? headingOf(front.x - back.x, front.y - back.y) : undefined;
  }
}
