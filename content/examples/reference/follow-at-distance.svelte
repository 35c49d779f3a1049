<script lang="ts">
  import { arcLength, facing38, followAtDistance, svgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Car, Controls, PAINTS, Road, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let spacing = $state(64);

  const path = svgPath(
    'M320 110C420 10 560 40 560 110S420 210 320 110 80 40 80 110s140 100 240 0z',
  );
  const head = path.pipe(arcLength({ speed: 140, repeat: 'loop', clock }), facing38());
  const convoy = head.pipe(
    followAtDistance(
      { count: 4, spacing: toStream(() => spacing) },
      { whenShort: 'hide' },
    ),
    facing38(),
  );
</script>

<Stage label="Four cars following a red one along its trail" height={220}>
  <Road path={$path} />
  {#each $convoy as pose, i (i)}<Car {pose} colour={PAINTS[i + 1]} />{/each}
  <Car pose={$head} />
</Stage>
<Controls><Slider label="Spacing" bind:value={spacing} min={50} max={120} /></Controls>
