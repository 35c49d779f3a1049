import { turnRound } from '../numbers.js';
import type { MeasuredPath } from '../path/measured-path.js';
import { checkCourse } from '../travel/checked-course.js';
import { Journey } from '../travel/journey.js';
import { LAP_SLACK } from '../travel/laps.js';
import { place } from '../travel/place.js';
import { pathsOf, readOrders, type CheckedOrder, type MoverId, type Order } from './orders.js';
import { LOOPS, MOVING, PING_PONGS, REVERSED, Roster, type Floats } from './roster.js';
import type { Sheet } from '../facing/sheet.js';
import { DEFAULT_SPEED, type Stepper } from '../stepper.js';
import { authoredAt, type AuthoredFrames } from '../travel/authored.js';

/**
 * Everyone in a crowd at one moment, as parallel arrays.
 *
 * It is a fresh wrapper over arrays that the next tick overwrites: read them, and copy what you
 * keep. A mover keeps its index until one is removed, when the last mover takes that place.
 */
export interface CrowdFrame<
  Id extends MoverId = MoverId,
  Column extends Float64Array | Float32Array = Float64Array,
> {
  /** How many movers there are, and so the length of the next five arrays. */
  count: number;
  /** Each mover's id. */
  ids: readonly Id[];
  /** Each mover's x. */
  x: Column;
  /** Each mover's y. */
  y: Column;
  /** Each mover's heading, in radians. */
  heading: Column;
  /** Each mover's sprite frame. */
  frame: Uint16Array;
  /** The indices whose sprite frame has changed since the last emission, or whose mover is new there. */
  changed: Uint32Array;
  /** The indices of the movers that have arrived since the last emission. */
  arrived: Uint32Array;
}

/**
 * Moves many movers at once. Inside a lap, a step is one addition and one look-up. Anything else
 * goes through a `Journey`, as it does for a single mover.
 */
export class Crowd<Id extends MoverId> implements Stepper<
  Order<Id> | readonly Order<Id>[],
  CrowdFrame<Id, Floats>
> {
  private readonly roster: Roster<Id>;
  private readonly sheet: Sheet;
  private readonly queues = new Map<Id, Journey[]>();
  /** The mover in hand. A number passed as an argument might be boxed; one in a field is not. */
  private readonly pose = { x: 0, y: 0, heading: 0, distance: 0 };
  private readonly authored: AuthoredFrames = { from: 0, to: 0, t: 0, reversed: false };
  private movingCount = 0;
  private unfinishedCount = 0;
  private activeCount = 0;
  private changedCount = 0;
  private arrivedCount = 0;

  constructor(sheet: Sheet, FloatArray: new (length: number) => Floats) {
    this.sheet = sheet;
    this.roster = new Roster(FloatArray);
  }

  moving(): boolean {
    return this.movingCount > 0;
  }

  finished(): boolean {
    return !this.unfinishedCount;
  }

  accept(input: Order<Id> | readonly Order<Id>[]): CrowdFrame<Id, Floats> {
    const { roster } = this;
    const isPresent = (id: Id): boolean => roster.indexOf(id) !== undefined;
    const orders = readOrders(input, roster.ids.length, isPresent);
    roster.reserve(roster.ids.length + orders.filter(({ id }) => !isPresent(id)).length);

    // By id, since a removal changes indices.
    const changed = new Set<Id>();
    const arrived = new Set<Id>();
    for (const order of orders) {
      this.changedCount = this.arrivedCount = 0;
      if (order.remove) this.remove(order.id);
      else this.apply(order);
      if (this.changedCount) changed.add(roster.ids[roster.changed[0]]);
      if (this.arrivedCount) arrived.add(order.id);
      else if (order.journey) arrived.delete(order.id);
    }
    const list = (ids: Set<Id>, out: Uint32Array): number => {
      let count = 0;
      for (const id of ids) {
        const index = roster.indexOf(id);
        if (index !== undefined) out[count++] = index;
      }
      return count;
    };
    this.changedCount = list(changed, roster.changed);
    this.arrivedCount = list(arrived, roster.arrived);
    return this.report();
  }

  tick(milliseconds: number): CrowdFrame<Id, Floats> | undefined {
    if (!milliseconds) return undefined;
    const { roster, pose, sheet } = this;
    const { active, state, paths, speed, from, offset, x, y, heading, frame } = roster;
    this.changedCount = this.arrivedCount = 0;

    let kept = 0;
    for (let at = 0; at < this.activeCount; at++) {
      const index = active[at];
      const bits = state[index];
      if (!(bits & MOVING)) {
        roster.listed[index] = 0;
        continue;
      }
      active[kept++] = index;

      const path = paths[index] as MeasuredPath;
      const { length, table } = path;
      const step = (speed[index] * milliseconds) / 1000;
      const along = offset[index] + step;
      const start = from[index];
      const span = bits & LOOPS && path.closed ? length : length - start;
      if (!(along > 0 && along < span * (1 - 2 * LAP_SLACK))) {
        this.travel(index, this.journeyOf(index, path), step);
        continue;
      }

      offset[index] = along;
      let distance = bits & REVERSED ? length - along : start + along;
      if (distance > length) distance -= length;
      table.poseIn(table.pieceAt(distance), distance, pose);
      const facing = bits & REVERSED ? turnRound(pose.heading) : pose.heading;
      x[index] = pose.x;
      y[index] = pose.y;
      heading[index] = facing;
      pose.distance = distance;
      const shown =
        (path.authored ? this.blend(path, bits) : undefined) ??
        sheet.frameFor(facing, frame[index]);
      if (shown !== frame[index]) this.show(index, shown);
    }
    this.activeCount = kept;
    return this.report();
  }

  private apply({ id, speed, journey, next }: CheckedOrder<Id>): void {
    const { roster } = this;
    const known = roster.indexOf(id);
    const index = known ?? roster.add(id);
    roster.speed[index] = speed ?? (known === undefined ? DEFAULT_SPEED : roster.speed[index]);
    const path = roster.paths[index];
    const current = path && this.journeyOf(index, path);

    if (!journey || (current && next === 'queue')) {
      if (journey && !this.queues.get(id)?.push(journey)) this.queues.set(id, [journey]);
      if (current) this.store(index, current);
      return;
    }
    this.queues.delete(id);
    if (known !== undefined && next === 'continue') {
      journey.seek(current?.lap ?? 0, current?.position ?? roster.from[index]);
    }
    this.travel(index, journey, 0, known === undefined);
  }

  private remove(id: Id): void {
    const { roster } = this;
    const index = roster.indexOf(id);
    if (index === undefined) return;
    if (roster.state[index] & MOVING) this.movingCount--;
    if (roster.paths[index]) this.unfinishedCount--;
    this.queues.delete(id);
    roster.remove(index);
    if (index === roster.ids.length) return;
    this.enlist(index);
    this.show(index, roster.frame[index]);
  }

  private travel(index: number, journey: Journey, step: number, isNew = false): void {
    const { roster, pose, queues } = this;

    const queue = queues.get(roster.ids[index]);
    for (;;) {
      if (step) step = journey.advance(step);
      if (!journey.arrived || !queue?.length) break;
      journey = queue.shift() as Journey;
    }
    if (queue?.length === 0) queues.delete(roster.ids[index]);

    const path = pathsOf.get(journey.layout) as MeasuredPath;
    Object.assign(pose, place(checkCourse('path', path), journey));
    this.store(index, journey);
    roster.x[index] = pose.x;
    roster.y[index] = pose.y;
    roster.heading[index] = pose.heading;

    const { position } = journey;
    pose.distance = path.confine(position);
    const previous = isNew ? NaN : roster.frame[index];
    const shown =
      this.blend(path, roster.state[index]) ?? this.sheet.frameFor(pose.heading, previous);
    if (shown !== previous) this.show(index, shown);
    if (journey.arrived) roster.arrived[this.arrivedCount++] = index;
  }

  private journeyOf(index: number, path: MeasuredPath): Journey {
    const { state, from, lap, offset } = this.roster;
    const repeat =
      state[index] & LOOPS ? 'loop' : state[index] & PING_PONGS ? 'pingPong' : undefined;
    const journey = new Journey(checkCourse('path', path).layout, { from: from[index], repeat });
    journey.moveTo(lap[index], offset[index]);
    return journey;
  }

  private store(index: number, journey: Journey): void {
    const { state, paths, speed, from, lap, offset } = this.roster;
    const { arrived, plan } = journey;
    const moving = journey.movesAt(speed[index]);
    this.movingCount += Number(moving) - (state[index] & MOVING);
    this.unfinishedCount += Number(!arrived) - Number(paths[index] !== undefined);

    state[index] =
      (moving ? MOVING : 0) |
      (journey.way < 0 ? REVERSED : 0) |
      (plan.repeat === 'loop' ? LOOPS : plan.repeat ? PING_PONGS : 0);
    paths[index] = arrived ? undefined : pathsOf.get(journey.layout);
    from[index] = arrived ? journey.position : journey.from;
    lap[index] = journey.lap;
    offset[index] = journey.offset;
    this.enlist(index);
  }

  /** A tick drops from the active list whoever has stopped. */
  private enlist(index: number): void {
    const { state, listed, active } = this.roster;
    if (!(state[index] & MOVING) || listed[index]) return;
    listed[index] = 1;
    active[this.activeCount++] = index;
  }

  /** The authored frame for the mover in hand, if there is one. */
  private blend(path: MeasuredPath, bits: number): number | undefined {
    this.authored.reversed = (bits & REVERSED) !== 0;
    return (
      authoredAt(checkCourse('path', path), this.pose.distance, this.authored) &&
      this.sheet.blend(this.authored)
    );
  }

  private show(index: number, frame: number): void {
    this.roster.frame[index] = frame;
    this.roster.changed[this.changedCount++] = index;
  }

  private report(): CrowdFrame<Id, Floats> {
    const { ids, x, y, heading, frame, changed, arrived } = this.roster;
    const count = ids.length;
    return {
      count,
      ids,
      x: x.subarray(0, count),
      y: y.subarray(0, count),
      heading: heading.subarray(0, count),
      frame: frame.subarray(0, count),
      changed: changed.subarray(0, this.changedCount),
      arrived: arrived.subarray(0, this.arrivedCount),
    };
  }
}
