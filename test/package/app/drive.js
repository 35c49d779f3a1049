import { arcLength, boardRoute, createBoard, facing38, walk } from 'wayline';

const board = createBoard({
  branches: [
    { x: 10, y: 20 },
    { x: 110, y: 20 },
    { x: 300, y: 20 },
    { x: 110, y: 120 },
  ],
  segments: [
    { from: 0, to: 1, tiles: [{ x: 60, y: 20 }] },
    { from: 1, to: 2, tiles: [] },
    { from: 1, to: 3, tiles: [] },
  ],
});
const { route } = walk(board, { kind: 'branch', idx: 0 }, 3, { 1: 2 });

export const drive = (clock) =>
  boardRoute(board, route).pipe(arcLength({ speed: 900, clock }), facing38());
export const show = ({ x, y, frame }) => `car at ${x}, ${y} in frame ${frame}`;
