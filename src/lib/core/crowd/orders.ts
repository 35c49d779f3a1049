import { checkList, checkNumber } from '../check.js';
import { checkedLater, checkOptions, type Rules } from '../options.js';
import { fail } from '../errors.js';
import { checkLimit, MAX_COUNT } from '../limits.js';
import { checkPath, type MeasuredPath } from '../path/measured-path.js';
import type { Path } from '../path/types.js';
import type { Distance } from '../types.js';
import { checkCourse } from '../travel/checked-course.js';
import { Journey } from '../travel/journey.js';
import { nextOf, SEQUENCE_RULES, STRETCH_RULES, type Next, type Repeat } from '../travel/plan.js';

const PLAN_RULES = { ...STRETCH_RULES, ...SEQUENCE_RULES };
export const pathsOf = new WeakMap<object, MeasuredPath>();

/** Names a mover in a crowd. `1` and `'1'` are different movers. */
export type MoverId = string | number;

/** Sends a mover along a path, and adds it to the crowd if it is new. */
export interface PathOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /** Where it is to go. */
  path: Path;
  /** Units per second, from now on, even if the path must wait. Default: as it was, or 220. */
  speed?: number | undefined;
  /** Where on the path to start. Default: 0. */
  from?: Distance | undefined;
  /** As in `arcLength`. Default: no repeat. */
  repeat?: Repeat | undefined;
  /** As in `arcLength`. Default: `'queue'`, or `'continue'` with `repeat`. */
  next?: Next | undefined;
}

/** Changes the speed of a mover that is in the crowd. */
export interface SpeedOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /** Units per second. 0 pauses, and a negative speed backs up. */
  speed: number;
}

/** Takes a mover out of the crowd, if it is there. */
export interface RemoveOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /** Marks the order as a removal. */
  remove: true;
}

/** An instruction for one mover in a crowd. */
export type Order<Id extends MoverId = MoverId> = PathOrder<Id> | SpeedOrder<Id> | RemoveOrder<Id>;

/** An order that can no longer fail. */
export interface CheckedOrder<Id> {
  id: Id;
  remove?: boolean;
  speed?: number;
  journey?: Journey;
  next?: Next;
}

// The fields of each kind of order. They are checked below, by names that say which order it is.
const REMOVAL: Rules = { id: checkedLater, remove: checkedLater };
const CHANGE_OF_SPEED: Rules = { id: checkedLater, speed: checkedLater };
const ANY_ORDER: Rules = {
  id: checkedLater,
  path: checkedLater,
  speed: checkedLater,
  from: checkedLater,
  repeat: checkedLater,
  next: checkedLater,
  remove: checkedLater,
};

/** Checks every order against the crowd as the ones before it would leave it. */
export function readOrders<Id extends MoverId>(
  input: Order<Id> | readonly Order<Id>[],
  count: number,
  isPresent: (id: Id) => boolean,
): CheckedOrder<Id>[] {
  const isList = Array.isArray(input);
  const orders = isList ? checkList('orders', input, 0, 2 * MAX_COUNT) : [input];
  const willBePresent = new Map<Id, boolean>();

  return orders.map((order: PathOrder<Id> & Partial<RemoveOrder<Id>>, index) => {
    const name = isList ? `orders[${index}]` : 'order';
    const { id, path, speed, from, repeat, remove } = checkOptions(name, order, ANY_ORDER);
    if (typeof id !== 'string' && !Number.isFinite(id))
      fail(`${name}.id`, 'a string or a number', id);
    const present = willBePresent.get(id) ?? isPresent(id);

    if (remove !== undefined) {
      if (remove !== true) fail(`${name}.remove`, 'true', remove);
      checkOptions(`${name}, a removal,`, order, REMOVAL);
      willBePresent.set(id, false);
      if (present) count--;
      return { id, remove };
    }
    if (speed !== undefined) checkNumber(`${name}.speed`, speed);
    if (speed !== undefined && !('path' in order)) {
      checkOptions(`${name}, which has no path,`, order, CHANGE_OF_SPEED);
      if (!present) fail(`${name}.id`, 'that of a mover in the crowd', id);
      return { id, speed };
    }
    for (const key of ['from', 'repeat', 'next'] as const) {
      if (order[key] !== undefined) PLAN_RULES[key]?.(`${name}.${key}`, order[key]);
    }
    const { layout } = checkCourse(`${name}.path`, path);
    pathsOf.set(layout, checkPath(`${name}.path`, path));
    const journey = new Journey(layout, { from, repeat });
    willBePresent.set(id, true);
    if (!present) checkLimit('The number of movers', ++count, MAX_COUNT);
    return { id, speed, journey, next: nextOf(order) };
  });
}
