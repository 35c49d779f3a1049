import { lastValueFrom, of } from 'rxjs';
import { createBoard, walkBoard } from 'wayline';

const board = createBoard({
  branches: [0, 100, 200].map((x) => ({ x, y: 0 })),
  segments: [
    { from: 0, to: 1, tiles: [] },
    { from: 1, to: 2, tiles: [] },
    { from: 1, to: 0, tiles: [] },
  ],
});
await lastValueFrom(of(2).pipe(walkBoard(board, { prefer: () => 0 })));
