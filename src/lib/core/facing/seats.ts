import { checkCount, checkList, checkPoint, isObject } from '../check.js';
import { checkedLater, checkOptions, type Rules } from '../options.js';
import { fail } from '../errors.js';
import { MAX_FRAMES } from '../limits.js';
import type { Point, PointLike, Pose } from '../types.js';

/** A place for a rider on a vehicle. */
export interface Seat<Name extends string = string> {
  /** What the rider is called in `riders`. */
  name: Name;
  /**
   * One point that turns with the heading: x is forward and y is to the right. Or, for nudged art,
   * a point for each frame, which is added to the position as it stands.
   */
  offset: PointLike | readonly PointLike[];
  /** The frames in which this seat is drawn over the first: inclusive, and allowed to wrap. */
  inFront?: readonly [first: number, last: number];
}

/** Where to draw a rider. */
export interface Rider<Name extends string = string> extends Point {
  /** The name of its seat. */
  name: Name;
}

interface CheckedSeat<Name extends string> {
  name: Name;
  offset: Point | Point[];
  inFront: readonly number[] | undefined;
}

const MAX_SEATS = 1000;
const SEAT_RULES: Rules = { name: checkedLater, offset: checkedLater, inFront: checkedLater };

/** Checks the seats, and returns them in the order they are drawn when none is in front. */
export function readSeats<Name extends string>(seats: readonly Seat<Name>[]): CheckedSeat<Name>[] {
  const checked = checkList('seats', seats, 0, MAX_SEATS).map((seat, index) => {
    const label = `seats[${index}]`;
    const { name, offset, inFront } = checkOptions(label, seat, SEAT_RULES);
    if (typeof name !== 'string') fail(`${label}.name`, 'a string', name);
    if (inFront !== undefined && !(Array.isArray(inFront) && inFront.length === 2)) {
      fail(`${label}.inFront`, '[first, last]', inFront);
    }
    const perFrame = Array.isArray(offset) && isObject(offset[0]);
    return {
      name,
      offset: perFrame
        ? checkList(`${label}.offset`, offset as PointLike[], 1, MAX_FRAMES).map((point, frame) =>
            checkPoint(`${label}.offset`, point, frame),
          )
        : checkPoint(`${label}.offset`, offset),
      inFront:
        inFront &&
        [0, 1].map((at) => checkCount(`${label}.inFront[${at}]`, inFront[at], 0, MAX_FRAMES)),
    };
  });
  return checked.reverse();
}

/** The riders from back to front. */
export function seatRiders<Name extends string>(
  seats: readonly CheckedSeat<Name>[],
  pose: Pose,
  frame: number,
): Rider<Name>[] {
  const cos = Math.cos(pose.heading);
  const sin = Math.sin(pose.heading);
  const behind: Rider<Name>[] = [];
  const ahead: Rider<Name>[] = [];
  for (const { name, offset, inFront } of seats) {
    const { x, y } = Array.isArray(offset)
      ? (offset[frame] ??
        fail(`The offset of seat "${name}"`, `long enough for frame ${frame}`, offset))
      : { x: offset.x * cos - offset.y * sin, y: offset.x * sin + offset.y * cos };
    (inFront && holds(inFront, frame) ? ahead : behind).push({
      name,
      x: pose.x + x,
      y: pose.y + y,
    });
  }
  return behind.concat(ahead);
}

function holds([first, last]: readonly number[], frame: number): boolean {
  return first <= last ? frame >= first && frame <= last : frame >= first || frame <= last;
}
