<script lang="ts">
  import { facing38, scrub, svgPath } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Car, Controls, Road, Slider, Stage } from '$stage';

  let progress = $state(0.3);

  const path = svgPath('M60 170C200 190 160 50 290 50S400 180 480 170 560 90 580 60');
  const car = path.pipe(scrub(toStream(() => progress)), facing38());
</script>

<Stage label="A car placed on a road by a slider" height={220}>
  <Road path={$path} />
  <Car pose={$car} colour="green" />
</Stage>
<Controls>
  <Slider label="Progress" bind:value={progress} max={1} step={0.01} />
</Controls>
