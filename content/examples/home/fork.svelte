<script lang="ts">
  import { distinctUntilChanged, map, scan } from 'rxjs';
  import {
    arcLength,
    boardRoute,
    createBoard,
    facing38,
    frameClock,
    walkBoard,
    type Clock,
    type Point,
  } from 'wayline';
  import { Arrow, BoardMap, Car, Stage } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();

  const row = (xs: number[], ys: number[]): Point[] =>
    xs.map((x, i) => ({ x, y: ys[i] }));
  const xs = [345, 295, 240, 185, 135];
  const board = createBoard({
    branches: row([390, 90], [135, 135]),
    segments: [
      { from: 1, to: 0, tiles: row(xs.toReversed(), [128, 118, 114, 118, 128]) },
      { from: 1, to: 0, tiles: row(xs.toReversed(), [175, 196, 202, 196, 175]) },
      {
        from: 0,
        to: 1,
        tiles: row(
          [430, 420, 365, 300, 240, 180, 115, 60, 50],
          [105, 58, 40, 38, 38, 38, 40, 58, 105],
        ),
      },
    ],
  });

  let exit = $state(1);
  const prefer = ({ exits }: { exits: number[] }): number => exits[exit] ?? exits[0];
  const spins = clock.pipe(
    scan((time, delta) => time + delta, 0),
    map((time) => Math.floor(time / 1600)),
    distinctUntilChanged(),
    map((turn) => [4, 6, 3, 5][turn % 4]),
  );

  // #region pipe
  const routes = spins.pipe(walkBoard(board, { prefer }));
  const car = boardRoute(board, routes).pipe(arcLength({ clock }), facing38());
  // #endregion
</script>

<Stage
  label="A car on a board with a fork. Press to switch its choice"
  width={480}
  height={240}
  onpress={() => (exit = 1 - exit)}
>
  <BoardMap {board} width={30} />
  <Arrow from={board.branches[1]} to={board.segments[exit].tiles[0]} colour="marking" />
  <Car pose={$car} colour="yellow" size={54} />
</Stage>
