<script lang="ts">
  import { during, scrub, svgPath } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, Dart, Line, Slider, Stage } from '$stage';

  let time = $state(900);

  const times = toStream(() => time);
  const high = svgPath('M50 70Q320 0 590 70');
  const low = svgPath('M50 110Q320 180 590 110');
  const first = high.pipe(scrub(times.pipe(during({ duration: 1500 }))));
  const second = low.pipe(scrub(times.pipe(during({ start: 500, duration: 1500 }))));
</script>

<Stage label="Two darts that set off half a second apart" height={180}>
  <Line path={$high} dashed />
  <Line path={$low} dashed />
  <Dart pose={$first} colour="red" />
  <Dart pose={$second} colour="blue" />
</Stage>
<Controls>
  <Slider label="Time" bind:value={time} max={2000} step={10} unit="ms" />
</Controls>
