import { distanceAt } from '../extent.js';
import { MAX_PASSED } from '../limits.js';
import { countUpTo } from '../numbers.js';
import type { Waypoint } from '../path/types.js';
import type { Journey } from './journey.js';
import {
  positionOfRank,
  rankAfterEdit,
  rankAhead,
  ROUNDING,
  waypointOfRank,
  type Way,
} from './layout.js';

/**
 * Follows one journey, and notes how far it goes and which waypoints it crosses. A waypoint that
 * the mover reaches counts, and one that it leaves does not.
 */
export class Logbook<D = unknown> {
  readonly journey: Journey<D>;
  /** The ranks of waypoints that were reported in this lap, and that an edit has put ahead again. */
  reportedAhead: Set<number> | undefined;
  /** How far the journey has been followed. */
  private lap: number;
  private position: number;
  /** No waypoint lies between these positions, so most ticks need no search. */
  private clearFrom = 0;
  private clearTo = 0;

  /** Opens where the journey stands. */
  constructor(journey: Journey<D>) {
    this.journey = journey;
    this.lap = journey.lap;
    this.position = journey.position;
  }

  /** Adds the waypoints that repeat the one which the journey starts on: it is past them already. */
  noteRepeatsOfStart(passed: Waypoint<D>[]): void {
    const { layout, from } = this.journey;
    const beyond = countUpTo(layout.distances, from);
    let first = beyond;
    while (layout.distances[first - 1] === from) first--;
    for (const repeat of layout.waypoints.slice(first + 1, beyond)) passed.push({ ...repeat });
  }

  /** Catches up with the journey, adding what it crossed to `passed`. Returns how far it went. */
  follow(passed: Waypoint<D>[]): number {
    const { journey } = this;
    const toThisLap = this.lap === journey.lap ? 0 : this.followLaps(passed);
    return toThisLap + this.cross(journey.position, passed);
  }

  /**
   * Carries on from the logbook of the journey that this one has taken over, so that each waypoint
   * is still reported once a lap. Those that the edit has moved behind the mover go into `passed`.
   */
  takeOver(earlier: Logbook, seamsGained: number, passed: Waypoint<D>[]): void {
    const { layout, start, position, way } = this.journey;
    const old = earlier.journey;
    if (old.way !== way || layout.waypoints.length === 0) return;
    const edited = (rank: number): number =>
      rankAfterEdit(old.layout, layout, rank, way) + seamsGained * layout.waypoints.length;

    // Look back for the last waypoint that was reported in this lap, and that is still behind.
    const reported = new Set([...(earlier.reportedAhead ?? [])].map(edited));
    const ahead = rankAhead(layout, this.onCourse(position), way);
    const oldFirst = rankAhead(old.layout, old.start, way);
    let owed = rankAhead(layout, start, way);
    let rank = rankAhead(old.layout, earlier.onCourse(old.position), way) - way;
    for (; way * (rank - oldFirst) >= 0 && reported.size < MAX_PASSED; rank -= way) {
      const now = edited(rank);
      if (way * (now - ahead) < 0) {
        if (way * (now - owed) >= 0) owed = now + way;
        break;
      }
      reported.add(now);
    }

    this.reportedAhead = reported;
    this.report(owed, ahead, way, passed);
    if (reported.size === 0) this.reportedAhead = undefined;
  }

  private followLaps(passed: Waypoint<D>[]): number {
    const { journey } = this;
    const isOnward = journey.lap > this.lap;
    let travelled = 0;
    for (let laps = 0; this.lap !== journey.lap && laps + passed.length < MAX_PASSED; laps++) {
      const exit = isOnward ? journey.endOf(this.lap) : journey.startOf(this.lap);
      travelled += this.cross(exit, passed);
      this.lap += isOnward ? 1 : -1;
      this.position = isOnward ? journey.startOf(this.lap) : journey.endOf(this.lap);
      this.reportedAhead = undefined;
      this.clearTo = this.clearFrom;
    }
    // Laps that were too many to list are still counted.
    travelled += Math.abs(journey.lap - this.lap) * journey.lapLength;
    this.lap = journey.lap;
    this.position = isOnward ? journey.start : journey.end;
    return travelled;
  }

  private cross(to: number, passed: Waypoint<D>[]): number {
    const from = this.position;
    this.position = to;
    const isClear = to > this.clearFrom && to < this.clearTo;
    if (!isClear && to !== from) this.search(this.onCourse(from), this.onCourse(to), passed);
    return Math.abs(to - from);
  }

  private search(from: number, to: number, passed: Waypoint<D>[]): void {
    const { layout } = this.journey;
    const way = to < from ? -1 : 1;
    const ahead = rankAhead(layout, to, way);
    this.report(rankAhead(layout, from, way), ahead, way, passed);

    const next = positionOfRank(layout, ahead);
    const last = positionOfRank(layout, ahead - way);
    const margin = 2 * ROUNDING * layout.length;
    this.clearFrom = Math.min(last, next) + margin;
    this.clearTo = Math.max(last, next) - margin;
  }

  /** Adds the waypoints from the rank `first` to just before `beyond`. */
  private report(first: number, beyond: number, way: Way, passed: Waypoint<D>[]): void {
    const { layout } = this.journey;
    const count = Math.min(way * (beyond - first), Math.max(layout.waypoints.length, MAX_PASSED));
    for (let step = 0; step < count; step++) {
      const rank = first + way * step;
      const wasReported = this.reportedAhead?.delete(rank);
      if (!wasReported) passed.push({ ...waypointOfRank(layout, rank) });
    }
  }

  /** A mover that overshoots the end of an open course meets no waypoint out there. */
  private onCourse(position: number): number {
    const { layout } = this.journey;
    return layout.closed ? position : distanceAt(layout, position);
  }
}
