// What a click, a tap or the Enter key does with each tool.
import { segmentPath } from 'wayline';
import type { Board, Point, TilePosition } from 'wayline';
import { addBranch, addSegment, addTile, makeBranch } from './board-edits.js';
import { curveOf } from './curve.js';
import { withHandle } from './handles.js';
import { curveAt, gripAt, roadAt, roadWidth } from './hit.js';
import type { Grip } from './hit.js';
import { minus, rounded } from './numbers.js';
import { appendPoint, insertPoint, setClosed, withPoint } from './path-edits.js';
import type { Road } from './roads.js';
import { changeSpot } from './spots.js';
import type { Selected, Subject, Work } from './types.js';
import { hasPoints, withPath } from './work.js';

export type Tool = 'select' | 'point' | 'branch' | 'join' | 'tile' | 'background';

/** A segment that has been begun, with the tiles laid so far. */
export interface Joining {
  from: number;
  tiles: Point[];
}

export interface Scene {
  work: Work;
  subject: Subject;
  tool: Tool;
  roads: readonly Road[];
  selected?: Selected;
  joining?: Joining;
}

export interface Tap {
  at: Point;
  /** Where a new thing goes: `at`, snapped. */
  place: Point;
  reach: number;
}

/** How things stand after a tap. `advice` says why it did nothing. */
export type Outcome = Partial<Pick<Scene, 'work' | 'subject' | 'selected' | 'joining'>> & {
  advice?: string;
};

export function tapped(scene: Scene, tap: Tap): Outcome {
  const { subject, tool } = scene;
  if (subject !== 'board') return tapPath(scene, subject, tap);
  return tool === 'join' ? tapToJoin(scene, tap) : tapBoard(scene, tap);
}

function tapPath(scene: Scene, subject: number, { at, place, reach }: Tap): Outcome {
  const { work, tool, selected } = scene;
  const path = work.paths[subject];
  const count = path.points.length;
  const spot = gripAt(scene, at, reach)?.spot;
  if (spot?.kind === 'point') {
    const fromLast = selected?.kind === 'point' && selected.index === count - 1;
    const closes = tool === 'point' && fromLast && !spot.index && count > 2 && !path.closed;
    return { selected: spot, work: closes ? withPath(work, subject, setClosed(path, true)) : work };
  }
  if (tool !== 'point') {
    const other = work.paths.findIndex((one) => hasPoints(one) && curveAt(curveOf(one), at, reach));
    return other < 0 ? {} : { subject: other };
  }
  const near = count && curveAt(curveOf(path), at, reach);
  const [next, index] = near ? insertPoint(path, near.distance) : [appendPoint(path, place), count];
  return { work: withPath(work, subject, next), selected: { kind: 'point', path: subject, index } };
}

function tapBoard(scene: Scene, { at, place, reach }: Tap): Outcome {
  const { work, tool, roads } = scene;
  const { board } = work;
  const branched = (next: Board): Outcome => ({
    work: { ...work, board: next },
    selected: { kind: 'branch', idx: board.branches.length },
  });

  const spot = gripAt(scene, at, reach)?.spot;
  if (spot?.kind === 'tile' && tool === 'branch') return branched(makeBranch(board, spot));
  if (spot) return { selected: spot };

  const road = roadAt(roads, at, Math.max(reach, roadWidth(work) / 2));
  if (!road) {
    if (tool === 'branch') return branched(addBranch(board, place));
    return tool === 'tile' ? { advice: 'A tile goes on a segment. Join two branches first.' } : {};
  }
  const { position } = road;
  const tiled = addTile(board, position, rounded(road.at, reach * 10));
  if (tool === 'branch') return branched(makeBranch(tiled, position));
  if (tool === 'tile') return { work: { ...work, board: tiled }, selected: position };
  return { selected: { kind: 'segment', seg: position.seg } };
}

function tapToJoin(scene: Scene, { at, place, reach }: Tap): Outcome {
  const { work, joining } = scene;
  const spot = gripAt(scene, at, reach)?.spot;
  if (spot?.kind !== 'branch') {
    if (!joining) return { advice: 'A segment starts at a branch. Pick one first.' };
    return { joining: { ...joining, tiles: [...joining.tiles, place] } };
  }
  if (!joining) return { joining: { from: spot.idx, tiles: [] }, selected: spot };
  if (joining.from === spot.idx && !joining.tiles.length) return { selected: spot };
  return {
    work: { ...work, board: addSegment(work.board, joining.from, spot.idx, joining.tiles) },
    selected: { kind: 'segment', seg: work.board.segments.length },
  };
}

export function dragged(work: Work, { spot, side }: Omit<Grip, 'at'>, to: Point): Work {
  if (!side || spot.kind !== 'point') return changeSpot(work, spot, to);
  const path = work.paths[spot.path];
  const point = path.points[spot.index];
  const moved = withHandle(point, path.curve, side, minus(to, point));
  return withPath(work, spot.path, withPoint(path, spot.index, moved));
}

/** Adds a point or a tile halfway to the next one, where there is a next one. */
export function insertAfter(work: Work, selected: Selected): Outcome | undefined {
  if (selected.kind === 'branch') return undefined;
  if (selected.kind === 'point') {
    const path = work.paths[selected.path];
    const { waypoints, length } = curveOf(path);
    const start = waypoints[selected.index].distance;
    const end = waypoints[selected.index + 1]?.distance ?? length;
    if (start === end) return undefined;
    const [next, index] = insertPoint(path, (start + end) / 2);
    return { work: withPath(work, selected.path, next), selected: { ...selected, index } };
  }
  const ti = selected.kind === 'tile' ? selected.ti + 1 : 0;
  const position: TilePosition = { kind: 'tile', seg: selected.seg, ti };
  const road = segmentPath(work.board, selected.seg);
  const [start, end] = [ti, ti + 1].map((at) => road.waypoints[at].distance);
  const board = addTile(work.board, position, rounded(road.at((start + end) / 2), end - start));
  return { work: { ...work, board }, selected: position };
}
