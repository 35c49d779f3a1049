import type { Way } from '../travel/layout.js';
import { endOfLap, finalLap, slackOf, type Spot } from '../travel/spots.js';
import { entryAfter, roomAt, type Entry } from './gate.js';
import type { Lane } from './lane.js';
import { Mover } from './mover.js';
import type { Road } from './road.js';
import { HAS_SET_OFF, placeInLane, RUNS_BACK } from './roster.js';
import type { Shared } from './shared.js';
import { SingleFile } from './single-file.js';

/** The most times that one lane is moved on in a tick: once more for each who comes or goes. */
const MAX_TURNS = 10_000;
/** The least gap, as a multiple of a lane's slack. Movers any closer could not be told apart. */
const LEAST_GAP = 10;

/** Moves a crowd whose movers keep a gap, one lane at a time. */
export class Queues {
  /** Whether everyone who wants to move is stuck behind someone who does not. */
  isStalled = false;
  private readonly shared: Shared;
  private readonly gap: number;
  private readonly file = new SingleFile();
  /** The lanes to move on in this tick. One comes again when its way has changed. */
  private due: Lane[] = [];
  /** For each mover whose delay ends in this tick, the share of the tick that it takes. */
  private readonly waits = new Map<number, number>();
  /** The places in the file of those who come near the end of a lap, or a hold. */
  private nearStop: number[] = [];
  private hasBackers = false;
  private hasLateStarters = false;
  private isClearing = false;

  constructor(shared: Shared, gap: number) {
    this.shared = shared;
    this.gap = gap;
  }

  /** Changes offsets. The poses of those who only glide are left to be shown. */
  tick(milliseconds: number): void {
    const { roster } = this.shared;
    this.isClearing = false;
    this.noteWishes(milliseconds);
    for (const lane of this.due) {
      lane.isDue = false;
      if (++lane.turns > MAX_TURNS) {
        this.isClearing = true;
        continue;
      }
      this.moveLane(lane, 1);
      if (this.hasBackers) this.moveLane(lane, -1);
    }
    for (const lane of this.due) {
      lane.turns = 0;
      lane.waiting.length = 0;
    }
    this.due = [];
    this.waits.clear();

    const isAnyoneFree = roster.active.tidy().some((index) => roster.wanted[index] === 0);
    this.isStalled = !isAnyoneFree && !this.isClearing;
    // Nobody is going to move, so nobody is to show a speed.
    if (this.isStalled) roster.asked.set(roster.wanted);
  }

  /** Takes a mover that an order has left at the end of a path onto the next, if there is room. */
  sendOn(index: number): void {
    const { roster } = this.shared;
    const isBetweenPaths = (): boolean =>
      roster.extrasOf(index)?.queue?.[0] !== undefined && roster.journeyOf(index).arrived;
    while (isBetweenPaths()) {
      roster.wanted[index] = 0;
      if (!this.tryGate(roster.laneOf(index) as Lane, index, 1)) return;
    }
  }

  private noteWishes(milliseconds: number): void {
    const { roster } = this.shared;
    const { roads, state, speed, offset, before, limit, asked, wanted } = roster;
    const active = roster.active.tidy();
    // Neighbours mostly share a lane, so it is looked up only when it changes.
    let road: Road | undefined;
    let runsBack = 0;
    for (let at = 0; at < active.length; at++) {
      const index = active[at];
      if (before[index] !== offset[index]) state[index] |= HAS_SET_OFF;
      before[index] = offset[index];
      wanted[index] = (speed[index] * milliseconds) / 1000;
      if (Number.isNaN(limit[index])) this.waitOutDelay(index, milliseconds);
      asked[index] = wanted[index];

      if (roads[index] === road && (state[index] & RUNS_BACK) === runsBack) continue;
      road = roads[index];
      runsBack = state[index] & RUNS_BACK;
      this.schedule(roster.laneOf(index) as Lane);
    }
  }

  private waitOutDelay(index: number, milliseconds: number): void {
    const { roster } = this.shared;
    const extras = roster.extrasOf(index);
    if (!extras || extras.delay === 0) return;
    if (extras.delay > milliseconds) {
      extras.delay -= milliseconds;
      roster.wanted[index] = 0;
      return;
    }
    const mover = new Mover(this.shared, index);
    const left = mover.wait(milliseconds);
    roster.wanted[index] = (mover.speed * left) / 1000;
    if (left > 0) this.waits.set(index, 1 - left / milliseconds);
    mover.save();
  }

  private schedule(lane: Lane): void {
    if (lane.isDue) return;
    lane.isDue = true;
    this.due.push(lane);
  }

  /** Moves those of a lane who are going on (1), or those who are backing up (-1). */
  private moveLane(lane: Lane, direction: Way): void {
    const { file } = this;
    lane.tidy(this.shared.roster);
    if (lane.size === 0) return;
    const order = direction > 0 ? lane.order : [...lane.order].reverse();
    const gap = this.gapIn(lane);

    this.lineUp(lane, order, direction, gap);
    if (this.waits.size > 0) this.noteWaits(order);
    for (const at of this.nearStop) this.stopShort(lane, order[at], at, direction);
    const isCircle = lane.isRing && order.length > 1;
    const spare = isCircle ? lane.length - order.length * gap : Infinity;
    file.settle(spare, lane.slack, this.hasLateStarters);
    this.isClearing ||= file.isClearing;

    const steps = this.nearStop.map((at) => ({ index: order[at], step: file.step[at] }));
    const hasMoved = file.step.subarray(0, file.count).some((step) => step > 0);
    for (const at of this.nearStop) file.step[at] = 0;
    this.glideOn(order, direction);
    for (const { index, step } of steps) this.drive(lane, index, direction * step);
    for (const { index } of steps) this.tryGate(lane, index, direction);
    if (hasMoved) this.wake(lane);
  }

  private gapIn(lane: Lane): number {
    return Math.max(this.gap, LEAST_GAP * lane.slack);
  }

  /** Fills the file from the columns. This and `glideOn` are the tuned loops of a queue. */
  private lineUp(lane: Lane, order: number[], direction: Way, gap: number): void {
    const { roster } = this.shared;
    const { start, offset, limit, wanted } = roster;
    this.file.reset(order.length);
    const { room, pace, step } = this.file;
    const { length, slack } = lane;
    const circuit = lane.closed ? length : 0;
    const way = roster.wayOf(order[0]);
    const nearStop: number[] = [];
    let hasBackers = false;
    let isCramped = false;
    let hasWrapped = false;

    const first = direction * placeInLane(way * start[order[0]] + offset[order[0]], circuit);
    let ahead = first;
    for (let at = 0; at < order.length; at++) {
      const index = order[at];
      const place = direction * placeInLane(way * start[index] + offset[index], circuit);
      let spacing = ahead - place;
      if (spacing < -slack) {
        spacing += length;
        hasWrapped = true;
      }
      ahead = place;
      room[at] = spacing - gap;
      if (at > 0 && spacing < gap - 2 * slack) isCramped = true;

      const wish = direction * wanted[index];
      if (wish < 0) hasBackers = true;
      pace[at] = wish > 0 ? wish : 0;
      step[at] = pace[at];
      const canGlide = direction * (limit[index] - offset[index]) > wish + gap;
      if (wish > 0 && !canGlide) nearStop.push(at);
    }
    const toLast = ahead - first + (hasWrapped ? 0 : length);
    room[0] = lane.isRing && order.length > 1 ? toLast - gap : Infinity;
    this.nearStop = nearStop;
    this.hasBackers = hasBackers;
    this.hasLateStarters = isCramped;
  }

  private glideOn(order: number[], direction: Way): void {
    const { offset, wanted } = this.shared.roster;
    const { step } = this.file;
    for (let at = 0; at < order.length; at++) {
      const index = order[at];
      const signed = direction * step[at];
      offset[index] += signed;
      wanted[index] -= signed;
    }
  }

  private noteWaits(order: number[]): void {
    const { wait, pace } = this.file;
    order.forEach((index, at) => {
      wait[at] = this.waits.get(index) ?? 0;
      pace[at] /= 1 - wait[at];
    });
    this.hasLateStarters = true;
  }

  /** Where a mover's way through its lane ends. */
  private exitOf(lane: Lane, index: number, { journey }: Mover, direction: Way): Spot {
    const goesRound = lane.isRing && this.shared.roster.goesRound(index);
    return endOfLap(journey, goesRound ? finalLap(journey, direction) : journey.lap, direction);
  }

  /** Shortens a mover's step to its hold or its exit, or to the gap from someone beyond that. */
  private stopShort(lane: Lane, index: number, at: number, direction: Way): void {
    const { room, step } = this.file;
    const gap = this.gapIn(lane);
    const mover = new Mover(this.shared, index);
    const exit = this.exitOf(lane, index, mover, direction);
    step[at] = Math.min(step[at], exit.away, mover.holdAhead(direction)?.away ?? Infinity);

    const isFirstAtExit = exit.away < step[at] + gap && exit.away <= room[at] + gap + lane.slack;
    const entry = isFirstAtExit ? entryAfter(mover, exit.lap, direction) : undefined;
    if (!entry) return;
    const { ahead } = roomAt(this.shared.roster, index, entry, direction, gap);
    const most = exit.away + ahead;
    if (most >= step[at] - lane.slack) return;
    step[at] = most > lane.slack ? most : 0;
    this.waitFor(entry, lane);
  }

  private drive(lane: Lane, index: number, step: number): void {
    if (step === 0) return;
    const { roster, passings } = this.shared;
    passings.noteGlide(index);
    const mover = new Mover(this.shared, index);
    mover.move(step, this.exitOf(lane, index, mover, step < 0 ? -1 : 1));
    roster.wanted[index] -= step;
    mover.save();
  }

  /** Takes a mover through the gate that it stands at, if there is room on the other side. */
  private tryGate(lane: Lane, index: number, direction: Way): boolean {
    const { roster, passings } = this.shared;
    const mover = new Mover(this.shared, index);
    const exit = this.exitOf(lane, index, mover, direction);
    const isAtExit = exit.away <= slackOf(mover.journey);
    const isFree = !mover.isHeld && mover.delay === 0;
    const wantsThrough = direction > 0 || roster.wanted[index] < 0;
    const entry = isAtExit && isFree && wantsThrough && entryAfter(mover, exit.lap, direction);
    if (!entry) return false;

    const { ahead, behind } = roomAt(roster, index, entry, direction, this.gapIn(entry.lane));
    if (Math.min(ahead, behind) < -2 * entry.lane.slack) {
      this.waitFor(entry, lane);
      return false;
    }

    passings.noteGlide(index);
    mover.crossOver(direction);
    mover.move(0);
    if (mover.delay > 0 && roster.wanted[index] > 0) {
      const left = mover.wait((1000 * roster.wanted[index]) / mover.speed);
      const wanted = (mover.speed * left) / 1000;
      roster.asked[index] -= roster.wanted[index] - wanted;
      roster.wanted[index] = wanted;
    }
    mover.save();
    this.schedule(lane);
    this.schedule(entry.lane);
    this.wake(lane);
    return true;
  }

  private waitFor({ lane: target }: Entry, lane: Lane): void {
    // A lane that is not due stands still for the rest of the tick, unless someone enters it.
    if (target.isDue || target.turns > 0) target.waiting.push(lane);
  }

  private wake({ waiting }: Lane): void {
    for (const lane of waiting.splice(0)) this.schedule(lane);
  }
}
