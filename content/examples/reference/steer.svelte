<script lang="ts">
  import { steer, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, Dart, Handle, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let target = $state({ x: 520, y: 150 });
  let turnRate = $state(2);

  const missile = toStream(() => target).pipe(
    steer({
      from: { x: 120, y: 180, heading: -2 },
      speed: 130,
      turnRate: toStream(() => turnRate),
      clock,
    }),
  );
</script>

<Stage label="A dart chasing a target that can be dragged" height={260}>
  <Handle bind:at={target} label="Target" colour="violet" />
  <Dart pose={$missile} colour="red" />
</Stage>
<Controls>
  <Slider
    label="Turn rate"
    bind:value={turnRate}
    min={1}
    max={8}
    step={0.1}
    unit="rad/s"
  />
</Controls>
