<script lang="ts">
  import { distinctUntilChanged, map, startWith } from 'rxjs';
  import { arcLength, boardRoute, createBoard, facing38 } from 'wayline';
  import type { Clock, Route } from 'wayline';
  import { BoardMap, Car, every, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const row = (y: number, xs: number[]): { x: number; y: number }[] =>
    xs.map((x) => ({ x, y }));
  const board = createBoard({
    branches: row(110, [90, 550]),
    segments: [
      { from: 0, to: 1, tiles: row(50, [180, 320, 460]) },
      { from: 1, to: 0, tiles: row(170, [460, 320, 180]) },
    ],
  });

  // Each route runs the length of one segment. They might as well come from a server.
  const along = (seg: number): Route => [
    { kind: 'branch', idx: board.segments[seg].from },
    ...[0, 1, 2].map((ti) => ({ kind: 'tile' as const, seg, ti })),
    { kind: 'branch', idx: board.segments[seg].to },
  ];
  const routes = every(3000, clock).pipe(
    startWith(0),
    distinctUntilChanged(),
    map((turn) => along(turn % 2)),
  );

  const path = boardRoute(board, routes);
  const car = path.pipe(arcLength({ clock }), facing38());
</script>

<Stage label="A car driving each route that it is given" height={220}>
  <BoardMap {board} />
  <Line path={$path} colour="marking" />
  <Car pose={$car} />
</Stage>
