<script lang="ts">
  import { combineLatest, map } from 'rxjs';
  import {
    arcLength,
    boardRoute,
    createBoard,
    facing38,
    parseSvgPath,
    walkBoard,
    type Clock,
    type Fork,
  } from 'wayline';
  import { BoardMap, Car, every, PAINTS, Stage, Trees } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const branches = [
    { x: 60, y: 270 },
    { x: 300, y: 55 },
    { x: 580, y: 270 },
    { x: 320, y: 465 },
    { x: 310, y: 265 },
  ];
  const roads = [
    { from: 0, to: 1, via: '40 110 130 40' },
    { from: 0, to: 4, via: '140 180 220 290' },
    { from: 1, to: 2, via: '470 60 620 60' },
    { from: 1, to: 4, via: '370 140 250 180' },
    { from: 4, to: 2, via: '410 270 470 170' },
    { from: 4, to: 3, via: '350 330 410 390' },
    { from: 2, to: 3, via: '610 420 500 490' },
    { from: 3, to: 0, via: '170 400 30 530' },
  ].map(({ from, to, via }) => {
    const [a, b] = [branches[from], branches[to]];
    return { from, to, path: parseSvgPath(`M${a.x} ${a.y}C${via} ${b.x} ${b.y}`) };
  });
  const segments = roads.map(({ from, to, path }) => {
    const spots = path.sample({ count: Math.round(path.length / 42) + 1 }).slice(1, -1);
    return { from, to, tiles: spots.map(({ x, y }) => ({ x, y })) };
  });

  const roll = (sides: number): number => Math.floor(Math.random() * sides);
  const prefer = ({ exits }: Fork): number => exits[roll(exits.length)];
  const players = [0, 2, 4, 6, 7, 1, 2, 5, 3].map((seg, i) => ({
    from: { kind: 'tile' as const, seg, ti: i < 6 ? 1 : 3 },
    spins: every(1900 + 90 * i, clock).pipe(map(() => 3 + roll(6))),
  }));

  // #region drive
  const board = createBoard({ branches, segments });

  const cars = players.map(({ spins, from }) => {
    // Each spin becomes a route through the forks,
    const routes = spins.pipe(walkBoard(board, { from, prefer }));

    // driven at an even speed, facing along the road.
    return boardRoute(board, routes).pipe(
      arcLength({ speed: 150, wheelbase: 30, clock }),
      facing38(),
    );
  });
  // #endregion

  const backToFront = combineLatest(cars).pipe(
    map((poses) => [...poses.entries()].sort(([, a], [, b]) => a.y - b.y)),
  );
</script>

<Stage label="Nine cars taking turns round a board with forks" height={520}>
  <Trees around={roads.map(({ path }) => path)} tries={150} />
  <BoardMap {board} width={38} />
  {#each $backToFront as [i, pose] (i)}
    <Car {pose} colour={PAINTS[i % PAINTS.length]} />
  {/each}
</Stage>
