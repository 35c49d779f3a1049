import { checkBoolean, checkList, isObject } from '../check.js';
import { checkOptions } from '../options.js';
import { CURVE_RULES } from '../curves/options.js';
import { WaylineError } from '../errors.js';
import { checkLimit, MAX_POINTS } from '../limits.js';
import { samePoint } from '../numbers.js';
import { controlOf, lineCubic, type Cubic } from './cubic.js';
import { checkPath, isPath, MeasuredPath } from './measured-path.js';
import type { Mark } from './outline.js';
import type { Path, PathOptions } from './types.js';

/** The options of `joinPaths`. Without a `tolerance`, the finest one that a part asked for is used. */
export interface JoinOptions extends PathOptions {
  /** Bridges each gap between paths with a straight line. Default: false, so a mover jumps it. */
  connect?: boolean | undefined;
  /** Returns to the start, by a straight line if need be, and wraps there. Default: false. */
  closed?: boolean | undefined;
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
  checkOptions('joinPaths', options, { connect: checkBoolean, ...CURVE_RULES });
  const { connect = false, closed = false } = options;
  const parts = checkList('paths', paths, 1, MAX_POINTS).map((path, index) =>
    checkPart(`paths[${index}]`, path),
  );

  const cubics: Cubic[] = [];
  const marks: Mark<D>[] = [];
  const bridgeTo = (next: Cubic): void => {
    const from = controlOf(cubics[cubics.length - 1], 3);
    const to = controlOf(next, 0);
    if (!samePoint(from, to)) cubics.push(lineCubic(from, to));
  };
  let finest = Infinity;
  for (const { outline, asked = Infinity } of parts) {
    if (connect && cubics.length > 0) bridgeTo(outline.cubics[0]);
    const shift = cubics.length;
    checkLimit('The number of segments in a path', shift + outline.cubics.length, MAX_POINTS);
    for (const mark of outline.marks) marks.push({ ...mark, joint: mark.joint + shift });
    for (const cubic of outline.cubics) cubics.push(cubic);
    // A loop ends on its first point again, but not at that point's time.
    if (outline.closed) marks.push({ ...outline.marks[0], joint: cubics.length, time: undefined });
    finest = Math.min(finest, asked);
  }
  if (closed) bridgeTo(cubics[0]);

  const { tolerance = finest < Infinity ? finest : undefined } = options;
  return new MeasuredPath({ cubics, marks, closed, heading: parts[0].outline.heading }, tolerance);
}

function checkPart<D>(name: string, path: Path<D>): MeasuredPath<D> {
  const isOtherCourse = isObject(path) && 'waypoints' in path && 'at' in path && !isPath(path);
  if (!isOtherCourse) return checkPath<D>(name, path);
  const message =
    `${name} must be a flat Path, as from splinePath. To join lines on the globe or in space, make ` +
    `one line from all their points, or send them to a pace in turn, which queues them.`;
  throw new WaylineError('invalid-argument', message);
}
