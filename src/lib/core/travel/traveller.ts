import { checkDistance } from '../check.js';
import { distanceAt } from '../extent.js';
import { withoutNegativeZero } from '../numbers.js';
import type { Waypoint } from '../path/types.js';
import type { Stepper } from '../stepper.js';
import type { Distance, Pose } from '../types.js';
import { authoredAt } from './authored.js';
import { checkCourse, type CheckedCourse } from './checked-course.js';
import type { Course } from './course.js';
import { Journey } from './journey.js';
import { Logbook } from './logbook.js';
import type { Pace } from './pace.js';
import { keepsHeading, place } from './place.js';
import { nextOf, takesOver, type NextChoice, type Plan, type TakeOver } from './plan.js';
import { withFieldsOf, type TravelPose } from './travel-pose.js';
import { isSameJourney, isSamePose } from './unchanged.js';

/** A course, and a mover's way along it. */
interface Leg<P extends Pose, D> {
  course: CheckedCourse<P, D>;
  journey: Journey<D>;
  log: Logbook<D>;
}

/** How many times too long the steps of a course may be, if it does not promise true distances. */
const ROUGHNESS = 2;

/** Takes one mover along the courses that it is given, one after another, at any pace. */
export class Traveller<P extends Pose, D, W extends Waypoint<D> = Waypoint<D>> implements Stepper<
  Course<P, D>,
  TravelPose<D, W> & P
> {
  private readonly plan: Plan;
  private readonly pace: Pace;
  private readonly next: NextChoice;
  private readonly canGoBack: boolean;
  private readonly queue: CheckedCourse<P, D>[] = [];
  /** None before the first course, and none after the last unless the mover can go back into it. */
  private leg: Leg<P, D> | undefined;
  /** What a new course takes over from. It holds no geometry, so it may outlive its course. */
  private bookmark: Logbook<D> | undefined;
  private earlySeek: Distance | undefined;
  private skipping = false;
  private delay: number;

  /** How it stood in the latest pose, and how it stood before this leg if it keeps that heading. */
  private stood: P | undefined;
  private parked: P | undefined;
  private readonly flat: Pose = { x: NaN, y: NaN, heading: NaN };
  private hasSetOff = false;
  private travelled = 0;
  /** What has happened since the latest pose. */
  private moved = 0;
  private readonly passed: Waypoint<D>[] = [];

  constructor(plan: Plan, pace: Pace, canGoBack: boolean) {
    this.plan = plan;
    this.pace = pace;
    this.next = nextOf(plan);
    this.canGoBack = canGoBack;
    this.delay = plan.delay ?? 0;
  }

  moving(): boolean {
    return this.leg !== undefined && !this.skipping && this.pace.moving(this.leg.journey);
  }

  finished(): boolean {
    return this.leg === undefined || this.leg.journey.arrived;
  }

  accept(input: Course<P, D>): (TravelPose<D, W> & P) | undefined {
    const course = checkCourse('path', input);
    const { next, bookmark, earlySeek } = this;
    if (next === 'queue' && !this.finished()) {
      this.queue.push(course);
      return undefined;
    }
    this.earlySeek = undefined;
    if (earlySeek !== undefined) return this.travel(this.jump(course, 0, earlySeek), 0);
    if (bookmark && takesOver(next)) return this.takeOver(course, bookmark, next);
    return this.travel(this.begin(course, this.stood && { ...this.stood }), 0);
  }

  tick(milliseconds: number): (TravelPose<D, W> & P) | undefined {
    const waited = Math.min(this.delay, milliseconds);
    this.delay -= waited;
    const isStillWaiting = this.delay > 0 || milliseconds === 0;
    if (isStillWaiting || !this.leg) return undefined;
    return this.travel(this.leg, milliseconds - waited);
  }

  /** Shows the effect of something that the pace has been told. */
  refresh(): (TravelPose<D, W> & P) | undefined {
    return this.leg && this.travel(this.leg, 0);
  }

  skip(skipping: boolean): (TravelPose<D, W> & P) | undefined {
    this.skipping = skipping;
    return this.skipOn();
  }

  /** If it is skipping, goes as far as it now may. */
  skipOn(): (TravelPose<D, W> & P) | undefined {
    return this.skipping && !this.finished() ? this.refresh() : undefined;
  }

  seek(distance: Distance): (TravelPose<D, W> & P) | undefined {
    const { leg } = this;
    if (leg) return this.travel(this.jump(leg.course, leg.journey.lap, distance), 0);
    this.earlySeek = distance;
    return undefined;
  }

  /** Starts on a course from its start. `stood` is how the mover stands now. */
  private begin(course: CheckedCourse<P, D>, stood: P | undefined): Leg<P, D> {
    const journey = new Journey(course.layout, this.plan);
    this.parked =
      this.hasSetOff && stood && keepsHeading(course, journey, stood) ? stood : undefined;
    this.pace.takeUp?.(journey, { by: 'start' }, course);
    const leg = this.enter(course, journey);
    if (journey.offset === 0) leg.log.noteRepeatsOfStart(this.passed);
    return leg;
  }

  /** Stands at a distance without having travelled there. */
  private jump(course: CheckedCourse<P, D>, lap: number, distance: Distance): Leg<P, D> {
    const journey = new Journey(course.layout, this.plan);
    journey.seek(lap, checkDistance('seek', distance, course.layout.length));
    if (journey.lapLength > 0) this.parked = undefined;
    this.pace.takeUp?.(journey, { by: 'jump' }, course);
    return this.enter(course, journey);
  }

  /** Carries on along a changed course. If the change makes no difference, nothing is emitted. */
  private takeOver(
    course: CheckedCourse<P, D>,
    bookmark: Logbook<D>,
    by: TakeOver,
  ): (TravelPose<D, W> & P) | undefined {
    const stood = this.stood && { ...this.stood };
    const earlier = bookmark.journey;
    const journey = new Journey(course.layout, this.plan);
    const seamsGained = journey.takeOver(earlier, by);
    const hasCollapsed = course.layout.length === 0;
    this.parked = hasCollapsed && stood && keepsHeading(course, journey, stood) ? stood : undefined;
    this.pace.takeUp?.(journey, { by, earlier, seamsGained }, course);

    const leg = this.enter(course, journey);
    // A path that is resized to nothing and back, as a hidden element's is, has lost no progress.
    if (by !== 'continue' && hasCollapsed) this.bookmark = bookmark;
    else leg.log.takeOver(bookmark, seamsGained, this.passed);

    const pose = this.travel(leg, 0);
    const isSame = isSameJourney(journey, earlier) && isSamePose(this.stood, stood);
    return isSame && pose.passed.length === 0 ? undefined : pose;
  }

  private enter(course: CheckedCourse<P, D>, journey: Journey<D>): Leg<P, D> {
    const log = new Logbook(journey);
    if (takesOver(this.next)) this.bookmark = log;
    this.leg = { course, journey, log };
    return this.leg;
  }

  /** Spends some time, carrying what is left at the end of one course onto the next. */
  private travel(first: Leg<P, D>, milliseconds: number): TravelPose<D, W> & P {
    let leg = first;
    let left = this.move(leg, milliseconds);
    while (leg.journey.arrived && this.queue.length > 0) {
      const stood = place(leg.course, leg.journey, this.parked);
      leg = this.begin(this.queue.shift() as CheckedCourse<P, D>, stood);
      left = this.move(leg, left);
    }
    const pose = this.report(leg);
    if (leg.journey.arrived && !this.canGoBack) this.leg = undefined;
    return pose;
  }

  /** Returns the milliseconds that are left over. */
  private move(leg: Leg<P, D>, milliseconds: number): number {
    let left = 0;
    if (this.skipping) this.skipAhead(leg);
    else if (this.delay === 0) left = this.pace.advance(leg.journey, milliseconds);
    this.moved += leg.log.follow(this.passed);
    if (this.moved > 0 || leg.journey.arrived) this.hasSetOff = true;
    return left;
  }

  private skipAhead({ course, journey }: Leg<P, D>): void {
    const barrier = this.pace.barrier?.(journey);
    if (barrier) journey.moveTo(barrier.lap, barrier.offset);
    else journey.finish();
    this.delay = 0;
    this.pace.takeUp?.(journey, { by: 'jump' }, course);
  }

  private report({ course, journey }: Leg<P, D>): TravelPose<D, W> & P {
    const here = place(course, journey, this.parked, this.pace.isStanding?.());
    const distance = distanceAt(course.layout, journey.position);
    const reversed = journey.facing < 0;
    this.travelled += this.moved;
    const pose: TravelPose<D> = {
      x: here.x,
      y: here.y,
      heading: here.heading,
      distance,
      progress: journey.progress,
      speed: this.speedOn(journey),
      travelled: this.travelled,
      lap: journey.lap,
      arrived: journey.arrived,
      jumped: this.skipping || this.hasJumpedTo(here, course),
      passed: this.passed.length === 0 ? [] : this.passed.splice(0),
      authored: course.authored
        ? authoredAt(course, { distance }, { from: 0, to: 0, t: 0, reversed }, true)
        : undefined,
    };
    this.pace.describe?.(pose, journey);
    this.stood = course.isPath ? this.copyFlat(here) : here;
    this.moved = 0;
    return (course.isPath ? pose : withFieldsOf(pose, here)) as TravelPose<D, W> & P;
  }

  /**
   * Keeping each tick's own pose would teach the engine that poses live long, and it would then make
   * them all in old memory, at several times the cost of the whole tick.
   */
  private copyFlat({ x, y, heading }: P): P {
    this.flat.x = x;
    this.flat.y = y;
    this.flat.heading = heading;
    return this.flat as P;
  }

  private speedOn(journey: Journey): number {
    if (this.skipping || this.delay > 0) return 0;
    const speed = this.pace.speed(journey);
    return withoutNegativeZero(journey.facing === journey.way ? speed : -speed);
  }

  private hasJumpedTo(here: P, { geometry, isExact, tolerance }: CheckedCourse<P, D>): boolean {
    if (!this.stood) return false;
    const furthest = (isExact ? this.moved : ROUGHNESS * this.moved) + 2 * tolerance;
    return geometry.gapBetween(this.stood, here) > furthest;
  }
}
