import fc from 'fast-check';
import { createBoard } from 'wayline/core';
import { seeded } from './random.js';

export const branch = (idx) => ({ kind: 'branch', idx });
export const tile = (seg, ti) => ({ kind: 'tile', seg, ti });

/** A road along the x axis to a fork at x = 200, whose three arms meet again at the end. */
export const forked = createBoard({
  branches: [
    { x: 0, y: 0 },
    { x: 200, y: 0, data: 'fork' },
    { x: 500, y: 0, end: true },
  ],
  segments: [
    { from: 0, to: 1, tiles: [{ x: 100, y: 0 }] },
    {
      from: 1,
      to: 2,
      tiles: [
        { x: 300, y: 0, stop: true },
        { x: 400, y: 0 },
      ],
    },
    {
      from: 1,
      to: 2,
      tiles: [
        { x: 200, y: 100, data: 'south' },
        { x: 350, y: 150 },
        { x: 480, y: 90 },
      ],
    },
    { from: 1, to: 2, tiles: [] },
  ],
});

/** Random boards, with cycles, merges, dead ends and empty segments, and a preference for each. */
export const games = fc.nat().map((seed) => {
  const random = seeded(seed);
  const below = (count) => Math.floor(random() * count);
  const space = () => ({
    x: below(500),
    y: below(500),
    stop: random() < 0.05,
    end: random() < 0.03,
  });
  const branches = Array.from({ length: 1 + below(6) }, space);
  const segments = Array.from({ length: 1 + below(14) }, () => ({
    from: below(branches.length),
    to: below(branches.length),
    tiles: Array.from({ length: below(5) }, space),
  }));
  const prefer = {};
  for (const [seg, { from }] of segments.entries()) {
    if (random() < 0.4) prefer[from] = seg;
  }
  return { board: createBoard({ branches, segments }), prefer, start: branch(segments[0].from) };
});
