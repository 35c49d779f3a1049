import { checkBoolean, checkOptions, checkPositive } from '../check.js';
import type { PathOptions } from '../path/types.js';

/** The options of a curve that can be a loop. */
export interface CurveOptions extends PathOptions {
  /** Joins the last point to the first. Default: false. */
  closed?: boolean;
}

/** Checks `tolerance`, and that every other option is named in `more`. */
export function checkPathOptions(owner: string, options: PathOptions, more: string[] = []): void {
  const { tolerance } = checkOptions(owner, options, [...more, 'tolerance']);
  if (tolerance !== undefined) checkPositive('tolerance', tolerance);
}

/** Checks `CurveOptions` likewise, and tells whether the curve is closed. */
export function readClosed(owner: string, options: CurveOptions, more: string[] = []): boolean {
  checkPathOptions(owner, options, [...more, 'closed']);
  return options.closed !== undefined && checkBoolean('closed', options.closed);
}
