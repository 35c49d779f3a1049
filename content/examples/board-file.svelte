<script lang="ts">
  import { map } from 'rxjs';
  import { arcLength, boardRoute, facing38, walkBoard, type Clock } from 'wayline';
  import { readBoard } from 'wayline/formats';
  import { BoardMap, Car, every, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const board = readBoard(`{
    "version": 1,
    "title": "Round the lake",
    "branches": [{ "x": 80, "y": 160 }, { "x": 560, "y": 160 }],
    "segments": [
      { "from": 0, "to": 1, "tiles": [
        { "x": 160, "y": 75 },
        { "x": 320, "y": 55, "stop": true, "data": { "prize": 50 } },
        { "x": 480, "y": 75 }
      ] },
      { "from": 1, "to": 0, "tiles": [
        { "x": 480, "y": 245 },
        { "x": 320, "y": 265 },
        { "x": 160, "y": 245 }
      ] }
    ]
  }`);

  const routes = every(2400, clock).pipe(
    map(() => 3),
    walkBoard(board),
  );
  const car = boardRoute(board, routes).pipe(
    arcLength({ speed: 220, clock }),
    facing38(),
  );
</script>

<Stage label="A car driving round a board read from a file">
  <BoardMap {board} />
  <Car pose={$car} />
</Stage>
