import { carryUp, PARALLEL } from '../core/space/orientation.js';
import { reorient, type Oriented } from '../core/space/pose.js';
import { across, lengthOf, subtract, unit, type Vector } from '../core/space/vector.js';
import { directionOf } from './input.js';

/** A copy of a pose that faces a place, as upright as it can be. On that place, it faces as it did. */
export function lookingAt<P extends Oriented>(pose: P, target: Vector): P {
  const forward = directionOf(subtract(target, pose)) ?? pose.forward;
  const skyward = across(pose.worldUp ?? pose.up, forward);
  // Straight up or down no roll is more level than another, so it only tips from how it stood.
  const isVertical = lengthOf(skyward) < PARALLEL;
  return reorient(pose, forward, isVertical ? carryUp(pose, forward) : unit(skyward));
}
