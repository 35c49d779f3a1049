import { isObject, type Check } from './check.js';
import { fail, WaylineError } from './errors.js';

/** The options that a function takes, each with its check. */
export type Rules = Record<string, Check<unknown>>;

/** The rule for an option that is checked where it is read, as required and live ones are. */
export const checkedLater: Check<unknown> = (_, value) => value;

/** Refuses an option that `owner` has no rule for, or that is given and breaks its rule. */
export function checkOptions<T extends object>(owner: string, options: T, rules: Rules): T {
  // `pipe` hands its stream to an operator that was never called.
  if (!isObject(options) || Array.isArray(options) || 'subscribe' in options) {
    fail(`${owner}: options`, 'an object', options);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) refuseOption(owner, name, Object.keys(rules));
    if (value !== undefined) rules[name](name, value);
  }
  return options;
}

function refuseOption(owner: string, name: string, known: string[]): never {
  const nearest = nearestName(name, known);
  const suggestion = nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
  const message = `${owner} has no option "${name}".${suggestion} It takes ${known.join(', ')}.`;
  throw new WaylineError('unknown-option', message);
}

/** The known name that takes the fewest edits to reach, of those that look at all like it. */
function nearestName(name: string, known: string[]): string | undefined {
  let nearest: string | undefined;
  let fewest = Infinity;
  for (const candidate of known) {
    const edits = editsBetween(name.toLowerCase(), candidate.toLowerCase());
    const startsAlike = candidate.slice(0, 3) === name.slice(0, 3);
    const isClose = startsAlike || edits <= Math.ceil(name.length / 3);
    if (isClose && edits < fewest) {
      nearest = candidate;
      fewest = edits;
    }
  }
  return nearest;
}

/** Levenshtein's distance: the fewest letters to add, drop or change. */
function editsBetween(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (const letter of from) {
    const row = [above[0] + 1];
    for (let column = 0; column < to.length; column++) {
      const changed = above[column] + (letter === to[column] ? 0 : 1);
      row.push(Math.min(changed, above[column + 1] + 1, row[column] + 1));
    }
    above = row;
  }
  return above[to.length];
}
