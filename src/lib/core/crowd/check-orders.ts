import { checkBoolean, checkDistance, checkList, checkNumber, isObject } from '../check.js';
import { fail } from '../errors.js';
import { MAX_COUNT } from '../limits.js';
import { checkedLater, checkOptions, type Rules } from '../options.js';
import { checkPlan, SEQUENCE_RULES } from '../travel/plan.js';
import type { AnyOrder, MoverId, Orders } from './orders.js';
import type { Roads } from './road.js';

/** The fields of a kind of order. They are checked later, by names that say which order it is. */
function fields(...names: string[]): Rules {
  return Object.fromEntries(['id', ...names].map((name) => [name, checkedLater]));
}
const CHANGES = ['speed', 'seek', 'holdAt'];
const PLAN = ['from', 'to', 'backThroughStart', ...Object.keys(SEQUENCE_RULES)];
const REMOVAL = fields('remove');
const CHANGE = fields(...CHANGES);
const ANY_ORDER = fields('path', ...CHANGES, ...PLAN, 'remove');

/** Returns the orders as a list, none of which can fail. */
export function checkOrders<Id extends MoverId>(input: Orders<Id>, roads: Roads): AnyOrder<Id>[] {
  const isList = Array.isArray(input);
  const orders: AnyOrder<Id>[] = isList ? checkList('orders', input, 0, 2 * MAX_COUNT) : [input];
  orders.forEach((order, index) => {
    try {
      checkOrder(order, '', roads);
    } catch (error) {
      // To name every field of every order would take longer than to check it.
      checkOrder(order, isList ? `orders[${index}].` : 'order.', roads);
      throw error;
    }
  });
  return orders;
}

function checkOrder(order: AnyOrder, prefix: string, roads: Roads): void {
  checkFields(order, prefix, '', ANY_ORDER);
  const { id, speed, seek, holdAt, remove } = order;
  const isId = typeof id === 'string' || Number.isFinite(id);
  if (!isId) fail(`${prefix}id`, 'a string or a number', id);
  if (remove !== undefined) {
    if (remove !== true) fail(`${prefix}remove`, 'true', remove);
    return checkFields(order, prefix, ', a removal,', REMOVAL);
  }

  if (speed !== undefined) checkNumber(`${prefix}speed`, speed);
  if (seek !== undefined) checkDistance(`${prefix}seek`, seek);
  if (holdAt !== undefined) checkDistance(`${prefix}holdAt`, holdAt);
  const changesSomething = speed !== undefined || seek !== undefined || 'holdAt' in order;
  if (changesSomething && !('path' in order)) {
    return checkFields(order, prefix, ', which has no path,', CHANGE);
  }
  checkJourney(order, prefix);
  roads.of(order.path, `${prefix}path`);
}

function checkJourney(order: AnyOrder, prefix: string): void {
  const { from, to, repeat, times, next, delay, tailFirst, backThroughStart } = order;
  if (from !== undefined) checkDistance(`${prefix}from`, from);
  if (to !== undefined) checkDistance(`${prefix}to`, to);
  if (repeat !== undefined) SEQUENCE_RULES.repeat(`${prefix}repeat`, repeat);
  if (times !== undefined) SEQUENCE_RULES.times(`${prefix}times`, times);
  if (next !== undefined) SEQUENCE_RULES.next(`${prefix}next`, next);
  if (delay !== undefined) SEQUENCE_RULES.delay(`${prefix}delay`, delay);
  if (tailFirst !== undefined) checkBoolean(`${prefix}tailFirst`, tailFirst);
  if (backThroughStart !== undefined) checkBoolean(`${prefix}backThroughStart`, backThroughStart);
  checkPlan(order, prefix);
}

/** Leaves a doubtful order to `checkOptions`, which is too slow to see each of a million. */
function checkFields(order: AnyOrder, prefix: string, kind: string, known: Rules): void {
  let isPlain = isObject(order) && order.id !== undefined;
  for (const name in order) isPlain &&= known[name] === checkedLater;
  if (!isPlain) checkOptions(prefix.slice(0, -1) + kind, order, known);
}
