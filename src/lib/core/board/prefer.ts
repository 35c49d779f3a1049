import { isObject } from '../check.js';
import { describe, fail, WaylineError } from '../errors.js';
import { isIndex, type Graph } from './graph.js';
import type { Prefer, Preferences } from './types.js';

/** The board that each set of preferences was last found to fit, so that a step stays cheap. */
const fitted = new WeakMap<object, Graph<unknown>>();

/** Refuses a preference that could never be followed, whether or not a car gets there. */
export function checkPrefer(graph: Graph<unknown>, prefer: unknown): void {
  if (typeof prefer === 'function') return;
  if (!isObject(prefer) || 'subscribe' in prefer || 'then' in prefer) {
    fail('prefer', 'a map from branch to segment, or a function that gives the choice', prefer);
  }
  if (fitted.get(prefer) === graph) return;

  const { exits } = graph;
  const entries = isMap(prefer) ? [...prefer] : Object.entries(prefer).map(numberKey);
  for (const [key, choice] of entries) {
    if (!isIndex(key, exits.length)) {
      const message = `prefer names branch ${describe(key)}, but the board has branches 0 to ${exits.length - 1}.`;
      throw new WaylineError('invalid-choice', message);
    }
    // JSON writes the holes of an array as null.
    if (choice !== undefined && choice !== null) checkExit(key, exits[key], choice);
  }
  // Not the default, which is a fresh empty object on every step.
  if (entries.length) fitted.set(prefer, graph);
}

export function checkExit(idx: number, exits: readonly number[], choice: unknown): number {
  if (exits.includes(choice as number)) return choice as number;
  const expected = exits.length
    ? `one of its exits, segment ${exits.slice(0, 12).join(' or ')}`
    : 'left out, as it has no exits';
  return fail(`The choice at branch ${idx}`, expected, choice, 'invalid-choice');
}

/** The segment to leave a branch by; `undefined` if `prefer` leaves it open. */
export function chooseExit(
  graph: Graph<unknown>,
  idx: number,
  stepsLeft: number,
  prefer: Prefer,
): number | undefined {
  const exits = graph.exits[idx];
  if (typeof prefer !== 'function') return checkExit(idx, exits, lookUp(prefer, idx) ?? exits[0]);
  if (exits.length === 1) return exits[0];
  const choice = prefer({ kind: 'branch', idx, exits: [...exits], stepsLeft });
  return choice === undefined ? undefined : checkExit(idx, exits, choice);
}

function lookUp(preferences: Preferences, idx: number): number | undefined {
  return isMap(preferences) ? preferences.get(idx) : preferences[idx];
}

/** By its shape, since a map may come from another realm. */
function isMap(value: object): value is ReadonlyMap<number, number> {
  return 'get' in value && typeof value.get === 'function' && Symbol.iterator in value;
}

function numberKey([key, value]: [string, unknown]): [key: string | number, value: unknown] {
  return [`${Number(key)}` === key ? Number(key) : key, value];
}
