<script lang="ts">
  import { map } from 'rxjs';
  import {
    arcLength,
    boardRoute,
    createBoard,
    facing38,
    splinePath,
    walk,
    type Clock,
    type Point,
  } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { BoardMap, Car, Compare, Controls, Label, Line, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let spin = $state(7);

  const arm = (side: number): Point[] =>
    [
      [100, 56],
      [160, 76],
      [220, 56],
    ].map(([x, y]) => ({ x, y: 120 + side * y }));
  const [fork, merge] = [
    { x: 50, y: 120 },
    { x: 270, y: 120 },
  ];
  const board = createBoard({
    branches: [fork, merge],
    segments: [
      { from: 0, to: 1, tiles: arm(-1) },
      { from: 0, to: 1, tiles: arm(1) },
    ],
  });
  const spins = toStream(() => spin);

  // Wrong: number every space, and add the spin to the car's number.
  const flat = [fork, ...arm(-1), ...arm(1), merge];
  const counted = splinePath(spins.pipe(map((steps) => flat.slice(0, steps + 1))));

  // Right: walk the graph.
  const start = { kind: 'branch', idx: 0 } as const;
  const walked = boardRoute(
    board,
    spins.pipe(map((steps) => walk(board, start, steps).route)),
  );

  const easing = (t: number): number => Math.min(1, 1.25 * t);
  const drive = arcLength({
    duration: 4500,
    easing,
    repeat: 'loop',
    next: 'restart',
    clock,
  });
  const lostCar = counted.pipe(drive, facing38());
  const car = walked.pipe(drive, facing38());
</script>

<Compare>
  <Stage
    label="A car that leaves the road to drive both arms of a fork"
    caption="Adding to an index"
    verdict="wrong"
    width={320}
    height={240}
  >
    <BoardMap {board} width={32} />
    <Line path={$counted} colour="red" width={3} />
    {#each flat as { x, y }, i (i)}
      <Label at={{ x: 160 + (x - 160) * 1.3, y: 120 + (y - 120) * 1.42 }} text={i} />
    {/each}
    <Car pose={$lostCar} size={54} />
  </Stage>
  <Stage
    label="A car that drives one arm of a fork"
    caption="Walking the graph"
    verdict="right"
    width={320}
    height={240}
  >
    <BoardMap {board} width={32} />
    <Line path={$walked} colour="green" width={3} />
    <Car pose={$car} colour="green" size={54} />
  </Stage>
</Compare>
<Controls><Slider label="Spin" bind:value={spin} min={1} max={7} /></Controls>
