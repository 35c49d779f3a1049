import { checkDistance } from '../check.js';
import { distanceAt, isSameExtent } from '../extent.js';
import { clamp, modulo, withoutNegativeZero } from '../numbers.js';
import type { Waypoint } from '../path/types.js';
import { LAP_SLACK, Laps } from './laps.js';
import { positionAfterEdit, seamsAt, type Layout, type Way } from './layout.js';
import { timesOf, type Plan, type TakeOver } from './plan.js';

/**
 * How far a mover has come on one course. It knows nothing of the course's geometry, nor of time.
 *
 * A lap is one pass between `from` and `to`, which are positions. `offset` is the distance into it.
 */
export class Journey<D = unknown> extends Laps {
  readonly layout: Layout<Waypoint<D>>;
  readonly plan: Plan;
  readonly from: number;
  readonly to: number;
  /**
   * If each lap runs into the next, how many times it goes round its closed course: negative if
   * backward. Otherwise 0.
   */
  readonly roundsPerLap: number;

  // These follow from `lap` and `offset`.
  /** Where this lap starts and ends, and which way along the course that is. */
  start = 0;
  end = 0;
  way: Way = 1;
  position = 0;

  constructor(layout: Layout<Waypoint<D>>, plan: Plan) {
    const [from, to] = stretchOf(layout, plan);
    super(Math.abs(to - from), timesOf(plan), plan.backThroughStart);
    this.layout = layout;
    this.plan = plan;
    this.from = from;
    this.to = to;
    this.roundsPerLap = layout.closed && plan.repeat === 'loop' ? wholeRounds(layout, from, to) : 0;
    this.moveTo(0, 0);
  }

  /** How much of this lap is done, from 0 to 1. */
  get progress(): number {
    if (this.lapLength === 0) return 1;
    const share = (this.position - this.start) / (this.end - this.start);
    return clamp(withoutNegativeZero(share), 0, 1);
  }

  /** Which way along the course the mover faces. It differs from `way` when it comes tail first. */
  get facing(): Way {
    if (!this.plan.tailFirst) return this.way;
    return this.to < this.from ? -1 : 1;
  }

  override moveTo(lap: number, offset: number, isLapOver?: boolean): void {
    super.moveTo(lap, offset, isLapOver);
    this.start = this.startOf(this.lap);
    this.end = this.endOf(this.lap);
    this.way = this.end < this.start ? -1 : 1;
    this.position = this.positionAt(offset);
  }

  override advance(step: number): number {
    const offset = this.offset + step;
    const margin = 2 * LAP_SLACK * this.lapLength;
    const staysInLap = offset > margin && offset < this.lapLength - margin;
    if (!staysInLap) return super.advance(step);

    // Nearly every step ends here, and not working out the lap again saves a tenth of a tick.
    this.offset = offset;
    this.position = this.start + this.way * offset;
    this.arrived = false;
    return 0;
  }

  startOf(lap: number): number {
    return this.isWayBack(lap) ? this.to : this.from;
  }

  endOf(lap: number): number {
    return this.isWayBack(lap) ? this.from : this.to;
  }

  /** Where an offset into this lap is. One outside the lap stops where the course does. */
  positionAt(offset: number): number {
    if (offset === this.lapLength) return this.end;
    const position = this.start + this.way * offset;
    const hasEnds = !this.layout.closed && !this.plan.overshoot;
    return hasEnds ? clamp(position, 0, this.layout.length) : position;
  }

  /** Goes to a distance along the course, or as near as the lap comes to it. */
  seek(lap: number, distance: number): void {
    this.moveTo(lap, 0);
    const { layout, lapLength } = this;
    const offset = this.way * (distance - this.start);
    const slack = lapLength * LAP_SLACK;
    const isOutside = offset < -slack || offset > lapLength + slack;
    const wraps = isOutside && layout.closed && layout.length > 0;
    this.moveTo(lap, clamp(wraps ? modulo(offset, layout.length) : offset, 0, lapLength));
  }

  /**
   * Takes over where a journey on an earlier course has got to. Returns how many seams of a closed
   * course that has put before the mover, or taken away.
   */
  takeOver(earlier: Journey, next: TakeOver): number {
    const { lap, offset, lapLength } = earlier;
    const place =
      next === 'keepPlace'
        ? positionAfterEdit(earlier.layout, this.layout, earlier.position, earlier.way)
        : undefined;
    const isAsBefore = this.hasLapsOf(earlier) && (place ?? earlier.position) === earlier.position;
    if (isAsBefore) {
      this.moveTo(lap, offset, earlier.arrived);
      return 0;
    }
    if (place !== undefined) return this.standAt(place, earlier, true);
    if (next === 'continue') return this.keepDistance(earlier);
    this.moveTo(lap, lapLength === 0 ? 0 : (offset / lapLength) * this.lapLength);
    return 0;
  }

  /** Whether its laps run between the same positions, on a course as long, as another journey's. */
  hasLapsOf({ from, to, layout, plan }: Journey): boolean {
    const isSameStretch = from === this.from && to === this.to;
    return isSameExtent(layout, this.layout) && isSameStretch && plan.repeat === this.plan.repeat;
  }

  private keepDistance(earlier: Journey): number {
    const { layout } = this;
    const seams = layout.closed ? seamsAt(earlier.layout, earlier.position) : 0;
    const distance = distanceAt(earlier.layout, earlier.position);
    return this.standAt(seams * layout.length + distance, earlier, distance <= layout.length);
  }

  /** Goes to a position in an earlier journey's lap. `isOnCourse` if no shortening has cut it off. */
  private standAt(position: number, earlier: Journey, isOnCourse: boolean): number {
    const { layout } = this;
    const overshoots = earlier.offset < 0 || earlier.offset > earlier.lapLength;
    if (overshoots) {
      // It has not gone round again, so it is not to be wrapped.
      this.moveTo(earlier.lap, 0);
      this.moveTo(earlier.lap, clamp(this.way * (position - this.start), 0, this.lapLength));
      return 0;
    }
    this.seek(earlier.lap, position);
    const hasStayed = layout.closed && layout.length > 0 && isOnCourse;
    return hasStayed ? Math.round((this.position - position) / layout.length) : 0;
  }

  private isWayBack(lap: number): boolean {
    return this.plan.repeat === 'pingPong' && lap % 2 !== 0;
  }
}

/** The positions between which laps run. On a closed course, `to` may lie past the seam. */
function stretchOf(layout: Layout, plan: Plan): [from: number, to: number] {
  const { length, closed } = layout;
  const from = checkDistance('from', plan.from ?? 0, length);
  const to = checkDistance('to', plan.to ?? length, length);
  if (closed && length > 0 && plan.to !== undefined) return [from, to];

  const start = distanceAt(layout, from);
  // A loop with no `to` laps the whole of a closed course, wherever it starts.
  const lapsWhole = closed && plan.repeat === 'loop';
  return [start, lapsWhole ? start + length : distanceAt(layout, to)];
}

/** How many whole lengths of the course lie between two positions, or 0 if some is left over. */
export function wholeRounds({ length }: Layout, from: number, to: number): number {
  const rounds = length > 0 ? Math.round((to - from) / length) : 0;
  const error = Math.abs(to - from - rounds * length);
  return error <= LAP_SLACK * (length + Math.abs(from)) ? rounds : 0;
}
