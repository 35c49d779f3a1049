<script lang="ts">
  import { arcLength, facing38, splinePath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Car, Controls, Handle, Road, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const points = $state([
    { x: 110, y: 90 },
    { x: 330, y: 120 },
    { x: 540, y: 70 },
    { x: 500, y: 250 },
    { x: 170, y: 250 },
  ]);
  let speed = $state(180);

  const speeds = toStream(() => speed);
  const shapes = toStream(() => points);

  const track = splinePath(shapes, { closed: true });
  const car = track.pipe(
    arcLength({ speed: speeds, repeat: 'loop', clock }),
    facing38(),
  );
</script>

<Stage label="A car lapping a track whose waypoints can be dragged">
  <Road path={$track} />
  <Car pose={$car} colour="blue" />
  {#each points.keys() as i (i)}
    <Handle bind:at={points[i]} label="Waypoint {i + 1}" colour="marking" />
  {/each}
</Stage>

<Controls>
  <Slider label="Speed" bind:value={speed} min={-200} max={500} step={10} />
</Controls>
