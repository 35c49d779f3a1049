import { checkNumber, checkPositive } from '../check.js';
import { fail } from '../errors.js';
import { magnitude } from '../numbers.js';
import { boundsOf } from './bounds.js';
import type { Cubic } from './cubic.js';

const DEFAULT_TOLERANCE = 1e-3;
const SHARE_OF_DIAGONAL = 1e-5;

/**
 * The tolerance to measure these cubics to. Rounding sets a floor, which grows with the coordinates
 * and the length: the default gives way to it, and a tolerance that was asked for is refused.
 */
export function toleranceFor(cubics: readonly Cubic[], asked: number | undefined): number {
  let reach = 0;
  let chords = 0;
  let spread = 0;
  for (const cubic of cubics) {
    for (let at = 0; at < 8; at++) reach = Math.max(reach, Math.abs(cubic[at]));
    chords += magnitude(cubic[6] - cubic[0], cubic[7] - cubic[1]);
    spread = Math.max(spread, Math.abs(cubic[6] - cubics[0][0]), Math.abs(cubic[7] - cubics[0][1]));
  }
  const floor = 1e-13 * checkNumber("A curve's largest coordinate", reach) + 1e-15 * chords + 1e-30;

  if (asked !== undefined) {
    return checkPositive('tolerance', asked) < floor
      ? fail('tolerance', `at least ${floor} for a path of this size`, asked, 'limit-exceeded')
      : asked;
  }
  // The ends alone usually show that the path is large, which saves finding its bounds.
  if (spread * SHARE_OF_DIAGONAL < DEFAULT_TOLERANCE) {
    const { width, height } = boundsOf(cubics);
    spread = magnitude(width, height);
  }
  return Math.max(floor, Math.min(DEFAULT_TOLERANCE, spread * SHARE_OF_DIAGONAL));
}
