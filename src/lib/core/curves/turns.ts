import { magnitude, modulo, TAU, wrapAngle } from '../numbers.js';
import type { Point, Pose } from '../types.js';

/** What rounding may cost a turn, as a share of the numbers that go into it. */
const ROUNDING = 1e-12;

/** A stretch of a flight: straight, or at the tightest turn toward increasing (1) or decreasing heading. */
export interface Leg {
  turn: number;
  length: number;
}

/** Where a mover is after `distance` on a leg that starts at `from`. */
export function poseOnLeg(from: Pose, turn: number, radius: number, distance: number): Pose {
  const half = turn === 0 ? 0 : distance / radius / 2;
  const chord = turn === 0 ? distance : 2 * radius * Math.sin(half);
  return {
    x: from.x + chord * Math.cos(from.heading + turn * half),
    y: from.y + chord * Math.sin(from.heading + turn * half),
    heading: wrapAngle(from.heading + 2 * turn * half),
  };
}

/** How far rounding may have moved these points. Closer than this, two circles touch. */
export function slackOf(from: Point, to: Point, radius: number): number {
  return ROUNDING * (radius + magnitude(from.x, from.y) + magnitude(to.x, to.y));
}

/** A target as a mover sees it. */
export interface Sighting {
  ahead: number;
  /** The short way to turn toward it. */
  turn: number;
  /** How far it lies to that side: never negative. */
  aside: number;
  /** How far it lies inside the turning circle on that side: negative if it is outside. */
  depth: number;
}

export function sight(from: Pose, target: Point, radius: number): Sighting {
  const cos = Math.cos(from.heading);
  const sin = Math.sin(from.heading);
  const ahead = (target.x - from.x) * cos + (target.y - from.y) * sin;
  const right = (target.y - from.y) * cos - (target.x - from.x) * sin;
  const aside = Math.abs(right);
  return {
    ahead,
    turn: right < 0 ? -1 : 1,
    aside,
    depth: radius - magnitude(ahead, radius - aside),
  };
}

/**
 * The shortest way to a point, at any heading. A target no more than `slack` inside the turning
 * circle counts as on it, and the legs then end abreast of it.
 */
export function legsToPoint(from: Pose, target: Point, radius: number, slack: number): Leg[] {
  const { ahead, turn, aside, depth } = sight(from, target, radius);
  if (depth <= slack) {
    const straight = Math.sqrt(Math.max(0, ahead * ahead + aside * (aside - 2 * radius)));
    const angle = Math.atan2(ahead, radius - aside) - Math.atan2(straight, radius);
    // Only a target behind needs more than half a turn, so rounding cannot add a circle.
    return [
      { turn, length: radius * (ahead < 0 ? angle + TAU : Math.max(0, angle)) },
      { turn: 0, length: straight },
    ];
  }

  // Turn away until the other circle, rolling round this one, passes through the target.
  const reach = magnitude(ahead, aside + radius) / radius;
  const roll = Math.acos(Math.min(1, (3 + reach * reach) / (4 * reach)));
  const away = Math.max(0, Math.atan2(ahead, aside + radius) + roll);
  const bearing = Math.atan2(
    ahead - 2 * radius * Math.sin(away),
    radius * (2 * Math.cos(away) - 1) - aside,
  );
  return [
    { turn: -turn, length: radius * away },
    { turn, length: radius * modulo(bearing + away, TAU) },
  ];
}
