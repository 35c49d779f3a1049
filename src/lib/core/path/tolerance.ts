import { checkNumber } from '../check.js';
import { fail } from '../errors.js';
import type { Cubic } from './cubic.js';

const DEFAULT_TOLERANCE = 1e-3;
/**
 * A small path gets at most 1e-5 of its bounding box's diagonal. No control lies more than three
 * times that far from the start, so the controls give a safe figure without finding the box.
 */
const SHARE_OF_SPREAD = 3e-6;

/**
 * The tolerance to measure these cubics to. Rounding sets a floor, which grows with the coordinates:
 * the default gives way to it, and a tolerance that was asked for is refused.
 */
export function toleranceFor(cubics: readonly Cubic[], asked: number | undefined): number {
  let reach = 0;
  let spread = 0;
  for (const cubic of cubics) {
    for (let at = 0; at < 8; at++) {
      reach = Math.max(reach, Math.abs(cubic[at]));
      spread = Math.max(spread, Math.abs(cubic[at] - cubics[0][at % 2]));
    }
  }
  const floor = 1e-13 * checkNumber('A coordinate', reach) + 1e-30;
  if (asked && asked < floor) fail('tolerance', `at least ${floor}`, asked, 'limit-exceeded');
  return asked ?? Math.max(floor, Math.min(DEFAULT_TOLERANCE, spread * SHARE_OF_SPREAD));
}
