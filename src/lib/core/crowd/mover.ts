import { checkDistance } from '../check.js';
import { distanceAt } from '../extent.js';
import { authoredAt } from '../travel/authored.js';
import { Journey } from '../travel/journey.js';
import type { Way } from '../travel/layout.js';
import { keepsHeading, place } from '../travel/place.js';
import { nextOf, takesOver, type TakeOver } from '../travel/plan.js';
import { endOfLap, nextHold, slackOf, type Spot } from '../travel/spots.js';
import type { Distance, Pose } from '../types.js';
import type { Lane } from './lane.js';
import { Stretch } from './passings.js';
import type { Road } from './road.js';
import { AUTHORED, DONE, Extras, HAS_SET_OFF, type Leg } from './roster.js';
import type { Shared } from './shared.js';

/**
 * One mover, taken out of its columns for anything but gliding inside a lap, and then put back with
 * `save`. It goes by the same `Journey`, `Logbook` and `place` as a mover with a pipe of its own.
 */
export class Mover {
  road: Road;
  journey: Journey;
  private readonly shared: Shared;
  private readonly index: number;
  private readonly isNew: boolean;
  /** The lane that it is seated in, if any. */
  private readonly seatedIn: Lane | undefined;
  private extras: Extras | undefined;
  private stretch: Stretch;
  private hasSetOff: boolean;
  private wasDone: boolean;
  /** How it stood before, if it keeps that heading on a path of no length. */
  private parked: Pose | undefined;
  /** Whether its pose is out of date, and whether it has lost its place in the queue. */
  private hasMoved = false;
  private hasJumped = false;

  /** A mover that has just been added comes with its `first` leg. */
  constructor(shared: Shared, index: number, first?: Leg) {
    const { roster } = shared;
    this.shared = shared;
    this.index = index;
    this.isNew = first !== undefined;
    this.seatedIn = first ? undefined : roster.laneOf(index);
    this.extras = roster.extrasOf(index);
    this.road = roster.roads[index];
    this.journey = first ? new Journey(this.road.layout, first.plan) : roster.journeyOf(index);
    this.stretch = new Stretch(this.journey);
    this.stretch.log.reportedAhead = this.extras?.reportedAhead;
    const hasGlided = !first && roster.before[index] !== roster.offset[index];
    this.hasSetOff = hasGlided || roster.is(index, HAS_SET_OFF);
    this.wasDone = roster.is(index, DONE);
    this.parked = !first && this.road.layout.length === 0 ? this.lastShown() : undefined;
    if (first) this.startOff();
  }

  get speed(): number {
    return this.shared.roster.speed[this.index];
  }

  get delay(): number {
    return this.extras?.delay ?? 0;
  }

  get isHeld(): boolean {
    return this.extras?.isHeld ?? false;
  }

  /** The path whose turn comes next. */
  get nextLeg(): Leg | undefined {
    return this.extras?.queue?.[0];
  }

  private get isDone(): boolean {
    return this.journey.arrived && !this.nextLeg && this.delay === 0;
  }

  accept(leg: Leg): void {
    const next = nextOf(leg.plan);
    if (takesOver(next)) {
      this.takeOver(leg, next);
    } else if (next === 'queue' && (!this.isDone || this.isHeld)) {
      const extras = this.ownExtras();
      extras.queue ??= [];
      extras.queue.push(leg);
    } else {
      if (this.extras) this.extras.queue = undefined;
      this.begin(leg, this.lastShown());
    }
  }

  seek(distance: Distance): void {
    const { layout, plan, lap } = this.journey;
    const journey = new Journey(layout, plan);
    journey.seek(lap, checkDistance('seek', distance, layout.length));
    this.enter(this.road, journey);
    this.jump();
  }

  holdAt(distance: Distance | undefined): void {
    if (distance === this.extras?.holdAt) return;
    const extras = this.ownExtras();
    extras.holdAt = distance;
    extras.isHeld = false;
  }

  /** Spends some time, with nobody in the way. What is left at the end of a path goes to the next. */
  travel(milliseconds: number): void {
    const { speed } = this;
    for (let left = milliseconds; ; this.beginNext()) {
      left = this.wait(left);
      const leftOver = this.move((speed * left) / 1000);
      const isFreeToGoOn = this.journey.arrived && !this.isHeld && this.delay === 0;
      if (!isFreeToGoOn || !this.nextLeg) return;
      left = leftOver === 0 ? 0 : (leftOver * 1000) / speed;
    }
  }

  /** Waits out its delay. Returns the milliseconds that are left. */
  wait(milliseconds: number): number {
    const waited = Math.min(this.delay, milliseconds);
    if (waited > 0) this.ownExtras().delay -= waited;
    return milliseconds - waited;
  }

  /** Moves on this path, as far as its hold or a `barrier`. Returns what is left over on arrival. */
  move(step: number, barrier?: Spot): number {
    const { journey } = this;
    const { lap, offset } = journey;
    const reach = Math.abs(step) + slackOf(journey);
    const hold = this.holdAhead(step < 0 ? -1 : 1);
    const stop = barrier && (!hold || barrier.away < hold.away) ? barrier : hold;

    let leftOver = 0;
    if (this.isHeld) return 0;
    if (stop && stop.away <= reach) {
      journey.moveTo(stop.lap, stop.offset);
      if (stop === hold) this.ownExtras().isHeld = true;
    } else if (step !== 0) {
      leftOver = journey.advance(step);
    }
    const hasMoved = journey.lap !== lap || journey.offset !== offset;
    this.hasMoved ||= hasMoved;
    this.hasSetOff ||= hasMoved || journey.arrived;
    return leftOver;
  }

  /** Where it would meet its hold, going on (1) or backing up (-1). */
  holdAhead(direction: Way): Spot | undefined {
    return nextHold(this.journey, this.extras?.holdAt, direction);
  }

  /** Steps from the end of a lap into the one that follows, or onto the next path. */
  crossOver(direction: Way): void {
    const { journey } = this;
    if (direction > 0 && journey.arrived) return this.beginNext();
    journey.moveTo(journey.lap + direction, direction > 0 ? 0 : journey.lapLength);
    this.jump();
  }

  save(): void {
    const { index, journey, isDone } = this;
    const { roster } = this.shared;
    this.closeStretch();
    if (this.hasMoved) this.show();
    if (!isDone) roster.arrived.delete(index);
    else if (!this.wasDone) roster.arrived.add(index);

    roster.moveOnto(index, this.road, isDone);
    const bits =
      (isDone ? DONE : 0) |
      (this.hasSetOff ? HAS_SET_OFF : 0) |
      (this.road.inUse?.authored ? AUTHORED : 0);
    roster.keepJourney(index, journey, bits);
    roster.limit[index] = this.glideLimit();
    if (this.isActive()) roster.active.add(index);
    else roster.active.delete(index);
    if (roster.hasLanes) this.takeSeat();
  }

  private isActive(): boolean {
    const { speed } = this;
    const hasMoreToDo = speed > 0 && !this.isDone;
    return !this.isHeld && (hasMoreToDo || this.journey.movesAt(speed));
  }

  private glideLimit(): number {
    const { journey } = this;
    const canGlide =
      this.road.table && !journey.arrived && this.delay === 0 && !this.extras?.reportedAhead;
    if (!canGlide) return NaN;
    const direction = this.speed < 0 ? -1 : 1;
    const hold = this.holdAhead(direction);
    const stop = hold?.lap === journey.lap ? hold : endOfLap(journey, journey.lap, direction);
    return stop.offset - direction * slackOf(journey);
  }

  private takeSeat(): void {
    const { index, seatedIn } = this;
    const { roster } = this.shared;
    if (!roster.active.has(index)) roster.wanted[index] = 0;
    const lane = roster.laneOf(index) as Lane;
    if (lane === seatedIn && !this.hasJumped) return;
    seatedIn?.leave(roster.seat[index]);
    lane.join(index, roster);
  }

  private beginNext(): void {
    const leg = this.extras?.queue?.shift() as Leg;
    this.hasSetOff = true;
    this.begin(leg, this.pose());
  }

  /** Starts on a path from its start. `stood` is how the mover stands now. */
  private begin({ course, road, plan }: Leg, stood: Pose): void {
    const journey = new Journey(road.layout, plan);
    this.enter(road, journey);
    this.parked = this.hasSetOff && keepsHeading(course, journey, stood) ? stood : undefined;
    this.startOff();
  }

  private startOff(): void {
    const { delay = 0 } = this.journey.plan;
    if (delay !== this.delay) this.ownExtras().delay = delay;
    if (this.road.hasRepeats) this.stretch.log.noteRepeatsOfStart(this.stretch.passed);
    this.wasDone = false;
    this.jump();
  }

  private takeOver({ course, road, plan }: Leg, by: TakeOver): void {
    const stood = this.lastShown();
    const bookmark = this.extras?.bookmark ?? this.stretch.log;
    const journey = new Journey(road.layout, plan);
    const seamsGained = journey.takeOver(bookmark.journey, by);
    if (this.seatedIn) road.inheritLanes(this.road);
    this.seatedIn?.disturb();
    this.enter(road, journey);
    if (this.extras) this.extras.queue = undefined;

    const hasCollapsed = road.layout.length === 0;
    this.parked = keepsHeading(course, journey, stood) ? stood : undefined;
    if (by !== 'continue' && hasCollapsed) this.ownExtras().bookmark = bookmark;
    else this.stretch.log.takeOver(bookmark, seamsGained, this.stretch.passed);
  }

  private enter(road: Road, journey: Journey): void {
    this.closeStretch();
    this.road = road;
    this.journey = journey;
    this.stretch = new Stretch(journey);
    this.hasMoved = true;
    if (this.extras) this.extras.bookmark = undefined;
  }

  private jump(): void {
    this.hasMoved = true;
    this.hasJumped = true;
    if (this.extras) this.extras.isHeld = false;
  }

  /** The logbook is left to be followed on demand, unless it remembers something of an edit. */
  private closeStretch(): void {
    const { log } = this.stretch;
    if (log.reportedAhead) this.stretch.follow();
    const reportedAhead = log.reportedAhead?.size ? log.reportedAhead : undefined;
    if (reportedAhead || this.extras) this.ownExtras().reportedAhead = reportedAhead;
    this.shared.passings.note(this.index, this.stretch);
  }

  private lastShown(): Pose {
    const { x, y, heading } = this.shared.roster;
    return { x: x[this.index], y: y[this.index], heading: heading[this.index] };
  }

  private pose(): Pose {
    return place(this.road.course, this.journey, this.parked);
  }

  private show(): void {
    const { index, journey } = this;
    const { roster, sheet } = this.shared;
    const { course } = this.road;
    const { x, y, heading } = this.pose();
    roster.x[index] = x;
    roster.y[index] = y;
    roster.heading[index] = heading;

    const distance = distanceAt(journey.layout, journey.position);
    const reversed = journey.facing < 0;
    const authored =
      course.authored && authoredAt(course, { distance }, { from: 0, to: 0, t: 0, reversed });
    const previous = this.isNew ? NaN : roster.frame[index];
    const frame = authored ? sheet.blend(authored) : sheet.frameFor(heading, previous);
    roster.frame[index] = frame;
    if (frame !== previous) roster.changed.add(index);
  }

  private ownExtras(): Extras {
    const { roster } = this.shared;
    if (!this.extras) {
      this.extras = new Extras();
      roster.extras.set(roster.ids[this.index], this.extras);
    }
    return this.extras;
  }
}
