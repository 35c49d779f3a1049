import { checkBoolean, checkDistance, checkList, checkNumber } from '../check.js';
import { fail } from '../errors.js';
import { MAX_COUNT } from '../limits.js';
import { checkedLater, checkOptions, type Rules } from '../options.js';
import { checkCourse, type CheckedCourse } from '../travel/checked-course.js';
import type { Course } from '../travel/course.js';
import { checkPlan, SEQUENCE_RULES, type Next, type Plan, type Repeat } from '../travel/plan.js';
import type { Path } from '../path/types.js';
import type { Distance } from '../types.js';
import type { Road } from './road.js';

/** Names a mover in a crowd. `1` and `'1'` are different movers. */
export type MoverId = string | number;

/** Sends a mover along a path, and adds it to the crowd if it is new. */
export interface PathOrder<Id extends MoverId = MoverId, Line extends Course = Path> {
  /** Which mover. */
  id: Id;
  /** Where it is to go: a path, or any flat course. */
  path: Line;
  /** Units per second, from now on, even if the path must wait. Default: as it was, or 220. */
  speed?: number | undefined;
  /** Where on the path to start. Default: 0. */
  from?: Distance | undefined;
  /** Where on the path to end. Default: its end. */
  to?: Distance | undefined;
  /** As in `arcLength`. Default: no repeat. */
  repeat?: Repeat | undefined;
  /** With `repeat`, the number of laps in all. Default: no end. */
  times?: number | undefined;
  /** As in `arcLength`. Default: `'queue'`, or `'continue'` with `repeat`. */
  next?: Next | undefined;
  /**
   * Milliseconds to stand at the start, from when this path's turn comes. A pause or a hold stops
   * the count. A path that takes over by `'continue'` or `'keepProgress'` has no delay. Default: 0.
   */
  delay?: number | undefined;
  /** With `'loop'`, a negative speed carries on through the start. Default: false. */
  backThroughStart?: boolean | undefined;
  /** With `'pingPong'`, the mover comes back without turning round. Default: false. */
  tailFirst?: boolean | undefined;
  /** As in a `SeekOrder`, on whichever path the mover is on after this order. */
  seek?: Distance | undefined;
  /** As in a `HoldOrder`. If it is left out, any hold stays. */
  holdAt?: Distance | undefined;
}

/** Changes the speed of a mover. It is ignored if the mover is not in the crowd. */
export interface SpeedOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /** Units per second. 0 pauses, and a negative speed backs up, even after arrival. */
  speed: number;
}

/** Makes a mover jump along its path. It is ignored if the mover is not in the crowd. */
export interface SeekOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /** Where to stand, in the present lap. The waypoints between are not passed. */
  seek: Distance;
}

/** Sets or lifts the place where a mover must stop. It is ignored if the mover is not in the crowd. */
export interface HoldOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /**
   * The mover stops when it reaches this distance, from either side, in any lap and on any path,
   * and stands until `undefined` releases it. Another distance, a seek or a restart also frees it.
   */
  holdAt: Distance | undefined;
}

/** Takes a mover out of the crowd, if it is there. */
export interface RemoveOrder<Id extends MoverId = MoverId> {
  /** Which mover. */
  id: Id;
  /** Marks the order as a removal. */
  remove: true;
}

/** An instruction for one mover in a crowd. `Line` is the type of its path. */
export type Order<Id extends MoverId = MoverId, Line extends Course = Path> =
  PathOrder<Id, Line> | SpeedOrder<Id> | SeekOrder<Id> | HoldOrder<Id> | RemoveOrder<Id>;

export type Orders<Id extends MoverId> = Order<Id, Course> | readonly Order<Id, Course>[];

/** A course and how to travel it. Until it is begun, `course` is what keeps its path alive. */
export interface Leg {
  course: CheckedCourse;
  road: Road;
  plan: Plan;
}

/** An order that can no longer fail. */
export interface CheckedOrder<Id> {
  id: Id;
  remove: boolean;
  leg: Leg | undefined;
  speed: number | undefined;
  seek: Distance | undefined;
  changesHold: boolean;
  holdAt: Distance | undefined;
}

/** Finds or makes the road of a course, which is called `name` if it is refused. */
export type RoadFinder = (name: string, course: CheckedCourse) => Road;

type AnyOrder<Id extends MoverId> = PathOrder<Id, Course> & Partial<RemoveOrder<Id>>;

const CHANGE_RULES: Rules = { speed: checkNumber, seek: checkDistance, holdAt: checkDistance };
const PLAN_RULES: Rules = {
  from: checkDistance,
  to: checkDistance,
  backThroughStart: checkBoolean,
  ...SEQUENCE_RULES,
};

/** The fields of a kind of order. They are checked later, by names that say which order it is. */
function fields(...names: string[]): Rules {
  return Object.fromEntries(['id', ...names].map((name) => [name, checkedLater]));
}
const REMOVAL = fields('remove');
const CHANGE = fields(...Object.keys(CHANGE_RULES));
const ANY_ORDER = fields('path', ...Object.keys({ ...CHANGE_RULES, ...PLAN_RULES }), 'remove');

export function readOrders<Id extends MoverId>(
  input: Orders<Id>,
  roadOf: RoadFinder,
): CheckedOrder<Id>[] {
  if (!Array.isArray(input)) return [readOrder('order', input as AnyOrder<Id>, roadOf)];
  const orders = checkList('orders', input, 0, 2 * MAX_COUNT);
  return orders.map((order, index) => readOrder(`orders[${index}]`, order, roadOf));
}

function readOrder<Id extends MoverId>(
  name: string,
  order: AnyOrder<Id>,
  roadOf: RoadFinder,
): CheckedOrder<Id> {
  const { id, speed, seek, holdAt, remove } = checkOptions(name, order, ANY_ORDER);
  const isId = typeof id === 'string' || Number.isFinite(id);
  if (!isId) fail(`${name}.id`, 'a string or a number', id);
  checkFields(name, { speed, seek, holdAt }, CHANGE_RULES);

  const changesHold = 'holdAt' in order;
  const changesAnything = changesHold || speed !== undefined || seek !== undefined;
  let leg: Leg | undefined;
  if (remove !== undefined) {
    if (remove !== true) fail(`${name}.remove`, 'true', remove);
    checkOptions(`${name}, a removal,`, order, REMOVAL);
  } else if ('path' in order || !changesAnything) {
    leg = readLeg(name, order, roadOf);
  } else {
    checkOptions(`${name}, which has no path,`, order, CHANGE);
  }
  return { id, remove: remove === true, leg, speed, seek, changesHold, holdAt };
}

function readLeg(name: string, order: PathOrder<MoverId, Course>, roadOf: RoadFinder): Leg {
  const { from, to, repeat, times, next, delay, backThroughStart, tailFirst } = order;
  const plan = { from, to, repeat, times, next, delay, backThroughStart, tailFirst };
  checkFields(name, plan, PLAN_RULES);
  checkPlan(plan, `${name}.`);
  const course = checkCourse(`${name}.path`, order.path);
  return { course, road: roadOf(`${name}.path`, course), plan };
}

function checkFields(name: string, values: Record<string, unknown>, rules: Rules): void {
  for (const key in values) {
    if (values[key] !== undefined) rules[key](`${name}.${key}`, values[key]);
  }
}
