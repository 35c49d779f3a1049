<script lang="ts">
  import { playhead, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, Dot, Line, Readout, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let rate = $state(1);

  const time = playhead({
    duration: 5400,
    rate: toStream(() => rate),
    repeat: 'loop',
    clock,
  });
  const ends = [50, 590].map((x) => ({ x, y: 50 }));
</script>

<Stage label="A mark that moves along a timeline" height={100}>
  <Line points={ends} width={4} />
  <Dot at={[50 + $time / 10, 50]} radius={9} colour="red" />
</Stage>
<Controls>
  <Slider label="Rate" bind:value={rate} min={-3} max={3} step={0.5} />
  <Readout label="Time" value={$time} unit="ms" />
</Controls>
