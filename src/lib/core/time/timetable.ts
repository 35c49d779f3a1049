import { checkNumber } from '../check.js';
import { fail } from '../errors.js';
import { monotoneAt, type Reading } from '../monotone.js';
import { clamp, countUpTo, lerp } from '../numbers.js';
import { rankAhead, type Layout, type Way } from '../travel/layout.js';

/** How a mover goes from one timed point to the next: with a smooth speed, or an even one. */
export type Interpolation = 'cubic' | 'linear';

/** When a mover was where, by the waypoints of a course that have a time. */
export class Timetable {
  readonly layout: Layout;
  /** For each timed waypoint: its time, its distance and its index. */
  private readonly times: number[] = [];
  private readonly distances: number[] = [];
  private readonly indices: number[] = [];

  constructor(layout: Layout) {
    const { times, distances, indices } = this;
    this.layout = layout;
    for (const [index, { time, distance }] of layout.waypoints.entries()) {
      if (time === undefined) continue;
      const name = `The time of point ${index}`;
      checkNumber(name, time);
      if (time < this.end) fail(name, `${this.end} or later, as at point ${indices.at(-1)}`, time);
      times.push(time);
      distances.push(distance);
      indices.push(index);
    }
    if (times.length === 0) {
      fail(
        'The time of point 0, or of any other,',
        'a number of ms, for atTime or playhead',
        undefined,
      );
    }
  }

  get start(): number {
    return this.times[0];
  }

  get end(): number {
    return this.times.at(-1) ?? -Infinity;
  }

  /** The distance at a time, and the units per millisecond. */
  read(time: number, interpolation: Interpolation): Reading {
    const { times, distances } = this;
    if (time >= this.end) return { value: distances[distances.length - 1], slope: 0 };
    if (interpolation === 'cubic' || time < this.start) return monotoneAt(times, distances, time);

    const next = countUpTo(times, time);
    const [from, to] = [distances[next - 1], distances[next]];
    const duration = times[next] - times[next - 1];
    const value = lerp(from, to, (time - times[next - 1]) / duration);
    return { value, slope: (to - from) / duration };
  }

  /**
   * The index of the next waypoint to be reached from a time within the table, going one way. Timed
   * waypoints go by their time, since several may lie where the mover stood. The rest go by distance.
   */
  indexAhead(time: number, distance: number, way: Way): number {
    const { times, indices } = this;
    let reached = countUpTo(times, time);
    while (way < 0 && times[reached - 1] === time) reached--;

    const byDistance = rankAhead({ ...this.layout, closed: false }, distance, way);
    const before = indices[reached - 1] ?? indices[0] - 1;
    const after = indices[reached] ?? before + 1;
    return way > 0 ? clamp(byDistance, before + 1, after) : clamp(byDistance, before, after - 1);
  }
}

const timetables = new WeakMap<Layout, Timetable>();

/** Movers on one course share its timetable. */
export function timetableOf(layout: Layout): Timetable {
  const timetable = timetables.get(layout) ?? new Timetable(layout);
  timetables.set(layout, timetable);
  return timetable;
}
