import { routePath } from 'wayline';
import type { Board, BoardPosition, Path, Space } from 'wayline';
import { sameItems } from './lists.js';

/** The most steps in a stretch. Moving a tile measures at most two stretches again. */
export const STRETCH_STEPS = 16;

/** A short piece of a segment's road. */
export interface Stretch {
  /** The step of its segment at which it starts. Step 0 leads from the branch to the first tile. */
  firstStep: number;
  /** The spaces that it passes through, and the neighbour on each side, which shapes it. */
  spaces: readonly Space[];
  path: Path;
}

/** A segment's road, in order. */
export type Road = readonly Stretch[];

/** The spaces of a segment, with the branch at each end. */
export function spacesAlong({ branches, segments }: Board, seg: number): Space[] {
  const { from, to, tiles } = segments[seg];
  return [branches[from], ...tiles, branches[to]];
}

/** The road of each segment. Whatever an edit left alone is taken, as it is, from `previous`. */
export function layRoads(board: Board, previous: readonly Road[] = []): Road[] {
  return board.segments.map((_, seg) => {
    const all = spacesAlong(board, seg);
    const old = previous[seg] ?? [];
    const road: Stretch[] = [];
    for (let firstStep = 0; firstStep < all.length - 1; firstStep += STRETCH_STEPS) {
      const last = Math.min(firstStep + STRETCH_STEPS, all.length - 1);
      const spaces = all.slice(Math.max(firstStep - 1, 0), last + 2);
      const kept = old[road.length];
      road.push(
        kept && sameItems(kept.spaces, spaces)
          ? kept
          : { firstStep, spaces, path: pathThrough(spaces, firstStep ? 1 : 0, last - firstStep) },
      );
    }
    return sameItems(road, old) ? old : road;
  });
}

/** Drives some steps over a board of these spaces alone, so that the rest need not be checked. */
function pathThrough(spaces: readonly Space[], start: number, steps: number): Path {
  const last = spaces.length - 1;
  const board = {
    branches: [spaces[0], spaces[last]],
    segments: [{ from: 0, to: 1, tiles: spaces.slice(1, last) }],
  };
  const route = Array.from({ length: steps + 1 }, (_, step): BoardPosition => {
    const at = start + step;
    return at % last ? { kind: 'tile', seg: 0, ti: at - 1 } : { kind: 'branch', idx: at / last };
  });
  return routePath(board, route);
}
