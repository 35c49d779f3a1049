import { createBoard } from 'wayline';

createBoard({
  branches: [
    { x: 0, y: 0 },
    { x: 100, y: 0 },
  ],
  segments: [{ from: 1, to: 2, tiles: [] }],
});
