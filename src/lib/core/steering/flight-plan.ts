import { legsToPoint, poseOnLeg, sight, slackOf, type Leg } from '../curves/turns.js';
import { MAX_NUMBER } from '../limits.js';
import { magnitude, modulo, TAU } from '../numbers.js';
import type { Point, Pose } from '../types.js';

export const STRAIGHT_ON: Leg = { turn: 0, length: Infinity };

/** It aims this share of the way inside its reach, so that rounding cannot leave it outside. */
export const MARGIN = 1e-9;

/** Whether a turning circle is small enough to work with. */
export function canTurn(radius: number): boolean {
  return radius < MAX_NUMBER;
}

/** The legs to a target, cut short where they first come `within` reach of it. */
export function planFlight(from: Pose, target: Point, radius: number, within: number): Leg[] {
  const turns = canTurn(radius);
  const slack = slackOf(from, target, turns ? radius : 0);
  const reach = Math.max(0, within * (1 - MARGIN) - 2 * slack);
  const legs = turns ? legsToPoint(from, target, radius, reach + slack) : [STRAIGHT_ON];
  if (turns && reach === 0) return legs;

  let start = from;
  for (const [index, { turn, length }] of legs.entries()) {
    const entry =
      turn === 0
        ? entryOnLine(start, target, reach + slack)
        : entryOnArc(start, target, turn * radius, reach);
    if (entry <= length) return [...legs.slice(0, index), { turn, length: entry }];
    if (turns) start = poseOnLeg(start, turn, radius, length);
  }
  return legs;
}

/** How far along a straight it first comes within `reach` of the target; NaN if it never does. */
function entryOnLine(from: Pose, target: Point, reach: number): number {
  const { ahead, aside } = sight(from, target, 0);
  return ahead < 0 ? NaN : Math.max(0, ahead - Math.sqrt(reach * reach - aside * aside));
}

/** The same on a circle, whose radius is negative if the heading decreases. */
function entryOnArc(from: Pose, target: Point, signedRadius: number, reach: number): number {
  const radius = Math.abs(signedRadius);
  const { ahead, turn, aside } = sight(from, target, radius);
  const inward = radius - turn * Math.sign(signedRadius) * aside;
  const fromCentre = magnitude(ahead, inward);
  // The cosine rule in its half-angle form, which keeps its digits for a small reach.
  const sine = Math.sqrt((reach ** 2 - (radius - fromCentre) ** 2) / (4 * radius * fromCentre));
  return radius * Math.max(0, modulo(Math.atan2(ahead, inward), TAU) - 2 * Math.asin(sine));
}
