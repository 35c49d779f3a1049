import { checkBoolean, checkPositive } from '../check.js';
import type { Rules } from '../options.js';
import type { PathOptions } from '../path/types.js';

/** The options of a curve that can be a loop. */
export interface CurveOptions extends PathOptions {
  /** Joins the last point to the first. Default: false. */
  closed?: boolean | undefined;
}

export const PATH_RULES: Rules = { tolerance: checkPositive };
export const CURVE_RULES: Rules = { closed: checkBoolean, tolerance: checkPositive };
