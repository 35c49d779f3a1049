<script lang="ts">
  import { cruise, facing38, svgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Car, Controls, Readout, Road, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let speed = $state(320);

  const path = svgPath('M130 50h380a60 60 0 0 1 0 120H130a60 60 0 0 1 0-120Z');
  const car = path.pipe(
    cruise({
      speed: toStream(() => speed),
      acceleration: 200,
      cornering: 180,
      repeat: 'loop',
      clock,
    }),
    facing38(),
  );
</script>

<Stage label="A car that brakes for each end of an oval" height={220}>
  <Road path={$path} />
  <Car pose={$car} colour="blue" />
</Stage>
<Controls>
  <Slider label="Top speed" bind:value={speed} max={400} />
  <Readout label="Speed" value={$car.speed} />
</Controls>
