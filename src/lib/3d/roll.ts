import { monotoneAt } from '../core/monotone.js';
import { shorterWay, TAU } from '../core/numbers.js';
import type { Mark3 } from './input.js';
import type { Line } from './line.js';

/**
 * The roll at any distance: a monotone cubic through those of the marks, which never overshoots one.
 * There is none if no mark is rolled.
 */
export function rollAlong(
  line: Line,
  marks: readonly Mark3[],
): ((distance: number) => number) | undefined {
  if (!marks.some(({ roll = 0 }) => roll !== 0)) return undefined;

  // Marks in one place share a roll: the last that is given.
  const given = new Map<number, number | undefined>();
  for (const { joint, roll } of marks) {
    const distance = line.joints[joint];
    const place = line.closed && distance === line.length ? 0 : distance;
    given.set(place, roll ?? given.get(place));
  }
  const distances = [...given.keys()];
  const rolls: number[] = [];
  for (const roll of given.values()) rolls.push(roll ?? nearestTurn(0, rolls.at(-1) ?? 0));

  if (line.closed && distances.length > 1) {
    // The laps on either side give the seam its slope. Whole turns are not undone on the way to it.
    const last = rolls.length - 1;
    const turns = nearestTurn(rolls[0], rolls[last]) - rolls[0];
    distances.push(line.length, line.length + distances[1]);
    rolls.push(rolls[0] + turns, rolls[1] + turns);
    distances.unshift(distances[last] - line.length);
    rolls.unshift(rolls[last] - turns);
  }
  return (distance) => monotoneAt(distances, rolls, distance).value;
}

/** An angle, give or take the whole turns that bring it closest to another. */
function nearestTurn(angle: number, near: number): number {
  return near + shorterWay(angle - near, TAU);
}
