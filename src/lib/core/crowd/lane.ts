import type { Layout } from '../travel/layout.js';

/** Places that differ by this share of the course, or less, count as one. */
const PLACE_SLACK = 1e-12;
/** Where a member was, until the lane is next tidied. */
const VACANT = -1;

/** What a lane needs to know of its members, by their indices in the crowd. */
export interface Members {
  /** Where each is in its lane's list. */
  readonly seat: Uint32Array;
  /** How far along its lane a mover is. */
  placeOf(index: number): number;
  /** Whether each of its laps goes the whole length, and ends where the next one starts. */
  goesRound(index: number): boolean;
}

/** The movers that go one way along one course, in the order in which they queue. */
export class Lane {
  readonly length: number;
  readonly closed: boolean;
  readonly slack: number;
  /** From front to back. In a ring, the first one follows the last. */
  order: number[] = [];
  size = 0;
  /** Whether its end joins its start: it is closed, or everyone on it loops over all of it. */
  isRing = false;
  /** Whether it is waiting to be moved on in this tick, and how often it has been. */
  isDue = false;
  turns = 0;
  /** Lanes in which someone is waiting, in this tick, for room in this one. */
  readonly waiting: Lane[] = [];
  private isTidy = true;

  constructor({ length, closed }: Layout) {
    this.length = length;
    this.closed = closed;
    this.slack = PLACE_SLACK * length;
  }

  /** A newcomer goes behind any who are at the same place. */
  join(index: number, members: Members): void {
    const isMostlyVacant = this.order.length > 2 * this.size;
    if (isMostlyVacant) this.reseat(this.occupants(), members);
    members.seat[index] = this.order.push(index) - 1;
    this.size++;
    this.disturb();
  }

  leave(seat: number): void {
    this.order[seat] = VACANT;
    this.size--;
    this.disturb();
  }

  /** A member has jumped, or changed its plan. */
  disturb(): void {
    this.isTidy = false;
  }

  /** Puts the members in order, if anything but driving has happened since last time. */
  tidy(members: Members): void {
    if (this.isTidy) return;
    const occupants = this.occupants();
    const places = occupants.map((index) => members.placeOf(index));
    const frontFirst = (a: number, b: number): number =>
      Math.abs(places[b] - places[a]) > this.slack ? places[b] - places[a] : 0;
    const sorted = occupants.map((_, at) => at).sort(frontFirst);
    this.reseat(
      sorted.map((at) => occupants[at]),
      members,
    );
    this.isRing = this.closed || occupants.every((index) => members.goesRound(index));
    this.isTidy = true;
  }

  occupants(): number[] {
    return this.order.filter((index) => index !== VACANT);
  }

  private reseat(order: number[], { seat }: Members): void {
    this.order = order;
    order.forEach((index, at) => {
      seat[index] = at;
    });
  }
}
