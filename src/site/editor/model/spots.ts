// What points, branches and tiles have in common.
import type { Board, BoardPosition, Space } from 'wayline';
import { changeSpace, removeBranch, removeSegment, removeTile } from './board-edits.js';
import { counted, patched, sameItems } from './lists.js';
import { removePoint } from './path-edits.js';
import type { DrawnPoint, Selected, Spot, Subject, Work } from './types.js';
import { withPath } from './work.js';

/** Every position of a board: the branches, then each segment's tiles. */
export function positionsOf({ branches, segments }: Board): BoardPosition[] {
  return [
    ...branches.map((_, idx): BoardPosition => ({ kind: 'branch', idx })),
    ...segments.flatMap(({ tiles }, seg) =>
      tiles.map((_, ti): BoardPosition => ({ kind: 'tile', seg, ti })),
    ),
  ];
}

export function spotsOf(work: Work, subject: Subject): Spot[] {
  return subject === 'board'
    ? positionsOf(work.board)
    : work.paths[subject].points.map((_, index) => ({ kind: 'point', path: subject, index }));
}

export function spaceOf({ paths, board }: Work, spot: Spot): Space & DrawnPoint {
  if (spot.kind === 'point') return paths[spot.path]?.points[spot.index];
  return spot.kind === 'branch'
    ? board.branches[spot.idx]
    : board.segments[spot.seg]?.tiles[spot.ti];
}

export function exists(work: Work, item: Selected): boolean {
  return !!(item.kind === 'segment' ? work.board.segments[item.seg] : spaceOf(work, item));
}

/** A name that is unique on a board or a path, with the indices that the library uses. */
export function nameOf(item: Selected): string {
  if (item.kind === 'point') return `Point ${item.index}`;
  if (item.kind === 'branch') return `Branch ${item.idx}`;
  return item.kind === 'tile' ? `Tile ${item.ti} of segment ${item.seg}` : `Segment ${item.seg}`;
}

/** Such as `Point 2`, or `3 points`. */
export function nameOfAll(items: readonly Selected[]): string {
  if (items.length === 1) return nameOf(items[0]);
  return counted(items.length, items[0]?.kind === 'point' ? 'point' : 'space');
}

export function changeSpot(work: Work, spot: Spot, patch: Partial<Space & DrawnPoint>): Work {
  if (spot.kind !== 'point') return { ...work, board: changeSpace(work.board, spot, patch) };
  const path = work.paths[spot.path];
  return withPath(work, spot.path, { ...path, points: patched(path.points, spot.index, patch) });
}

/** Replaces each spot by what `change` makes of it. `index` counts in the order of `spotsOf`. */
export function mapSpots(
  work: Work,
  subject: Subject,
  change: (space: DrawnPoint, index: number) => DrawnPoint,
): Work {
  if (subject !== 'board') {
    const path = work.paths[subject];
    const points = path.points.map(change);
    return sameItems(points, path.points) ? work : withPath(work, subject, { ...path, points });
  }
  let index = 0;
  const next = (space: Space): Space => change(space, index++);
  const branches = work.board.branches.map(next);
  const segments = work.board.segments.map((segment) => {
    const tiles = segment.tiles.map(next);
    return sameItems(tiles, segment.tiles) ? segment : { ...segment, tiles };
  });
  const isSame =
    sameItems(branches, work.board.branches) && sameItems(segments, work.board.segments);
  return isSame ? work : { ...work, board: { ...work.board, branches, segments } };
}

/** What stands at each spot, in the order of `spotsOf`. */
export function spacesOf({ paths, board }: Work, subject: Subject): readonly DrawnPoint[] {
  if (subject !== 'board') return paths[subject].points;
  return [...board.branches, ...board.segments.flatMap(({ tiles }) => tiles)];
}

export function isSpot(item: Selected): item is Spot {
  return item.kind !== 'segment';
}

/** Where some spots come in the order of `spotsOf`. */
export function indicesOf(work: Work, subject: Subject, spots: readonly Spot[]): Set<number> {
  const names = new Set(spots.map(nameOf));
  const all = spotsOf(work, subject);
  return new Set([...all.keys()].filter((index) => names.has(nameOf(all[index]))));
}

export function remove(work: Work, item: Selected): Work {
  const { board, paths } = work;
  switch (item.kind) {
    case 'point':
      return withPath(work, item.path, removePoint(paths[item.path], item.index));
    case 'branch':
      return { ...work, board: removeBranch(board, item.idx) };
    case 'tile':
      return { ...work, board: removeTile(board, item) };
    case 'segment':
      return { ...work, board: removeSegment(board, item.seg) };
  }
}

/** The next or the previous thing to select, going round. A segment comes before its tiles. */
export function neighbour(
  work: Work,
  subject: Subject,
  from: Selected | undefined,
  way: 1 | -1,
): Selected | undefined {
  const spots = spotsOf(work, subject);
  const segments = subject === 'board' ? work.board.segments : [];
  const rank = (item: Selected): number => ('seg' in item ? item.seg : -1);
  const all = [...segments.map((_, seg): Selected => ({ kind: 'segment', seg })), ...spots].sort(
    (a, b) => rank(a) - rank(b),
  );
  const index = from ? all.findIndex((item) => nameOf(item) === nameOf(from)) : Math.min(-way, 0);
  return all.at((index + way) % all.length);
}
