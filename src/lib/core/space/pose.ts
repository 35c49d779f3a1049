import { lerp, shorterWay, TAU, turnRound, wrapAngle } from '../numbers.js';
import type { Pose } from '../types.js';
import {
  carryUp,
  groundOf,
  headingOver,
  PARALLEL,
  quaternionOf,
  rightOf,
  rollTo,
  rollUp,
  zAxisOf,
  type Orientation,
  type Quaternion,
} from './orientation.js';
import {
  across,
  addScaled,
  angleBetween,
  copyOf,
  dot,
  lengthOf,
  lerpVector,
  negate,
  scale,
  unit,
  type Vector,
} from './vector.js';

/** A place and an orientation in space. */
export interface Pose3 extends Pose, Vector, Orientation {
  /** The coordinate along x. */
  x: number;
  /** The coordinate along y, which is up unless the curve says otherwise. */
  y: number;
  /**
   * The direction over the ground, in (-π, π]. 0 points along +x. Positive turns toward +z where y is
   * up, and toward +y where z is up.
   */
  heading: number;
  /** Turns +z to `forward` and +y to `up`, as three.js and glTF models expect. */
  quaternion: Quaternion;
  /**
   * How sharply the line bends to the mover's right, before any roll, in radians per unit of distance.
   * It is eased where a spline's curvature jumps, so that `bank` leans smoothly.
   */
  bend: number;
  /** The world's up as a unit vector, which says what ground `heading` is measured over. */
  worldUp: Vector;
}

/** What is needed to turn a pose. One from an app's own course may lack the other fields. */
export type Oriented = Pose & Vector & Orientation & Partial<Pose3>;

/** Whether the quaternion turns -z to `forward`, as a camera's does. */
export function looksAlongMinusZ({ quaternion, forward }: Oriented): boolean {
  return quaternion !== undefined && dot(zAxisOf(quaternion), forward) < 0;
}

/**
 * A copy of a pose that faces a new way, and shares no vector with it. Its quaternion keeps its
 * convention. Without a `worldUp` there is no telling the heading, and so that stays.
 */
export function reorient<P extends Oriented>(pose: P, forward: Vector, up: Vector): P {
  const turned = { ...pose, forward: copyOf(forward), up: copyOf(up) };
  if (pose.quaternion) {
    turned.quaternion = quaternionOf(looksAlongMinusZ(pose) ? negate(forward) : forward, up);
  }
  if (pose.worldUp) {
    turned.worldUp = copyOf(pose.worldUp);
    turned.heading = headingOver(groundOf(pose.worldUp), forward, up);
  }
  return turned;
}

/** A copy of a pose at a new place, which shares no vector with it. */
export function moveTo<P extends Oriented>(pose: P, { x, y, z }: Vector): P {
  const moved = { ...pose, x, y, z, forward: copyOf(pose.forward), up: copyOf(pose.up) };
  if (pose.quaternion) moved.quaternion = [...pose.quaternion];
  if (pose.worldUp) moved.worldUp = copyOf(pose.worldUp);
  return moved;
}

/** The pose, facing the other way with the same `up`. */
export function turnRoundInSpace<P extends Oriented>(pose: P): P {
  const turned = reorient(pose, negate(pose.forward), pose.up);
  turned.heading = turnRound(pose.heading);
  if (pose.bend) turned.bend = -pose.bend;
  return turned;
}

/** The pose part of the way from one to another. Fields that it does not know are those of `to`. */
export function poseBetween<P extends Oriented>(from: Oriented, to: P, share: number): P {
  const forward = directionBetween(from, to.forward, share);
  const carried = { forward, up: carryUp(from, forward) };
  const roll = rollTo({ forward: to.forward, up: carryUp(from, to.forward) }, to.up);
  const heading = wrapAngle(from.heading + share * shorterWay(to.heading - from.heading, TAU));
  const placed = { ...to, ...lerpVector(from, to, share), heading };
  if (from.bend !== undefined && to.bend !== undefined)
    placed.bend = lerp(from.bend, to.bend, share);
  return reorient(placed, forward, rollUp(carried, share * roll));
}

/** Turns evenly toward a direction. Right round, it goes by the mover's right. */
function directionBetween(from: Orientation, to: Vector, share: number): Vector {
  const angle = share * angleBetween(from.forward, to);
  const aside = across(to, from.forward);
  const toward = lengthOf(aside) < PARALLEL ? rightOf(from) : unit(aside);
  return addScaled(scale(from.forward, Math.cos(angle)), toward, Math.sin(angle));
}
