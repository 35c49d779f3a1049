import { MAX_NUMBER } from '../limits.js';
import { clamp } from '../numbers.js';
import type { Waypoint } from '../path/types.js';
import type { Journey } from '../travel/journey.js';
import type { Pace } from '../travel/pace.js';
import type { TravelPose } from '../travel/travel-pose.js';
import { timetableOf, type Interpolation, type Timetable } from './timetable.js';

/** Stands where a recorded mover was at a time, which is set from outside. */
export class TimedPace implements Pace {
  /** Until it is told one, it is before any time. */
  time = -Infinity;
  private readonly interpolation: Interpolation;
  private unitsPerSecond = 0;
  /** The time of the latest pose, within the timetable that it had. */
  private shown: number | undefined;

  constructor(interpolation: Interpolation) {
    this.interpolation = interpolation;
  }

  takeUp(journey: Journey): void {
    this.advance(journey);
  }

  moving(): boolean {
    return false;
  }

  advance(journey: Journey): number {
    const timetable = timetableOf(journey.layout);
    const { value, slope } = timetable.read(this.within(timetable, this.time), this.interpolation);
    const isEarly = this.time < timetable.start;
    this.unitsPerSecond = isEarly ? 0 : Math.min(slope * 1000, MAX_NUMBER);
    journey.moveTo(0, value, this.time >= timetable.end);
    return 0;
  }

  speed(): number {
    return this.unitsPerSecond;
  }

  isStanding(): boolean {
    return this.unitsPerSecond === 0;
  }

  /** Waypoints are passed at their times, which says more than their distances do. */
  describe(pose: TravelPose, journey: Journey): void {
    const timetable = timetableOf(journey.layout);
    const now = this.within(timetable, this.time);
    const before = this.within(timetable, this.shown ?? now);
    this.shown = now;
    pose.passed = this.passedBetween(timetable, before, now);
  }

  private passedBetween(timetable: Timetable, from: number, to: number): Waypoint[] {
    const way = to < from ? -1 : 1;
    const [first, beyond] = [from, to].map((time) =>
      timetable.indexAhead(time, timetable.read(time, this.interpolation).value, way),
    );
    const passed: Waypoint[] = [];
    for (let index = first; way * (beyond - index) > 0; index += way) {
      passed.push({ ...timetable.layout.waypoints[index] });
    }
    return passed;
  }

  private within({ start, end }: Timetable, time: number): number {
    return clamp(time, start, end);
  }
}
