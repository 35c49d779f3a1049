<script lang="ts">
  import { facing38, scrub, svgPath } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Car, Controls, Readout, Road, Slider, Stage } from '$stage';

  let progress = $state(0.3);

  const road = svgPath('M50 160H250C400 160 400 45 320 45S240 160 390 160H590');
  const car = road.pipe(scrub(toStream(() => progress)), facing38());
</script>

<Stage label="A car placed on a looping road by a slider" height={210}>
  <Road path={$road} width={34} />
  <Car pose={$car} colour="violet" size={54} />
</Stage>

<Controls>
  <Slider label="Progress" bind:value={progress} max={1} step={0.005} />
  <Readout label="distance" value={$car.distance} />
</Controls>
