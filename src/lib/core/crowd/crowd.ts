import type { Sheet } from '../facing/sheet.js';
import { checkLimit, MAX_COUNT } from '../limits.js';
import { DEFAULT_SPEED, type Stepper } from '../stepper.js';
import { checkOrders } from './check-orders.js';
import { Frame, type FullCrowdFrame, type Readings } from './frame.js';
import { Gauges } from './gauges.js';
import { glide, showGliders } from './glide.js';
import { Mover } from './mover.js';
import type { AnyOrder, MoverId, Orders } from './orders.js';
import { Queues } from './queues.js';
import { Roads } from './road.js';
import { Roster, type Floats, type Leg } from './roster.js';
import { Shared } from './shared.js';

/** Moves many movers at once. Most only glide on a tick; the rest are taken up one by one. */
export class Crowd<Id extends MoverId> implements Stepper<Orders<Id>, FullCrowdFrame<Id, Floats>> {
  private readonly shared: Shared<Id>;
  private readonly queues: Queues | undefined;
  private readonly gauges: Gauges;
  private readonly readings: Readings<Id>;
  private readonly roads = new Roads();

  constructor(sheet: Sheet, FloatArray: new (length: number) => Floats, gap: number | undefined) {
    const roster = new Roster<Id>(FloatArray, gap !== undefined);
    this.shared = new Shared(roster, sheet);
    this.queues = gap === undefined ? undefined : new Queues(this.shared, gap);
    this.gauges = new Gauges(roster);
    this.readings = {
      column: (name) => this.gauges.read(name),
      passed: () => this.shared.passings.list(),
      indexOf: (id) => roster.indexOf(id as Id) ?? -1,
    };
  }

  moving(): boolean {
    return this.shared.roster.active.size > 0 && !this.queues?.isStalled;
  }

  finished(): boolean {
    return this.shared.roster.unfinished === 0 && !this.moving();
  }

  accept(input: Orders<Id>): FullCrowdFrame<Id, Floats> {
    const { roster } = this.shared;
    const orders = checkOrders(input, this.roads);
    roster.reserve(this.roomFor(orders));
    this.openFrame('orders');
    if (this.queues) this.queues.isStalled &&= orders.every((order) => this.freesNobody(order));
    for (const order of orders) this.apply(order);
    return new Frame(roster, this.readings);
  }

  tick(milliseconds: number): FullCrowdFrame<Id, Floats> | undefined {
    if (milliseconds === 0) return undefined;
    const { roster, sheet } = this.shared;
    this.openFrame('tick');
    this.gauges.milliseconds = milliseconds;
    if (this.queues) this.queues.tick(milliseconds);
    else for (const index of glide(roster, milliseconds)) this.travel(index, milliseconds);
    showGliders(roster, sheet);
    return new Frame(roster, this.readings);
  }

  private openFrame(by: 'tick' | 'orders'): void {
    const { roster, passings } = this.shared;
    roster.changed.clear();
    roster.arrived.clear();
    passings.open(by);
  }

  /** How many movers to make room for. It refuses orders that would ever make too many. */
  private roomFor(orders: AnyOrder<Id>[]): number {
    const { roster } = this.shared;
    let count = roster.ids.length;
    let atMost = count;
    for (const { id, path } of orders) if (path && !roster.has(id)) atMost++;
    if (atMost <= MAX_COUNT) return atMost;

    const willBePresent = new Map<Id, boolean>();
    for (const { id, path, remove } of orders) {
      if (!path && !remove) continue;
      count += Number(!remove) - Number(willBePresent.get(id) ?? roster.has(id));
      willBePresent.set(id, !remove);
      checkLimit('The number of movers', count, MAX_COUNT);
    }
    return MAX_COUNT;
  }

  /** Wanting to go faster or slower the same way gets nobody out of a queue. */
  private freesNobody(order: AnyOrder<Id>): boolean {
    const { roster } = this.shared;
    const { id, speed, path, seek } = order;
    if (path || seek !== undefined || 'holdAt' in order || speed === undefined) return false;
    const index = roster.indexOf(id);
    return index === undefined || Math.sign(speed) === Math.sign(roster.speed[index]);
  }

  private legOf(order: AnyOrder<Id>): Leg {
    const { from, to, repeat, times, next, delay, backThroughStart, tailFirst } = order;
    const plan = { from, to, repeat, times, next, delay, backThroughStart, tailFirst };
    const road = this.roads.of(order.path);
    return { road, course: road.course, plan };
  }

  private apply(order: AnyOrder<Id>): void {
    const { roster } = this.shared;
    const { id, speed, seek } = order;
    const known = roster.indexOf(id);
    if (order.remove) {
      if (known !== undefined) roster.remove(known);
      return;
    }
    const leg = order.path && this.legOf(order);
    const index = known ?? (leg && roster.add(id, leg.road));
    if (index === undefined) return;

    const isNew = known === undefined;
    const mover = new Mover(this.shared, index, isNew ? leg : undefined);
    if (isNew || speed !== undefined) roster.speed[index] = speed ?? DEFAULT_SPEED;
    if ('holdAt' in order) mover.holdAt(order.holdAt);
    if (leg && !isNew) mover.accept(leg);
    if (seek !== undefined) mover.seek(seek);
    // In a queue, a mover may start its next path only if there is room on it.
    if (this.queues) mover.move(0);
    else mover.travel(0);
    mover.save();
    this.queues?.sendOn(index);
  }

  private travel(index: number, milliseconds: number): void {
    const { roster } = this.shared;
    const extras = roster.extrasOf(index);
    if (extras && extras.delay > milliseconds) {
      extras.delay -= milliseconds;
      return;
    }
    const mover = new Mover(this.shared, index);
    mover.travel(milliseconds);
    mover.save();
  }
}
