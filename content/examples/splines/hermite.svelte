<script lang="ts">
  import { arcLength, hermitePath, type Clock, type Knot, type Point } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Dart, Handle, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const knots = $state([
    { x: 70, y: 220, vx: 90, vy: -420 },
    { x: 310, y: 150, vx: 240, vy: 270 },
    { x: 520, y: 130, vx: 120, vy: -270 },
  ]);

  const path = hermitePath(toStream(() => knots));
  const dart = path.pipe(arcLength({ speed: 160, repeat: 'loop', clock }));

  // A third of the velocity away is where a Bézier curve has its control point.
  const control = ({ x, y, vx, vy }: Knot): Point => ({ x: x + vx / 3, y: y + vy / 3 });

  function aim(knot: Knot, { x, y }: Point): void {
    knot.vx = 3 * (x - knot.x);
    knot.vy = 3 * (y - knot.y);
  }
</script>

<Stage label="A Hermite curve whose knots and velocities can be dragged" height={280}>
  <Line path={$path} colour="ink" width={3} />
  {#each knots as knot, i (i)}
    <Line points={[knot, control(knot)]} colour="orange" />
    <Handle bind:at={knots[i]} label="Knot {i + 1}" />
    <Handle
      bind:at={() => control(knot), (to) => aim(knot, to)}
      label="Velocity {i + 1}"
      colour="orange"
    />
  {/each}
  <Dart pose={$dart} />
</Stage>
