import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  createBoard,
  indexToPosition,
  nextPosition,
  positionToIndex,
  shortestRoute,
  spaceAt,
  walk,
} from 'wayline/core';
import { branch, forked, games, tile } from '../../support/boards.js';
import { expectFault } from '../../support/expect.js';
import { runs } from '../../support/random.js';

/** Every edge, written out from the board's data alone, as `[from, to, segment]`. */
const edgesOf = (board) =>
  board.segments.flatMap(({ from, to, tiles }, seg) => {
    const stops = [branch(from), ...tiles.map((_, ti) => tile(seg, ti)), branch(to)];
    return stops.slice(1).map((stop, at) => [JSON.stringify(stops[at]), JSON.stringify(stop), seg]);
  });
const positionsOf = (board) => [
  ...board.branches.map((_, idx) => branch(idx)),
  ...board.segments.flatMap(({ tiles }, seg) => tiles.map((_, ti) => tile(seg, ti))),
];

describe('createBoard', () => {
  const road = (segment) => ({
    branches: [{ x: 0, y: 0 }],
    segments: [{ from: 0, to: 0, tiles: [], ...segment }],
  });

  it.each([
    [road({ to: 3 }), /segments\[0\]\.to must be the index of a branch, from 0 to 0; found 3/],
    [
      road({
        tiles: [
          { x: 0, y: 0 },
          { x: '4', y: 0 },
        ],
      }),
      /segments\[0\]\.tiles\[1\]\.x .* found "4"/,
    ],
    [road({ tiles: [{ x: 0, y: 0, stop: 'yes' }] }), /tiles\[0\]\.stop must be true or false/],
    [road({ tiles: undefined }), /segments\[0\]\.tiles must be an array/],
    [{ branches: [null], segments: [] }, /branches\[0\]/],
    [{ branches: [], segments: [] }, /1 or more/],
  ])('names the fault in board %#', (board, message) =>
    expectFault(() => createBoard(board), 'invalid-board', message),
  );

  it("copies its input, with fields of one's own", () => {
    const input = {
      ...road({ name: 'ring', tiles: [{ x: 1, y: 2, colour: 'red' }] }),
      title: 'Mine',
    };
    const board = createBoard(input);
    expect(board).toEqual(input);
    input.segments[0].tiles[0].x = 99;
    expect(spaceAt(board, tile(0, 0)).x).toBe(1);
  });

  it('gives a board that still walks after JSON', () => {
    expect(walk(JSON.parse(JSON.stringify(forked)), branch(0), 3)).toEqual(
      walk(forked, branch(0), 3),
    );
  });
});

describe('flat indices', () => {
  it('number every position once, and convert back', () => {
    const property = fc.property(games, ({ board }) => {
      const positions = positionsOf(board);
      expect(positions.map((position) => positionToIndex(board, position))).toEqual([
        ...positions.keys(),
      ]);
      expect(positions.map((_, index) => indexToPosition(board, index))).toEqual(positions);
    });
    fc.assert(property, runs(100));
  });

  it('refuse what is not on the board', () => {
    expectFault(() => indexToPosition(forked, 9), 'invalid-route', /from 0 to 8; found 9/);
    expectFault(
      () => positionToIndex(forked, tile(3, 0)),
      'invalid-route',
      /ti is 0, but segment 3 has 0 tiles/,
    );
  });
});

describe('walk', () => {
  it('counts a branch as a step, and includes the start', () => {
    expect(walk(forked, branch(0), 4, { 1: 2 })).toEqual({
      route: [branch(0), tile(0, 0), branch(1), tile(2, 0), tile(2, 1)],
      stepsLeft: 0,
      stoppedBy: 'steps',
    });
  });

  it('ends a move on a stop, and leaves it on the next', () => {
    expect(walk(forked, branch(0), 6)).toMatchObject({ stepsLeft: 3, stoppedBy: 'stop' });
    expect(walk(forked, tile(1, 0), 1).route).toEqual([tile(1, 0), tile(1, 1)]);
  });

  it('stays on an end, and on a branch without exits', () => {
    expect(walk(forked, branch(1), 5, new Map([[1, 3]]))).toEqual({
      route: [branch(1), branch(2)],
      stepsLeft: 4,
      stoppedBy: 'end',
    });
    const lone = createBoard({ branches: [{ x: 0, y: 0 }], segments: [] });
    expect(walk(lone, branch(0), 2)).toEqual({
      route: [branch(0)],
      stepsLeft: 2,
      stoppedBy: 'end',
    });
  });

  it('asks a function only at a fork that it is to leave, and halts without an answer', () => {
    const forks = [];
    const undecided = (fork) => {
      forks.push(fork);
    };
    expect(walk(forked, branch(0), 2, undecided).stoppedBy).toBe('steps');
    expect(walk(forked, branch(0), 5, undecided)).toMatchObject({
      stepsLeft: 3,
      stoppedBy: 'choice',
    });
    expect(forks).toEqual([{ kind: 'branch', idx: 1, exits: [1, 2, 3], stepsLeft: 3 }]);
  });

  it('refuses a choice that is no exit, and steps that are no count', () => {
    expectFault(
      () => walk(forked, branch(1), 1, { 1: 0 }),
      'invalid-choice',
      /branch 1 must be one of its exits, segment 1 or 2 or 3; found 0/,
    );
    expectFault(() => walk(forked, branch(0), -3), 'invalid-argument', /steps/);
  });

  it.each([
    [{ 7: 2 }, /names branch 7, but the board has branches 0 to \d/],
    [{ prefer: { 1: 2 } }, /names branch "prefer"/],
    [new Map([['1', 2]]), /names branch "1"/],
    [{ 1: 0 }, /branch 1 must be one of its exits/],
    [{ 2: 2 }, /branch 2 must be left out, as it has no exits/],
  ])('refuses the preferences %o before the car gets there', (prefer, message) => {
    expectFault(() => walk(forked, branch(0), 0, prefer), 'invalid-choice', message);
  });

  it('takes preferences from an array that went through JSON', () => {
    expect(nextPosition(forked, branch(1), [null, 2])).toEqual(tile(2, 0));
  });

  it('follows edges, honours preferences and never passes a stop or an end', () => {
    const property = fc.property(games, fc.nat(40), ({ board, prefer, start }, steps) => {
      const { route, stepsLeft, stoppedBy } = walk(board, start, steps, prefer);
      const edges = edgesOf(board);
      expect(route.length - 1 + stepsLeft).toBe(steps);
      if (stoppedBy === 'steps') expect(stepsLeft).toBe(0);
      route.slice(0, -1).forEach((here, at) => {
        const exits = edges.filter(([from]) => from === JSON.stringify(here));
        const taken =
          exits.find(([, , seg]) => here.kind === 'branch' && seg === prefer[here.idx]) ?? exits[0];
        expect(JSON.stringify(route[at + 1])).toBe(taken[1]);
        expect(spaceAt(board, here).end).toBe(false);
        if (at) expect(spaceAt(board, here).stop).toBe(false);
      });
    });
    fc.assert(property, runs(300));
  });
});

describe('nextPosition', () => {
  it('hands over from the last tile to the branch, and goes nowhere from an end', () => {
    expect(nextPosition(forked, tile(0, 0))).toEqual(branch(1));
    expect(nextPosition(forked, branch(1), { 1: 2 })).toEqual(tile(2, 0));
    expect(nextPosition(forked, branch(2))).toBeUndefined();
  });
});

describe('shortestRoute', () => {
  it('goes forward only', () => {
    expect(shortestRoute(forked, tile(0, 0), branch(2))).toEqual([
      tile(0, 0),
      branch(1),
      branch(2),
    ]);
    expect(shortestRoute(forked, branch(1), branch(1))).toEqual([branch(1)]);
    expect(shortestRoute(forked, branch(1), branch(0))).toBeUndefined();
  });

  it('has as few steps as relaxing every edge finds', () => {
    const property = fc.property(games, ({ board, start }) => {
      const edges = edgesOf(board).filter(([from]) => !spaceAt(board, JSON.parse(from)).end);
      const steps = { [JSON.stringify(start)]: 0 };
      for (let round = 0; round < edges.length; round++) {
        for (const [from, to] of edges) {
          if (from in steps) steps[to] = Math.min(steps[to] ?? Infinity, steps[from] + 1);
        }
      }
      for (const goal of positionsOf(board)) {
        const route = shortestRoute(board, start, goal);
        expect(route && route.length - 1).toBe(steps[JSON.stringify(goal)]);
      }
    });
    fc.assert(property, runs(100));
  });
});
