import {
  checkAim,
  checkNonNegative,
  checkPositive,
  checkStart,
  oneOf,
  orInfinity,
} from '../check.js';
import { checkedLater, checkOptions, type Rules } from '../options.js';
import { fail } from '../errors.js';
import { gapBetween } from '../numbers.js';
import { lineCubic, type Cubic } from '../path/cubic.js';
import type { Path, PathOptions } from '../path/types.js';
import { isInSpace, refuseSpace } from '../pose-kind.js';
import type { Point, Pose, PoseLike } from '../types.js';
import { measureSketch, type Arc } from './arc.js';
import { legsToPose } from './dubins.js';
import { PATH_RULES } from './options.js';
import { legsToPoint, poseOnLeg, sight, slackOf, type Leg } from './turns.js';

/** The options of `turnPath`. */
export interface TurnOptions extends PathOptions {
  /** The radius of the tightest turn: the speed divided by the turn rate. */
  turnRadius: number;
  /** Cuts the path to this length, such as one turn's budget in a game. Default: no limit. */
  maxLength?: number | undefined;
  /**
   * What to do about a target, without a heading, inside the turning circle. `'swingWide'` turns
   * away first and reaches it. `'turnToward'` spends `maxLength` turning toward it. Default:
   * `'swingWide'`.
   */
  nearTargets?: 'swingWide' | 'turnToward' | undefined;
}

/**
 * The shortest path to a target for a unit that cannot turn tighter than a radius.
 *
 * It turns the short way at the limit and then goes straight. If the target has a `heading`, it is
 * the Dubins path that arrives facing that way. Its waypoints are its two ends.
 *
 * @example
 * ```ts
 * import { turnPath } from 'wayline';
 *
 * const plane = { x: 0, y: 0, heading: 0 };
 * const thisTurn = turnPath(plane, [40, 200], { turnRadius: 60, maxLength: 150 });
 * const steps = thisTurn.sample({ count: 31 }); // the start and 30 equal steps
 * ```
 *
 * @param from - Where the unit is. Without a heading it faces along +x.
 */
export function turnPath(from: PoseLike, target: PoseLike, options: TurnOptions): Path<never> {
  checkTurnOptions('turnPath', options);
  return planTurn(checkStart('from', from), target, options).path;
}

/** Gives the end pose too, worked out exactly: a short last leg holds its heading only roughly. */
export function planTurn(
  start: Pose,
  target: PoseLike,
  options: TurnOptions,
): { path: Path<never>; end: Pose } {
  const { turnRadius: radius, maxLength = Infinity, nearTargets, tolerance } = options;
  const { heading, ...goal } = checkAim('target', target);
  if (isInSpace(target as Point)) refuseSpace('A turn', 'Map the target to { x, y } first.');
  const slack = slackOf(start, goal, radius);

  let legs: Leg[] = [];
  let reaches = true;
  if (heading !== undefined) {
    legs = legsToPose(start, { ...goal, heading }, radius);
  } else if (gapBetween(start, goal) > slack) {
    const { turn, depth } = sight(start, goal, radius);
    reaches = nearTargets !== 'turnToward' || depth <= slack;
    legs = reaches ? legsToPoint(start, goal, radius, slack) : [{ turn, length: maxLength }];
  }

  const flown: Leg[] = [];
  let budget = maxLength;
  for (const { turn, length } of legs) {
    if (length > budget + slack) reaches = false;
    const spent = Math.min(length, budget);
    if (spent > slack) flown.push({ turn, length: spent });
    budget -= spent;
  }

  const strokes: (Cubic | Arc)[] = [];
  let end = start;
  for (const leg of flown) {
    const legStart = end;
    const endsOnGoal = reaches && leg === flown.at(-1);
    end = poseOnLeg(legStart, leg.turn, radius, leg.length);
    if (endsOnGoal) end = { ...goal, heading: heading ?? end.heading };
    strokes.push(strokeOf(legStart, end, leg, radius));
  }
  if (strokes.length === 0) strokes.push(lineCubic(start, start));
  const marks = [start, end].map(({ x, y }, index) => ({ x, y, joint: index * strokes.length }));
  const sketch = { strokes, marks, closed: false, heading: start.heading };
  return { path: measureSketch(sketch, tolerance), end };
}

export function checkTurnOptions(owner: string, options: TurnOptions, more: Rules = {}): void {
  const {
    turnRadius,
    maxLength = Infinity,
    nearTargets,
  } = checkOptions(owner, options, {
    ...more,
    turnRadius: checkedLater,
    maxLength: orInfinity(checkNonNegative),
    nearTargets: oneOf('swingWide', 'turnToward'),
    ...PATH_RULES,
  });
  checkPositive('turnRadius', turnRadius);
  if (nearTargets === 'turnToward' && maxLength === Infinity) {
    fail('maxLength', "finite with nearTargets: 'turnToward'", options.maxLength);
  }
}

function strokeOf(from: Pose, to: Point, { turn, length }: Leg, radius: number): Cubic | Arc {
  if (turn === 0) return lineCubic(from, to);
  return {
    from,
    to,
    major: { x: radius, y: 0 },
    minor: { x: 0, y: radius },
    angle: from.heading - (turn * Math.PI) / 2,
    sweep: (turn * length) / radius,
  };
}
