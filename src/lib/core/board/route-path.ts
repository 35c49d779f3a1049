import { checkOptions } from '../options.js';
import { catmullRomCubic, CENTRIPETAL } from '../curves/catmull-rom.js';
import { PATH_RULES } from '../curves/options.js';
import { fail, WaylineError } from '../errors.js';
import { checkLimit, MAX_POINTS } from '../limits.js';
import { headingOf, samePoint } from '../numbers.js';
import { isStraight, reverseCubic, type Cubic } from '../path/cubic.js';
import { MeasuredPath } from '../path/measured-path.js';
import { chain } from '../path/outline.js';
import type { Path, PathOptions } from '../path/types.js';
import type { Pose } from '../types.js';
import { graphOf, isIndex, type Graph } from './graph.js';
import type { Board, BoardPosition, BoardWaypointData, Route, Space } from './types.js';

/**
 * The path that a car drives along a route: a Catmull-Rom spline through every position's centre.
 *
 * The curve between two neighbours depends on the board alone, so a car drives the same line however
 * its journey is cut into moves, and backward too. Branches are corners, so the other arm of a fork
 * never pulls the curve. A route of one position faces along the road. Positions that are not
 * neighbours are an `invalid-route` error.
 *
 * @example
 * ```ts
 * import { routePath, walk, type Board } from 'wayline';
 * declare const board: Board;
 *
 * const { route } = walk(board, { kind: 'branch', idx: 0 }, 5);
 * const forward = routePath(board, route);
 * const backThree = routePath(board, route.slice(-4).reverse());
 * ```
 */
export function routePath<D>(
  board: Board<D>,
  route: Route,
  options: PathOptions = {},
): Path<BoardWaypointData<D>> {
  return drawRoute(board, route, checkOptions('routePath', options, PATH_RULES));
}

/** With `parked`, a route that goes nowhere from that pose keeps its heading. */
export function drawRoute<D>(
  board: Board<D>,
  route: Route,
  options: PathOptions,
  parked?: Pose,
): Path<BoardWaypointData<D>> {
  const graph = graphOf(board);
  if (!Array.isArray(route) || !route.length) {
    fail('route', 'an array of 1 or more positions', route, 'invalid-route');
  }
  checkLimit('route.length', route.length, MAX_POINTS);
  const positions = Array.from(route as Route, (at, index) => graph.check(`route[${index}]`, at));
  const marks = positions.map((position, joint) => {
    const { x, y, frame, data } = graph.space(position);
    return { x, y, joint, frame, data: { position, data } };
  });

  const outline = chain(marks, false, (first, second) => {
    const [from, to] = [positions[first], positions[second]];
    if (graph.leads(from, to)) return stepCubic(graph, from, to);
    if (graph.leads(to, from)) return reverseCubic(stepCubic(graph, to, from));
    const message = `route[${first}], ${nameOf(from)}, and route[${second}], ${nameOf(to)}, are not neighbours.`;
    throw new WaylineError('invalid-route', message);
  });
  const heading =
    parked && samePoint(parked, marks[0]) ? parked.heading : roadHeading(graph, positions[0]);
  return new MeasuredPath({ ...outline, heading }, options.tolerance);
}

/**
 * The path of one whole segment, from branch to branch, for drawing the road that cars will drive.
 *
 * @example
 * ```ts
 * import { segmentPath, type Board } from 'wayline';
 * declare const board: Board;
 *
 * const roads = board.segments.map((_, seg) => segmentPath(board, seg).toSvg());
 * ```
 *
 * @param seg - The index of the segment.
 */
export function segmentPath<D>(
  board: Board<D>,
  seg: number,
  options: PathOptions = {},
): Path<BoardWaypointData<D>> {
  checkOptions('segmentPath', options, PATH_RULES);
  const graph = graphOf(board);
  const { segments } = board;
  if (!isIndex(seg, segments.length)) {
    fail('seg', `the index of one of the ${segments.length} segments`, seg, 'invalid-route');
  }
  const length = segments[seg].tiles.length + 2;
  const route = Array.from({ length }, (_, index) => graph.along(seg, index - 1));
  return routePath(board, route, options);
}

/** The curve of one step forward, shaped by the spaces on each side of it in the same segment. */
function stepCubic(graph: Graph<unknown>, from: BoardPosition, to: BoardPosition): Cubic {
  const beside = (at: BoardPosition, way: number): Space | undefined =>
    at.kind === 'tile' ? graph.space(graph.along(at.seg, at.ti + way)) : undefined;
  const [start, end] = [graph.space(from), graph.space(to)];
  return catmullRomCubic(beside(from, -1), start, end, beside(to, 1), CENTRIPETAL);
}

/** Along the first way on that has any length or, failing that, the way in. */
function roadHeading(graph: Graph<unknown>, at: BoardPosition): number {
  for (const next of graph.onward(at)) {
    const cubic = stepCubic(graph, at, next);
    const toward = isStraight(cubic) ? 6 : 2;
    const [x, y] = [cubic[toward] - cubic[0], cubic[toward + 1] - cubic[1]];
    if (x || y) return headingOf(x, y);
  }
  const seg = at.kind === 'tile' ? at.seg : graph.entries[at.idx][0];
  if (seg === undefined) return 0;
  const ti = at.kind === 'tile' ? at.ti : graph.board.segments[seg].tiles.length;
  const [before, here] = [graph.space(graph.along(seg, ti - 1)), graph.space(at)];
  return headingOf(here.x - before.x, here.y - before.y);
}

function nameOf(position: BoardPosition): string {
  return position.kind === 'branch'
    ? `branch ${position.idx}`
    : `tile ${position.ti} of segment ${position.seg}`;
}
