import { checkLimit, MAX_NUMBER } from '../limits.js';
import type { CheckedCourse } from '../travel/checked-course.js';
import type { Journey } from '../travel/journey.js';
import type { Pace, Placing } from '../travel/pace.js';
import { nextHold, type Spot } from '../travel/spots.js';
import type { TravelPose } from '../travel/travel-pose.js';
import type { Distance } from '../types.js';
import type { CruisePose, StopInfo } from './cruise-pose.js';
import { forecast, type Forecast } from './forecast.js';
import { endOffset, grainOf, holdOffset } from './halts.js';
import { Itinerary } from './itinerary.js';
import type { Limits } from './limits.js';
import { planSpeeds, type SpeedPlan } from './speed-plan.js';
import { placeStops } from './stops.js';
import { Throttle } from './throttle.js';

/** How many laps one tick may run through before they repeat themselves, and can be skipped. */
const MAX_LAPS = 10_000;
/** Two laps that start at speeds this close, as a share, are the same. */
const SAME_SPEED = 1e-12;
/** A stop that an edit puts this many seconds' drive behind the mover is still made. */
const GRACE = 0.5;

interface LapStart {
  speed: number;
  spent: number;
}

/** Goes as fast as its limits allow, from rest to rest. */
export class CruisePace<D = unknown> implements Pace {
  /** The seconds that the latest call of `advance` used. */
  spent = 0;

  private readonly limits: Limits<D>;
  private readonly throttle: Throttle;
  private holdAt: Distance | undefined;
  /** Kept while the journey lasts, in case a higher top speed needs a new plan. */
  private underWay: { course: CheckedCourse; journey: Journey; plan: SpeedPlan } | undefined;
  /** Set by `takeUp`, which comes before every other call that has a journey. */
  private itinerary!: Itinerary<D>;
  /** What lies ahead, once it has been worked out. */
  private coming: Forecast<D> | undefined;

  constructor(limits: Limits<D>) {
    this.limits = limits;
    this.throttle = new Throttle(limits);
  }

  setSpeed(topSpeed: number): void {
    const { underWay, throttle } = this;
    throttle.setTopSpeed(topSpeed);
    this.coming = undefined;
    if (underWay && topSpeed > underWay.plan.ceiling) this.plan(underWay.course, underWay.journey);
  }

  setHold(holdAt: Distance | undefined): void {
    this.holdAt = holdAt;
  }

  takeUp(journey: Journey, placing: Placing, course: CheckedCourse): void {
    const { throttle, itinerary: earlier } = this;
    const isSameCourse = this.underWay?.course === course;
    const stops = isSameCourse ? earlier.stops : placeStops(course, this.limits.stops);
    this.itinerary = new Itinerary(stops, journey);
    if ('earlier' in placing) {
      this.itinerary.takeOver(earlier, placing.seamsGained, GRACE * throttle.topSpeed);
    }

    if (journey.arrived) return this.arrive();
    if (placing.by === 'start') throttle.speed = 0;
    this.plan(course, journey);
    if (placing.by === 'jump') throttle.slowToSafety(this.haltOffset(journey));
  }

  moving(journey: Journey): boolean {
    const { speed, topSpeed } = this.throttle;
    if (journey.arrived) return false;
    return speed > 0 || this.itinerary.waitLeft > 0 || (topSpeed > 0 && !this.isHeld(journey));
  }

  speed(): number {
    return this.throttle.speed;
  }

  isStanding(): boolean {
    return this.throttle.speed === 0;
  }

  barrier(journey: Journey): Spot | undefined {
    const hold = nextHold(journey, this.holdAt, 1);
    // A repeat with no end is skipped only to the end of its lap.
    const isOutOfReach = journey.lastLap === Infinity && hold?.lap !== journey.lap;
    return isOutOfReach ? undefined : hold;
  }

  advance(journey: Journey, milliseconds: number): number {
    this.spent = 0;
    const seconds = milliseconds / 1000;
    const isLapOver = !journey.arrived && this.runLap(journey, seconds);
    if (isLapOver) this.runFurtherLaps(journey, seconds);
    if (!journey.arrived) return 0;
    this.arrive();
    return Math.max(0, milliseconds - this.spent * 1000);
  }

  describe(travelPose: TravelPose, journey: Journey): void {
    const pose = travelPose as CruisePose<D>;
    pose.waiting = this.itinerary.waiting();
    pose.nextStop = this.nextStop();
    pose.held = this.isStanding() && !journey.arrived && this.isHeld(journey);
  }

  /** Goes on until `seconds` are spent, or it can go no further. Returns whether a new lap is due. */
  private runLap(journey: Journey, seconds: number): boolean {
    const { throttle, itinerary } = this;
    const { lapLength, lap } = journey;
    for (;;) {
      this.spent += itinerary.wait(Math.max(0, seconds - this.spent));
      if (itinerary.waitLeft > 0) return false;

      const stop = itinerary.nextOffset();
      const hold = this.holdOffset(journey);
      const halt = Math.min(stop, hold, endOffset(journey));
      const driven = throttle.run(seconds - this.spent, halt, lapLength);
      this.spent += driven;
      this.countDown(driven, hold);

      const isAtLapEnd = throttle.offset >= lapLength;
      journey.moveTo(lap, isAtLapEnd ? lapLength : throttle.offset);
      if (journey.arrived) return false;
      if (throttle.offset < stop) return isAtLapEnd && throttle.offset < hold;
      itinerary.beginWait();
      this.coming = undefined;
    }
  }

  private runFurtherLaps(journey: Journey, seconds: number): void {
    const starts: LapStart[] = [];
    do {
      starts.push({ speed: this.throttle.speed, spent: this.spent });
      checkLimit('The number of unlike laps in one tick', starts.length, MAX_LAPS);
      journey.moveTo(journey.lap + 1 + this.skipLaps(journey, starts, seconds), 0);
      this.itinerary.findNext();
      this.enterPlan();
    } while (this.runLap(journey, seconds));
  }

  /**
   * Once a pair of laps ends as it began, the rest are the same, and a long tick need not run them.
   * Returns how many to leave out.
   */
  private skipLaps(journey: Journey, starts: LapStart[], seconds: number): number {
    const { throttle } = this;
    const pairStart = starts.at(-3);
    if (!pairStart) return 0;
    if (Math.abs(pairStart.speed - throttle.speed) > SAME_SPEED * throttle.speed) return 0;

    // The laps in which it brakes for the end are not like the others.
    const braking = journey.roundsPerLap === 0 ? 0 : throttle.brakingDistance();
    const lastLaps = 2 + braking / journey.lapLength;
    const spareLaps = Math.min(journey.lastLap, MAX_NUMBER) - journey.lap - lastLaps;
    const pairSeconds = this.spent - pairStart.spent;
    const pairs = Math.floor(Math.min((seconds - this.spent) / pairSeconds, spareLaps / 2));
    if (!(pairs > 0)) return 0;
    this.spent += pairs * pairSeconds;
    starts.length = 0;
    return 2 * pairs;
  }

  private plan(course: CheckedCourse, journey: Journey): void {
    const { throttle, limits } = this;
    const plan = planSpeeds(course, limits as Limits, Math.max(throttle.topSpeed, throttle.speed));
    this.underWay = { course, journey, plan };
    throttle.grain = grainOf(journey);
    this.enterPlan();
  }

  private enterPlan(): void {
    if (!this.underWay) return;
    this.throttle.enter(this.underWay.plan, this.underWay.journey);
    this.coming = undefined;
  }

  private arrive(): void {
    this.underWay = undefined;
    this.throttle.speed = 0;
    this.itinerary.waitLeft = 0;
  }

  private holdOffset(journey: Journey): number {
    return holdOffset(journey, this.holdAt);
  }

  private haltOffset(journey: Journey): number {
    return Math.min(this.itinerary.nextOffset(), this.holdOffset(journey), endOffset(journey));
  }

  private isHeld(journey: Journey): boolean {
    return this.holdOffset(journey) <= journey.offset;
  }

  /** The time to the next stop stays true, unless a hold is near enough to have slowed the mover. */
  private countDown(driven: number, hold: number): void {
    const { throttle, coming } = this;
    if (!coming?.stop) return;
    const isDelayed = hold - throttle.offset <= throttle.brakingDistance();
    if (isDelayed) this.coming = undefined;
    else coming.driving = Math.max(0, coming.driving - driven);
  }

  private nextStop(): StopInfo<D> | undefined {
    const { itinerary, throttle, underWay } = this;
    if (!underWay || throttle.topSpeed === 0) return undefined;
    this.coming ??= forecast(itinerary, throttle, underWay.plan);
    const { stop, driving } = this.coming;
    return stop && itinerary.tellOf(stop, driving);
  }
}
