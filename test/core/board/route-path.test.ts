import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  catmullRom,
  createBoard,
  joinPaths,
  routePath,
  segmentPath,
  spaceAt,
  walk,
} from 'wayline/core';
import { branch, forked, games, tile } from '../../support/boards.js';
import { expectFault, expectNear, gap } from '../../support/expect.js';
import { runs } from '../../support/random.js';

describe('routePath', () => {
  it('is the spline through the centres, with corners on branches', () => {
    const { route } = walk(forked, branch(0), 6, { 1: 2 });
    const points = route.map((position) => ({
      ...spaceAt(forked, position),
      corner: position.kind === 'branch',
    }));
    expect(routePath(forked, route).toSvg()).toBe(catmullRom(points).toSvg());
  });

  it("gives each waypoint its position and the space's own data", () => {
    expect(routePath(forked, [branch(1), tile(2, 0)]).waypoints.map(({ data }) => data)).toEqual([
      { position: branch(1), data: 'fork' },
      { position: tile(2, 0), data: 'south' },
    ]);
  });

  it('draws the same line for one move of a + b steps as for two moves, and backward', () => {
    const steps = fc.integer({ min: 1, max: 12 });
    const property = fc.property(games, steps, steps, ({ board, prefer, start }, a, b) => {
      const first = walk(board, start, a, prefer);
      fc.pre(first.stoppedBy === 'steps');
      const second = walk(board, first.route.at(-1), b, prefer);
      const { route } = walk(board, start, a + b, prefer);
      const whole = routePath(board, route);
      expect(joinPaths([first, second].map((move) => routePath(board, move.route))).toSvg()).toBe(
        whole.toSvg(),
      );

      // Two spaces with a step each way between them have two lines; forward wins.
      const hasShortLoop = board.segments.some(
        ({ from, to, tiles }) => from === to && tiles.length === 1,
      );
      const back = routePath(board, route.toReversed());
      if (!hasShortLoop)
        expect(gap(back.at(back.length * 0.3), whole.at(whole.length * 0.7))).toBeLessThan(2e-3);
    });
    fc.assert(property, runs(200));
  });

  it('faces along the road when the route is one position', () => {
    const road = segmentPath(forked, 2);
    for (const { distance, data } of road.waypoints.slice(1, -1)) {
      expectNear(routePath(forked, [data.position]).at(0), road.at(distance));
    }
    const south = createBoard({
      branches: [
        { x: 0, y: 0 },
        { x: 0, y: 9 },
      ],
      segments: [{ from: 0, to: 1, tiles: [] }],
    });
    for (const idx of [0, 1])
      expect(routePath(south, [branch(idx)]).at(0).heading).toBe(Math.PI / 2);
  });

  it('refuses positions that are not neighbours, and an empty route', () => {
    expectFault(
      () => routePath(forked, [branch(1), tile(1, 0), tile(2, 1)]),
      'invalid-route',
      /route\[1\], tile 0 of segment 1, and route\[2\], tile 1 of segment 2, are not neighbours/,
    );
    expectFault(() => routePath(forked, []), 'invalid-route', /1 or more/);
  });
});

describe('segmentPath', () => {
  it('runs from branch to branch', () => {
    expect(segmentPath(forked, 3).toSvg()).toBe('M200 0L500 0');
    expectFault(() => segmentPath(forked, 4), 'invalid-route', /seg/);
  });
});
