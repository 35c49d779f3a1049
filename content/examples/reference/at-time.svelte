<script lang="ts">
  import { atTime, splinePath } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, Dart, Dot, Label, Line, Readout, Slider, Stage } from '$stage';

  let time = $state(1400);

  const path = splinePath([
    { x: 50, y: 160, time: 0 },
    { x: 260, y: 70, time: 1000 },
    { x: 340, y: 150, time: 4000 },
    { x: 590, y: 80, time: 5000 },
  ]);
  const pose = path.pipe(atTime(toStream(() => time)));
</script>

<Stage label="A dart placed on a recorded track by its time" height={220}>
  <Line path={$path} colour="blue" dashed />
  {#each $path.waypoints as point (point.index)}
    <Dot at={point} radius={4} colour="blue" />
    <Label at={point} dy={-16} text="{point.time} ms" colour="muted" />
  {/each}
  <Dart pose={$pose} colour="red" />
</Stage>
<Controls>
  <Slider label="Time" bind:value={time} max={5000} step={10} unit="ms" />
  <Readout label="Speed" value={$pose.speed} />
</Controls>
