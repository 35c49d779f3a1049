<script lang="ts">
  import { arcLength, svgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Choice, Controls, Dart, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const shapes: Record<string, string> = {
    Arcs: 'M200 40h240a70 70 0 0 1 0 140H200a70 70 0 0 1 0-140z',
    Curves:
      'M320 110C420-10 540 30 540 110S420 230 320 110 100 30 100 110s120 120 220 0z',
    Lines: 'M120 180 220 40l100 100L420 40l100 140z',
  };
  let shape = $state('Arcs');

  const path = svgPath(toStream(() => shapes[shape]));
  const pose = path.pipe(arcLength({ repeat: 'loop', clock }));
</script>

<Stage label="A dart flying round a shape given as SVG path data" height={220}>
  <Line path={$path} colour="blue" dashed />
  <Dart pose={$pose} colour="red" />
</Stage>
<Controls>
  <Choice label="Path data" bind:value={shape} options={Object.keys(shapes)} />
</Controls>
