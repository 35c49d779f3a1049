import { createBoard, routePath } from 'wayline';

const board = createBoard({
  branches: [0, 100].map((x) => ({ x, y: 0 })),
  segments: [{ from: 0, to: 1, tiles: [{ x: 50, y: 0 }] }],
});
routePath(board, [
  { kind: 'branch', idx: 0 },
  { kind: 'branch', idx: 1 },
]);
