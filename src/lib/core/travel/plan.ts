import {
  checkBoolean,
  checkCount,
  checkDistance,
  checkNonNegative,
  oneOf,
  orInfinity,
} from '../check.js';
import { fail } from '../errors.js';
import { MAX_NUMBER } from '../limits.js';
import type { Rules } from '../options.js';
import type { Distance } from '../types.js';

/** What a mover does at the end: start again, or turn round and come back. */
export type Repeat = 'loop' | 'pingPong';

/** What a new path does: wait its turn, or take over from its start or at the distance reached. */
export type Next = 'queue' | 'restart' | 'continue';

/**
 * Every choice of `next`: those of `Next`, and taking over at the share of the lap reached or between
 * the same two waypoints.
 */
export type NextChoice = 'queue' | 'restart' | 'continue' | 'keepProgress' | 'keepPlace';

/** The ways in which a mover carries on along a changed path. */
export type TakeOver = Exclude<NextChoice, 'queue' | 'restart'>;

export function takesOver(next: NextChoice): next is TakeOver {
  return next !== 'queue' && next !== 'restart';
}

/** How courses are to be travelled, at whatever pace. `arcLength` documents each option. */
export interface Plan {
  from?: Distance | undefined;
  to?: Distance | undefined;
  repeat?: Repeat | undefined;
  times?: number | undefined;
  next?: NextChoice | undefined;
  tailFirst?: boolean | undefined;
  backThroughStart?: boolean | undefined;
  overshoot?: boolean | undefined;
  wheelbase?: number | undefined;
  delay?: number | undefined;
}

/** The options that say which stretch of a course is travelled, and how the mover sits on it. */
export const STRETCH_RULES: Rules = {
  from: checkDistance,
  to: checkDistance,
  wheelbase: checkNonNegative,
};

/** The options that say what follows what, for a mover that has a clock. */
export const SEQUENCE_RULES: Rules = {
  repeat: /* @__PURE__ */ oneOf('loop', 'pingPong'),
  times: /* @__PURE__ */ orInfinity((name, value) => checkCount(name, value, 1, MAX_NUMBER)),
  tailFirst: checkBoolean,
  next: /* @__PURE__ */ oneOf('queue', 'restart', 'continue', 'keepProgress', 'keepPlace'),
  delay: checkNonNegative,
};

/** Refuses options that mean nothing without another. `prefix` goes before a name in the error. */
export function checkPlan(plan: Plan, prefix: string = ''): void {
  const { repeat, times, tailFirst, backThroughStart } = plan;
  const name = `${prefix}repeat`;
  if (times !== undefined && !repeat) fail(name, 'given with times', repeat);
  if (tailFirst && repeat !== 'pingPong') fail(name, "'pingPong' with tailFirst", repeat);
  if (backThroughStart && repeat !== 'loop') fail(name, "'loop' with backThroughStart", repeat);
}

export function nextOf({ next, repeat }: Plan): NextChoice {
  return next ?? (repeat ? 'continue' : 'queue');
}

/** How many laps are to be made. */
export function timesOf({ times, repeat }: Plan): number {
  return times ?? (repeat ? Infinity : 1);
}
