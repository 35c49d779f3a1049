import { checkAim, checkPoint, isNumber } from '../check.js';
import { hasHeight, isPaced, refuseGlobe } from '../pose-kind.js';
import type { Vector } from '../space/vector.js';
import type { Point, PoseLike } from '../types.js';
import { isOriented, sampleOf, type Sample } from './sample.js';

/** A place on a head's way. A number that the head does not give is NaN. */
export interface Mark extends Point {
  z: number;
  /** How far along the course it is. */
  distance: number;
}

/** One position of a head, checked. */
export interface Head extends Mark {
  /** Without a height, its `z` is 0. */
  hasHeight: boolean;
  heading: number | undefined;
  /** The unit vector that it faces along, in space. */
  forward: Vector | undefined;
  isPaced: boolean;
  speed: number;
  travelled: number;
  progress: number;
  lap: number;
  arrived: boolean;
  jumped: boolean;
  passed: readonly Mark[];
  sample: Sample | undefined;
}

const NOTHING_PASSED: readonly Mark[] = [];

export function readHead(owner: string, value: PoseLike): Head {
  const { x, y, heading } = checkAim('head', value);
  const point = value as Point;
  refuseGlobe(owner, point);
  const { distance, speed, travelled, progress, lap, arrived, jumped, passed } =
    value as Partial<Sample>;
  const sample = sampleOf(point);
  const hasPassed = Array.isArray(passed) && passed.length > 0;
  return {
    x,
    y,
    z: hasHeight(point) ? point.z : 0,
    hasHeight: hasHeight(point),
    distance: numberOrNaN(distance),
    heading,
    forward: sample && isOriented(sample) ? sample.forward : undefined,
    isPaced: isPaced(point),
    speed: numberOrNaN(speed),
    travelled: numberOrNaN(travelled),
    progress: numberOrNaN(progress),
    lap: numberOrNaN(lap),
    arrived: arrived === true,
    jumped: jumped === true,
    passed: hasPassed ? Array.from(passed, readMark) : NOTHING_PASSED,
    sample,
  };
}

function readMark(waypoint: unknown, index: number): Mark {
  const { x, y } = checkPoint('head.passed', waypoint, index);
  const { z, distance } = waypoint as Partial<Mark>;
  return { x, y, z: numberOrNaN(z), distance: numberOrNaN(distance) };
}

function numberOrNaN(value: unknown): number {
  return isNumber(value) ? value : NaN;
}

/** The unit vector that a head faces along, if it says. */
export function noseOf({ forward, heading }: Head): Vector | undefined {
  if (forward || heading === undefined) return forward;
  return { x: Math.cos(heading), y: Math.sin(heading), z: 0 };
}
