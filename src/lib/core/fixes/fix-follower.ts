import type { Stepper } from '../stepper.js';
import type { Pose } from '../types.js';
import { Compass } from './compass.js';
import type { Ground } from './ground.js';
import { Leg, type TimedPlace } from './leg.js';
import { Playout } from './playout.js';
import { SenderClock } from './sender-clock.js';

/** The most fixes that wait to be shown. Past it, as while the clock is paused, half are dropped. */
export const MAX_WAITING = 10_000;
/** In milliseconds: what a `delay` of 0 counts as, so that every leg takes some time. */
const SHORTEST_DELAY = 0.1;
/** In milliseconds: a playhead that is short of a fix by only this much has reached it. */
const ROUNDING = 1e-6;

/** A pose between live fixes, as `followFixes` and `followGps` emit it. */
export type FixPose<P extends Pose = Pose> = P & {
  /** How fast the marker is moving, in units per second: metres, on the globe. It is 0 at rest. */
  speed: number;
};

/** Replays fixes a little after they arrive, so that there is always a next one to head for. */
export class FixFollower<P extends Pose> implements Stepper<unknown, FixPose<P>> {
  private readonly ground: Ground<P>;
  private readonly delay: number;
  private readonly playout: Playout;
  private readonly compass: Compass<P>;
  private readonly sender = new SenderClock();

  /** The last two fixes that the marker has reached. */
  private before: TimedPlace<P> | undefined;
  private from: TimedPlace<P> | undefined;
  /** The fixes still to reach, in order of time. */
  private waiting: TimedPlace<P>[] = [];
  private leg: Leg<P> | undefined;
  private shown: FixPose<P> | undefined;

  constructor(ground: Ground<P>, delay: number, jitter: number) {
    this.ground = ground;
    this.delay = Math.max(delay, SHORTEST_DELAY);
    this.playout = new Playout(this.delay);
    this.compass = new Compass(ground, jitter);
  }

  /** On the first fix it counts off the delay too, or it could not tell how late the second is. */
  moving(): boolean {
    return this.waiting.length > 0 || (this.from !== undefined && !this.hasReached(this.from));
  }

  finished(): boolean {
    return this.waiting.length === 0;
  }

  accept(input: unknown): FixPose<P> | undefined {
    const { place, time } = this.ground.read(input);
    const { from } = this;
    if (!from) return this.start(place, time);

    const isResting = !this.moving();
    const newest = this.waiting.at(-1) ?? from;
    const isRepeat = time === undefined && this.samePlace(place, newest.place);
    if (isRepeat) return undefined;

    const stamp = this.stamp(time, from, isResting);
    const needsSpacing = time === undefined && !isResting;
    const fix = { place, time: needsSpacing ? this.playout.timeAfter(newest.time) : stamp };
    if (!this.insert(fix, from)) return undefined;

    if (isResting) this.playout.restart(from.time, stamp);
    else this.playout.note(stamp);
    const start = this.from!;
    if (!this.hasReached(start)) this.playout.adjustBefore(start.time);
    return undefined;
  }

  tick(milliseconds: number): FixPose<P> | undefined {
    this.playout.advance(milliseconds);
    while (this.waiting.length > 0 && this.hasReached(this.waiting[0])) {
      this.passTime(this.waiting[0].time);
      this.waiting.shift();
    }

    const from = this.from!;
    if (this.finished() || !this.hasReached(from)) return this.show(from.place, 0);
    const { place, speed } = this.currentLeg().at(Math.max(this.playout.playhead, from.time));
    return this.show(place, speed * this.playout.rate * 1000);
  }

  private start(place: P, time: number | undefined): FixPose<P> | undefined {
    if (time !== undefined) this.sender.read(time, 0, 0, true);
    this.from = { place, time: 0 };
    this.playout.restart(0, 0);
    return this.show(place, 0);
  }

  /** Where a fix belongs on the timeline. One without a time was taken just now. */
  private stamp(time: number | undefined, from: TimedPlace<P>, isResting: boolean): number {
    const present = isResting ? from.time + this.delay : this.playout.present;
    if (time === undefined) return present;
    return this.sender.read(time, present, this.playout.playhead, isResting);
  }

  /** Puts a fix in its place, unless it is nothing new or comes too late. */
  private insert(fix: TimedPlace<P>, from: TimedPlace<P>): boolean {
    if (fix.time === from.time && this.finished()) return this.correct(fix, from);
    if (fix.time <= from.time) return false;

    const index = this.waiting.findLastIndex(({ time }) => time < fix.time) + 1;
    const twin = this.waiting[index]?.time === fix.time ? this.waiting[index] : undefined;
    if (twin && this.samePlace(twin.place, fix.place)) return false;

    if (index === 0 && this.leg) {
      // Past half-way, a change of goal would be a lurch.
      const { playhead } = this.playout;
      if (playhead > (from.time + fix.time) / 2) return false;
      this.passTime(Math.max(playhead, from.time));
    }
    this.waiting.splice(index, twin ? 1 : 0, fix);
    if (this.waiting.length > MAX_WAITING) this.thinOut();
    return true;
  }

  /** Takes a second fix for the moment at which the marker stands, and glides there. */
  private correct(fix: TimedPlace<P>, from: TimedPlace<P>): boolean {
    if (this.samePlace(fix.place, from.place)) return false;
    const time = this.moving() ? this.playout.playhead : from.time - this.delay;
    this.before = undefined;
    this.from = { place: from.place, time };
    this.waiting.push(fix);
    return true;
  }

  /** Keeps the next fix, the newest, and every second one between. */
  private thinOut(): void {
    const last = this.waiting.length - 1;
    this.waiting = this.waiting.filter((_, index) => index % 2 === 0 || index === last);
  }

  /** Ends the leg at a time, from where the next one will start. */
  private passTime(time: number): void {
    const { place } = this.currentLeg().at(time);
    this.before = this.from;
    this.from = { place, time };
    this.leg = undefined;
  }

  private currentLeg(): Leg<P> {
    if (this.leg) return this.leg;
    const [to, after] = this.waiting;
    const from = this.from!;
    const stretch = this.ground.join(from.place, to.place);
    const yaw = this.compass.yawOn(stretch, from.place);
    this.leg = new Leg(this.ground, { before: this.before, from, to, after }, stretch, yaw);
    return this.leg;
  }

  private hasReached({ time }: TimedPlace<P>): boolean {
    return this.playout.playhead >= time - ROUNDING;
  }

  private samePlace(a: P, b: P): boolean {
    return this.ground.join(a, b).length === 0;
  }

  /** A fresh pose, unless it would say what the last one did. */
  private show(place: P, speed: number): FixPose<P> | undefined {
    const { shown } = this;
    const isSame = shown?.x === place.x && shown.y === place.y && shown.speed === speed;
    if (isSame) return undefined;
    this.shown = { ...place, speed };
    return { ...this.shown };
  }
}
