<script lang="ts">
  import { arcLength, leash, svgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, Dart, Dot, Line, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let spacing = $state(22);

  const path = svgPath('M120 35H520V185H120z');
  const head = path.pipe(arcLength({ speed: 160, repeat: 'loop', clock }));
  const rope = head.pipe(leash({ count: 10, spacing: toStream(() => spacing) }));
</script>

<Stage label="A rope cutting the corners that its head turns" height={220}>
  <Line path={$path} colour="grey" dashed />
  <Line points={[$head, ...$rope]} colour="orange" />
  {#each $rope as knot, i (i)}<Dot at={knot} radius={5} colour="orange" />{/each}
  <Dart pose={$head} colour="red" />
</Stage>
<Controls><Slider label="Spacing" bind:value={spacing} min={5} max={40} /></Controls>
