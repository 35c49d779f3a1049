<script lang="ts">
  import { arcLength, hermitePath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Arrow, Dart, Dot, Handle, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  // Each arrow shows a third of its knot's velocity.
  const points = [
    { x: 60, y: 180 },
    { x: 300, y: 110 },
    { x: 500, y: 150 },
  ];
  const tips = $state([
    { x: 110, y: 50 },
    { x: 390, y: 190 },
    { x: 590, y: 50 },
  ]);
  const knots = toStream(() =>
    points.map(({ x, y }, i) => ({
      x,
      y,
      vx: 3 * (tips[i].x - x),
      vy: 3 * (tips[i].y - y),
    })),
  );

  const path = hermitePath(knots);
  const pose = path.pipe(arcLength({ repeat: 'loop', clock }));
</script>

<Stage
  label="A curve through three knots, whose velocities can be dragged"
  height={220}
>
  <Line path={$path} colour="blue" />
  {#each points as point, i (i)}
    <Arrow from={point} to={tips[i]} colour="orange" />
    <Dot at={point} radius={4} colour="blue" />
    <Handle bind:at={tips[i]} label="Velocity {i + 1}" colour="orange" />
  {/each}
  <Dart pose={$pose} colour="red" />
</Stage>
