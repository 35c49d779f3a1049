<script lang="ts">
  import { arcLength, svgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, Dart, Line, Readout, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let speed = $state(160);

  const path = svgPath('M50 170C200 170 420 150 400 70S220 10 250 100 480 190 590 60');
  const pose = path.pipe(
    arcLength({ speed: toStream(() => speed), repeat: 'pingPong', clock }),
  );
</script>

<Stage label="A dart flying to and fro at an even speed" height={220}>
  <Line path={$path} colour="blue" dashed />
  <Dart pose={$pose} colour="red" />
</Stage>
<Controls>
  <Slider label="Speed" bind:value={speed} max={500} />
  <Readout label="Distance" value={$pose.distance} digits={0} />
</Controls>
