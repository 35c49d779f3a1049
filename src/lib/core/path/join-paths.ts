import { checkBoolean, checkList, checkOptions } from '../check.js';
import { checkLimit, MAX_POINTS } from '../limits.js';
import { samePoint } from '../numbers.js';
import { endOf, lineCubic, startOf, type Cubic } from './cubic.js';
import { checkPath, MeasuredPath } from './measured-path.js';
import { marksToEnd, type Mark } from './outline.js';
import type { Path, PathOptions } from './types.js';

/** The options of `joinPaths`. Without a `tolerance`, the finest one that a part asked for is used. */
export interface JoinOptions extends PathOptions {
  /** Bridges each gap between paths with a straight line. Default: false, so a mover jumps it. */
  connect?: boolean;
  /** Returns to the start, by a straight line if need be, and wraps there. Default: false. */
  closed?: boolean;
}

/**
 * Makes one path of several, end to end.
 *
 * Every waypoint is kept and numbered anew. As between SVG subpaths, a gap adds no distance.
 *
 * @example
 * ```ts
 * import { catmullRom, joinPaths, polyline } from 'wayline';
 *
 * const runway = polyline([[0, 0], [200, 0]]);
 * const climb = catmullRom([[200, 0], [300, -20], [360, -90]]);
 * const takeOff = joinPaths([runway, climb]);
 * ```
 */
export function joinPaths<D>(paths: readonly Path<D>[], options: JoinOptions = {}): Path<D> {
  checkOptions('joinPaths', options, ['connect', 'closed', 'tolerance']);
  const { connect = false, closed = false } = options;
  checkBoolean('connect', connect);
  const parts = checkList('paths', paths, 1, MAX_POINTS).map((path, index) =>
    checkPath(`paths[${index}]`, path),
  );

  const cubics: Cubic[] = [];
  const marks: Mark<D>[] = [];
  const bridgeTo = (next: Cubic): void => {
    const from = endOf(cubics[cubics.length - 1]);
    const to = startOf(next);
    if (!samePoint(from, to)) cubics.push(lineCubic(from, to));
  };
  let finest = Infinity;
  for (const { outline, askedTolerance = Infinity } of parts) {
    if (connect && cubics.length) bridgeTo(outline.cubics[0]);
    const shift = cubics.length;
    checkLimit('The number of segments in a path', shift + outline.cubics.length, MAX_POINTS);
    for (const mark of marksToEnd(outline)) marks.push({ ...mark, joint: mark.joint + shift });
    for (const cubic of outline.cubics) cubics.push(cubic);
    finest = Math.min(finest, askedTolerance);
  }
  if (checkBoolean('closed', closed)) bridgeTo(cubics[0]);

  const { tolerance = finest < Infinity ? finest : undefined } = options;
  return new MeasuredPath({ cubics, marks, closed, heading: parts[0].outline.heading }, tolerance);
}
