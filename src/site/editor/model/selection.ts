// What is done to several spots at once, other than transforming them.
import type { Board, BoardPosition, Point, Space } from 'wayline';
import { removeBranch } from './board-edits.js';
import { plus } from './numbers.js';
import { keepPoints } from './path-edits.js';
import type { Outcome } from './scene.js';
import { indicesOf, nameOf, spaceOf, spotsOf } from './spots.js';
import type { Spot, Subject, Work } from './types.js';
import { holds } from './view.js';
import type { Box } from './view.js';
import { withOffshoot, withPath } from './work.js';

type Includes = (spot: BoardPosition) => boolean;

function includesOf(spots: readonly Spot[]): Includes {
  const names = new Set(spots.map(nameOf));
  return (spot) => names.has(nameOf(spot));
}

export function spotsIn(work: Work, subject: Subject, box: Box): Spot[] {
  return spotsOf(work, subject).filter((spot) => holds(box, spaceOf(work, spot)));
}

/** The spots of one list and then another, each once. */
export function united(first: readonly Spot[], second: readonly Spot[]): Spot[] {
  return [...new Map([...first, ...second].map((spot) => [nameOf(spot), spot])).values()];
}

export function removeAll(work: Work, subject: Subject, spots: readonly Spot[]): Work {
  if (subject !== 'board') {
    const gone = indicesOf(work, subject, spots);
    return withPath(
      work,
      subject,
      keepPoints(work.paths[subject], (index) => !gone.has(index)),
    );
  }
  const includes = includesOf(spots);
  const segments = work.board.segments.map((segment, seg) => ({
    ...segment,
    tiles: segment.tiles.filter((_, ti) => !includes({ kind: 'tile', seg, ti })),
  }));
  // From the last, so that the rest keep their numbers until their turn.
  const board = branchesIn(work.board, includes).reduceRight<Board>(
    (rest, idx) => removeBranch(rest, idx),
    { ...work.board, segments },
  );
  return { ...work, board };
}

function branchesIn(board: Board, includes: Includes): number[] {
  return [...board.branches.keys()].filter((idx) => includes({ kind: 'branch', idx }));
}

/** Copies spots to `shift` away, and selects the copies. Those of a path become a new path. */
export function duplicated(
  work: Work,
  subject: Subject,
  spots: readonly Spot[],
  shift: Point,
): Outcome {
  const copy = <T extends Point>(space: T): T => ({ ...space, ...plus(space, shift) });
  if (subject === 'board') return duplicatedOnBoard(work, includesOf(spots), copy);

  const path = work.paths[subject];
  const chosen = indicesOf(work, subject, spots);
  const points = runOrder(path.points.length, chosen, path.closed).map((index) =>
    copy(path.points[index]),
  );
  const closed = path.closed && points.length === path.points.length;
  const next = withOffshoot(work, subject, { ...path, closed, points });
  return { work: next, subject: subject + 1, selection: spotsOf(next, subject + 1) };
}

/** The chosen indices in order. On a loop, a run that crosses the seam stays in one piece. */
function runOrder(count: number, chosen: ReadonlySet<number>, closed: boolean): number[] {
  const all = Array.from({ length: count }, (_, index) => index);
  const start = closed && chosen.has(0) ? all.findLastIndex((index) => !chosen.has(index)) + 1 : 0;
  return [...all.slice(start), ...all.slice(0, start)].filter((index) => chosen.has(index));
}

/** A road between two copied branches is copied whole. Any other tile is repeated on its own road. */
function duplicatedOnBoard(work: Work, includes: Includes, copy: (space: Space) => Space): Outcome {
  const { board } = work;
  const copies = new Set<Space>();
  const copyOf = (space: Space): Space => {
    const made = copy(space);
    copies.add(made);
    return made;
  };
  const chosen = branchesIn(board, includes);
  const branches = [...board.branches, ...chosen.map((idx) => copyOf(board.branches[idx]))];
  const numbers = new Map(chosen.map((idx, at) => [idx, board.branches.length + at]));

  const segments = [...board.segments];
  for (const [seg, segment] of board.segments.entries()) {
    const from = numbers.get(segment.from);
    const to = numbers.get(segment.to);
    if (from !== undefined && to !== undefined) {
      segments.push({ ...segment, from, to, tiles: segment.tiles.map(copyOf) });
      continue;
    }
    const tiles = segment.tiles.flatMap((tile, ti) =>
      includes({ kind: 'tile', seg, ti }) ? [tile, copyOf(tile)] : [tile],
    );
    segments[seg] = { ...segment, tiles };
  }
  const next = { ...work, board: { ...board, branches, segments } };
  return {
    work: next,
    selection: spotsOf(next, 'board').filter((spot) => copies.has(spaceOf(next, spot))),
  };
}
