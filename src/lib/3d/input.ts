import { checkList, checkNumber, isNumber, isObject, oneOf } from '../core/check.js';
import { CURVE_RULES } from '../core/curves/options.js';
import { fail } from '../core/errors.js';
import { MAX_POINTS } from '../core/limits.js';
import type { Rules } from '../core/options.js';
import { readMarks, type Mark, type PathPoint } from '../core/path/outline.js';
import { unit, type Vector } from '../core/space/vector.js';
import type { PathPoint3 } from './types.js';

/** A waypoint in space before its distance is known. */
export interface Mark3<D = unknown> extends Mark<D> {
  z: number;
  roll?: number;
}

export const ORIENT_RULES: Rules = {
  up: checkDirection,
  orient: /* @__PURE__ */ oneOf('upright', 'transport'),
};

export const CURVE3_RULES: Rules = { ...CURVE_RULES, ...ORIENT_RULES };

/** Reads either form of a vector into a fresh `{ x, y, z }`. With `index`, it is an entry of `name`. */
export function checkVector(name: string, value: unknown, index?: number): Vector {
  const fields = isObject(value) ? value : {};
  const [x, y, z]: unknown[] = Array.isArray(value) ? value : [fields.x, fields.y, fields.z];
  if (isNumber(x) && isNumber(y) && isNumber(z)) return { x, y, z };

  const label = index === undefined ? name : `${name}[${index}]`;
  if ((x ?? y ?? z) === undefined) fail(label, '{ x, y, z } or [x, y, z]', value);
  return {
    x: checkNumber(`${label}.x`, x),
    y: checkNumber(`${label}.y`, y),
    z: checkNumber(`${label}.z`, z),
  };
}

/** Reads a vector of any length as a unit vector. */
export function checkDirection(name: string, value: unknown): Vector {
  return directionOf(checkVector(name, value)) ?? fail(`The length of ${name}`, 'above 0', 0);
}

/** The unit vector along one of any length, however small. There is none for no length at all. */
export function directionOf({ x, y, z }: Vector): Vector | undefined {
  const most = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  return most > 0 ? unit({ x: x / most, y: y / most, z: z / most }) : undefined;
}

/** Checks a list of input points, and makes a mark of each with its index as its joint. */
export function readMarks3<D>(
  name: string,
  points: readonly PathPoint3<D>[],
  least = 1,
): Mark3<D>[] {
  const places = checkList(name, points, least, MAX_POINTS).map((point, index) =>
    checkVector(name, point, index),
  );
  return readMarks(name, points as readonly PathPoint<D>[]).map((mark, index) => {
    const { roll } = points[index] as Mark3;
    if (roll !== undefined) checkNumber(`${name}[${index}].roll`, roll);
    const { x, y, joint, frame, time, data } = mark;
    return { x, y, z: places[index].z, joint, roll, frame, time, data };
  });
}
