import { checkNumber } from '../check.js';
import { fail } from '../errors.js';
import { axesOf, type Controls } from './cubic.js';

const DEFAULT_TOLERANCE = 1e-3;
/**
 * A small path gets at most 1e-5 of its bounding box's diagonal. No control lies more than three
 * times that far from the start, so the controls give a safe figure without finding the box.
 */
const SHARE_OF_SPREAD = 3e-6;
/** What rounding may cost, as a share of the largest coordinate. */
const ROUNDING = 1e-13;
/** Keeps the tolerance above 0 for a path that is one point at the origin. */
const FINEST = 1e-30;

/**
 * The tolerance to measure these cubics to. Rounding sets a floor, which grows with the coordinates:
 * the default gives way to it, and a tolerance that was asked for is refused.
 */
export function toleranceFor(cubics: readonly Controls[], asked: number | undefined): number {
  const [first] = cubics;
  const axes = axesOf(first);
  let reach = 0;
  let spread = 0;
  for (const cubic of cubics) {
    for (let axis = 0; axis < axes; axis++) {
      for (let at = axis; at < cubic.length; at += axes) {
        reach = Math.max(reach, Math.abs(cubic[at]));
        spread = Math.max(spread, Math.abs(cubic[at] - first[axis]));
      }
    }
  }
  const floor = ROUNDING * checkNumber('A coordinate', reach) + FINEST;
  if (asked === undefined)
    return Math.max(floor, Math.min(DEFAULT_TOLERANCE, spread * SHARE_OF_SPREAD));
  if (asked < floor) fail('tolerance', `at least ${floor}`, asked, 'limit-exceeded');
  return asked;
}
