// Every edit copies what it does not know, so that an imported board keeps its own fields.
import { segmentPath } from 'wayline';
import type { Board, BoardPosition, Point, Space, TilePosition } from 'wayline';
import { patched } from './lists.js';
import { clamp, rounded } from './numbers.js';

function withTiles(board: Board, seg: number, tiles: readonly Space[]): Board {
  return { ...board, segments: patched(board.segments, seg, { tiles }) };
}

export function changeSpace(board: Board, at: BoardPosition, patch: Partial<Space>): Board {
  return at.kind === 'branch'
    ? { ...board, branches: patched(board.branches, at.idx, patch) }
    : withTiles(board, at.seg, patched(board.segments[at.seg].tiles, at.ti, patch));
}

export function addBranch(board: Board, branch: Space): Board {
  return { ...board, branches: [...board.branches, branch] };
}

export function addSegment(board: Board, from: number, to: number, tiles: Point[] = []): Board {
  return { ...board, segments: [...board.segments, { from, to, tiles }] };
}

export function addTile(board: Board, { seg, ti }: TilePosition, { x, y }: Point): Board {
  return withTiles(board, seg, board.segments[seg].tiles.toSpliced(ti, 0, { x, y }));
}

export function removeTile(board: Board, { seg, ti }: TilePosition): Board {
  return withTiles(board, seg, board.segments[seg].tiles.toSpliced(ti, 1));
}

export function removeSegment(board: Board, seg: number): Board {
  return { ...board, segments: board.segments.toSpliced(seg, 1) };
}

function renumbered(board: Board, number: (idx: number) => number): Board {
  const segments = board.segments.map((segment) => ({
    ...segment,
    from: number(segment.from),
    to: number(segment.to),
  }));
  return { ...board, segments };
}

/** Removes a branch and the segments that meet there. */
export function removeBranch(board: Board, idx: number): Board {
  const segments = board.segments.filter(({ from, to }) => from !== idx && to !== idx);
  const rest = { ...board, branches: board.branches.toSpliced(idx, 1), segments };
  return renumbered(rest, (other) => (other > idx ? other - 1 : other));
}

/** Swaps a branch with branch 0, where cars start. */
export function makeStart(board: Board, idx: number): Board {
  const swap = (other: number): number => (other === idx ? 0 : other || idx);
  const branches = board.branches.map((_, other) => board.branches[swap(other)]);
  return renumbered({ ...board, branches }, swap);
}

/** Turns a tile into the last branch, which cuts its segment in two. */
export function makeBranch(board: Board, { seg, ti }: TilePosition): Board {
  const segment = board.segments[seg];
  const idx = board.branches.length;
  const segments = [
    ...patched(board.segments, seg, { to: idx, tiles: segment.tiles.slice(0, ti) }),
    { ...segment, from: idx, tiles: segment.tiles.slice(ti + 1) },
  ];
  return { ...addBranch(board, segment.tiles[ti]), segments };
}

export function reverseSegment(board: Board, seg: number): Board {
  const { from, to, tiles } = board.segments[seg];
  const reversed = { from: to, to: from, tiles: tiles.toReversed() };
  return { ...board, segments: patched(board.segments, seg, reversed) };
}

/** Whether a tile holds anything but its place. */
export function isMarked(tile: Space): boolean {
  return Object.keys(tile).length > 2;
}

/**
 * Lays `count` tiles at equal distances along a segment's present road. Marked tiles keep their
 * order and all that they hold, so there are never fewer tiles than those.
 */
export function spaceTiles(board: Board, seg: number, count: number): Board {
  const old = board.segments[seg].tiles;
  let marked = old.filter(isMarked).length;
  const total = Math.max(count, marked);
  const path = segmentPath(board, seg);
  const tiles: Space[] = path
    .sample({ count: total + 2 })
    .slice(1, -1)
    .map((pose) => rounded(pose, path.length / (total + 1)));

  let slot = -1;
  for (const [ti, tile] of old.entries()) {
    if (!isMarked(tile)) continue;
    const share = (ti + 1) / (old.length + 1);
    slot = clamp(Math.round(share * (total + 1)) - 1, slot + 1, total - marked--);
    tiles[slot] = { ...tile, ...tiles[slot] };
  }
  return withTiles(board, seg, tiles);
}
