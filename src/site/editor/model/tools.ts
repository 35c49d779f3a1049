// What a click, a tap or the Enter key does with each tool.
import { segmentPath } from 'wayline';
import type { Board, Point, TilePosition } from 'wayline';
import { addBranch, addSegment, addTile, makeBranch } from './board-edits.js';
import { curveOf } from './curve.js';
import { withHandle } from './handles.js';
import { curveAt, gripAt, roadAt, roadWidth } from './hit.js';
import type { Grip } from './hit.js';
import { minus, rounded } from './numbers.js';
import { asBezier, insertPoint, withPoint } from './path-edits.js';
import { tapToDraw } from './pen.js';
import type { Outcome, Scene, Tap } from './scene.js';
import { changeSpot, isSpot, nameOf, spotsOf } from './spots.js';
import type { DrawnPath, Selected, Work } from './types.js';
import { hasPoints, withPath } from './work.js';

export function tapped(scene: Scene, tap: Tap): Outcome {
  const { subject, tool } = scene;
  if (tool === 'select' && tap.adds) return tapToAdd(scene, tap);
  if (subject === 'board') return tool === 'join' ? tapToJoin(scene, tap) : tapBoard(scene, tap);
  return tool === 'point' ? tapToDraw(scene, subject, tap) : tapPath(scene, subject, tap);
}

/** Adds a spot to the selection, or takes it out. */
function tapToAdd(scene: Scene, { at, reach }: Tap): Outcome {
  const spots = (scene.selection ?? []).filter(isSpot);
  const spot = gripAt(scene, at, reach)?.spot;
  if (!spot) return { selection: spots };
  const others = spots.filter((each) => nameOf(each) !== nameOf(spot));
  return { selection: others.length < spots.length ? others : [...spots, spot] };
}

function tapPath(scene: Scene, subject: number, { at, reach }: Tap): Outcome {
  const { work } = scene;
  const spot = gripAt(scene, at, reach)?.spot;
  if (spot) return { selected: spot };
  const isHit = (path: DrawnPath): boolean =>
    hasPoints(path) && !!curveAt(curveOf(path), at, reach);
  if (isHit(work.paths[subject])) return { selection: spotsOf(work, subject) };
  const other = work.paths.findIndex(isHit);
  return other < 0 ? {} : { subject: other };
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

/** Moves a spot or a handle. With `breaks`, the other handle stays where it is. */
export function dragged(
  work: Work,
  { spot, side }: Omit<Grip, 'at'>,
  to: Point,
  breaks = false,
): Work {
  if (!side || spot.kind !== 'point') return changeSpot(work, spot, to);
  const path = breaks ? asBezier(work.paths[spot.path]) : work.paths[spot.path];
  const point = breaks ? { ...path.points[spot.index], corner: true } : path.points[spot.index];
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
