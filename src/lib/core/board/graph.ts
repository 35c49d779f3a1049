import { isNumber, isObject } from '../check.js';
import { describe, fail, WaylineError } from '../errors.js';
import { checkLimit, MAX_POINTS } from '../limits.js';
import type { Board, BoardPosition, Space } from './types.js';

/** A checked board, with the indices that walking needs. */
export class Graph<D> {
  readonly board: Board<D>;
  /** For each branch, the segments that leave it. */
  readonly exits: number[][];
  /** For each branch, the segments that lead to it. */
  readonly entries: number[][];
  /** For each segment, the flat index of its first tile. */
  readonly firstTiles: number[] = [];
  readonly size: number;
  /** The pairs of branches that a segment without tiles joins, as `from * branches + to`. */
  private readonly links = new Set<number>();

  constructor(board: Board<D>) {
    if (!isObject(board)) fail('board', '{ branches, segments }', board, 'invalid-board');
    const { branches, segments } = board;
    checkArray('branches', branches);
    checkArray('segments', segments);
    if (!branches.length) fail('branches', 'an array of 1 or more', branches, 'invalid-board');
    for (const [idx, branch] of branches.entries()) checkSpace(branch, () => `branches[${idx}]`);

    this.board = board;
    this.exits = branches.map(() => []);
    this.entries = branches.map(() => []);
    let size = branches.length;
    for (const [seg, segment] of segments.entries()) {
      const name = `segments[${seg}]`;
      if (!isObject(segment)) fail(name, '{ from, to, tiles }', segment, 'invalid-board');
      const { from, to, tiles } = segment;
      for (const key of ['from', 'to'] as const) {
        if (!isIndex(segment[key], branches.length)) {
          const expected = `the index of a branch, from 0 to ${branches.length - 1}`;
          fail(`${name}.${key}`, expected, segment[key], 'invalid-board');
        }
      }
      checkArray(`${name}.tiles`, tiles);
      this.firstTiles.push(size);
      size += tiles.length;
      checkLimit('The number of spaces on a board', size, MAX_POINTS);
      for (const [ti, tile] of tiles.entries()) checkSpace(tile, () => `${name}.tiles[${ti}]`);
      this.exits[from].push(seg);
      this.entries[to].push(seg);
      if (!tiles.length) this.links.add(from * branches.length + to);
    }
    this.size = size;
  }

  /** Returns a fresh copy of a position that is on this board. */
  check(name: string, position: BoardPosition): BoardPosition {
    const { branches, segments } = this.board;
    const checkIndex = (key: string, index: number, count: number, of: string): number => {
      if (isIndex(index, count)) return index;
      const message = `${name}.${key} is ${describe(index)}, but ${of}, counted from 0.`;
      throw new WaylineError('invalid-route', message);
    };
    if (position?.kind === 'branch') {
      const { length } = branches;
      const idx = checkIndex('idx', position.idx, length, `the board has ${length} branches`);
      return { kind: 'branch', idx };
    }
    if (position?.kind !== 'tile') {
      fail(name, "{ kind: 'tile', seg, ti } or { kind: 'branch', idx }", position, 'invalid-route');
    }
    const count = segments.length;
    const seg = checkIndex('seg', position.seg, count, `the board has ${count} segments`);
    const { length } = segments[seg].tiles;
    const ti = checkIndex('ti', position.ti, length, `segment ${seg} has ${length} tiles`);
    return { kind: 'tile', seg, ti };
  }

  space(position: BoardPosition): Space<D> {
    return position.kind === 'branch'
      ? this.board.branches[position.idx]
      : this.board.segments[position.seg].tiles[position.ti];
  }

  indexOf(position: BoardPosition): number {
    return position.kind === 'branch' ? position.idx : this.firstTiles[position.seg] + position.ti;
  }

  /** The position at `ti` along a segment, where -1 is its `from` branch and past the last tile is `to`. */
  along(seg: number, ti: number): BoardPosition {
    const { from, to, tiles } = this.board.segments[seg];
    if (ti >= 0 && ti < tiles.length) return { kind: 'tile', seg, ti };
    return { kind: 'branch', idx: ti < 0 ? from : to };
  }

  /** Every position that is one step forward. */
  onward(at: BoardPosition): BoardPosition[] {
    return at.kind === 'tile'
      ? [this.along(at.seg, at.ti + 1)]
      : this.exits[at.idx].map((seg) => this.along(seg, 0));
  }

  /** Whether one step forward can lead from one position to the other. */
  leads(from: BoardPosition, to: BoardPosition): boolean {
    if (from.kind === 'tile') {
      return this.indexOf(this.along(from.seg, from.ti + 1)) === this.indexOf(to);
    }
    if (to.kind === 'tile') return to.ti === 0 && this.board.segments[to.seg].from === from.idx;
    return this.links.has(from.idx * this.exits.length + to.idx);
  }
}

/** Only the boards that `createBoard` froze: any other could change between calls. */
export const graphs = new WeakMap<Board, Graph<unknown>>();

/** A board that came through JSON or a worker is as good as a created one, but is checked each time. */
export function graphOf<D>(board: Board<D>): Graph<D> {
  return (graphs.get(board) as Graph<D> | undefined) ?? new Graph(board);
}

export function isIndex(value: unknown, count: number): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) < count;
}

function checkArray(name: string, list: unknown): void {
  if (!Array.isArray(list)) fail(name, 'an array', list, 'invalid-board');
  checkLimit(`${name}.length`, list.length, MAX_POINTS);
}

function checkSpace(space: unknown, name: () => string): void {
  if (!isObject(space) || Array.isArray(space)) fail(name(), '{ x, y }', space, 'invalid-board');
  for (const key of ['x', 'y', 'frame']) {
    if (!isNumber(space[key]) && (key !== 'frame' || space[key] !== undefined)) {
      fail(`${name()}.${key}`, 'a number within ±1e15', space[key], 'invalid-board');
    }
  }
  for (const key of ['stop', 'end']) {
    if (space[key] !== undefined && typeof space[key] !== 'boolean') {
      fail(`${name()}.${key}`, 'true or false', space[key], 'invalid-board');
    }
  }
}
