import type { Board, Point } from 'wayline';
import { changeSpace, spaceTiles } from './board-edits.js';
import type { DrawnPath } from './types.js';
import { blankPath } from './work.js';

/** Points from a flat list of x and y. */
function points(...numbers: number[]): Point[] {
  return numbers.flatMap((x, at) => (at % 2 ? [] : [{ x, y: numbers[at + 1] }]));
}

export function samplePath(): DrawnPath {
  return {
    ...blankPath('Circuit'),
    closed: true,
    points: points(160, 120, 400, 100, 520, 220, 700, 160, 780, 380, 520, 460, 340, 340, 120, 400),
  };
}

export function sampleBoard(): Board {
  const bent: Board = {
    branches: [...points(60, 300, 280, 300, 660, 300), { x: 860, y: 300, end: true }],
    segments: [
      { from: 0, to: 1, tiles: [] },
      { from: 1, to: 2, tiles: points(360, 120, 580, 120) },
      { from: 1, to: 2, tiles: points(470, 420) },
      { from: 2, to: 3, tiles: [] },
    ],
  };
  const tiled = [3, 9, 6, 2].reduce((board, count, seg) => spaceTiles(board, seg, count), bent);
  return changeSpace(tiled, { kind: 'tile', seg: 2, ti: 3 }, { stop: true });
}
