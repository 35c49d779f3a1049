<script lang="ts">
  import { map } from 'rxjs';
  import {
    arcLength,
    boardRoute,
    createBoard,
    facing38,
    walkBoard,
    type Clock,
    type Fork,
    type Point,
  } from 'wayline';
  import { Arrow, BoardMap, Car, every, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  // Tiles round part of an ellipse, one every 20 degrees.
  const bend = (from: number, length: number): Point[] =>
    Array.from({ length }, (_, i) => ((from + 20 * i) * Math.PI) / 180).map(
      (angle) => ({
        x: 240 + 190 * Math.cos(angle),
        y: 120 + 82 * Math.sin(angle),
      }),
    );
  const shortCut = [
    { x: 262, y: 88 },
    { x: 232, y: 122 },
    { x: 210, y: 160 },
  ];
  const board = createBoard({
    branches: [...bend(100, 1), ...bend(280, 1)],
    segments: [
      { from: 1, to: 0, tiles: bend(300, 8) },
      { from: 1, to: 0, tiles: shortCut },
      { from: 0, to: 1, tiles: bend(120, 8) },
    ],
  });

  let exit = $state(1);
  const prefer = ({ exits }: Fork): number => exits[exit] ?? exits[0];
  const spins = every(1800, clock).pipe(map((turn) => [4, 6, 3, 5][turn % 4]));

  // #region pipe
  const routes = spins.pipe(walkBoard(board, { prefer }));
  const path = boardRoute(board, routes);
  const car = path.pipe(arcLength({ clock }), facing38());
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
