<script lang="ts">
  import { arcLength, facing38, offset, svgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Car, Controls, Road, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let side = $state(16);

  const path = svgPath('M160 48h320a62 62 0 0 1 0 124H160a62 62 0 0 1 0-124z');
  const car = path.pipe(
    arcLength({ speed: 140, repeat: 'loop', clock }),
    offset(toStream(() => side)),
    facing38(),
  );
</script>

<Stage label="A car keeping to one side of the centre line" height={220}>
  <Road path={$path} width={64} />
  <Car pose={$car} colour="blue" size={54} />
</Stage>
<Controls><Slider label="Side" bind:value={side} min={-24} max={24} /></Controls>
