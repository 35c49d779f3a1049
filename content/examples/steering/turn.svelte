<script lang="ts">
  import { arcLength, turnPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Choice, Controls, Dart, Dot, Handle, Line, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let target = $state({ x: 330, y: 235 });
  let turnRadius = $state(70);
  let maxLength = $state(500);
  let nearTargets = $state<'swingWide' | 'turnToward'>('swingWide');

  const from = { x: 290, y: 180, heading: 0 };
  const path = $derived(turnPath(from, target, { turnRadius, maxLength, nearTargets }));
  const plane = toStream(() => path).pipe(
    arcLength({ speed: 140, repeat: 'loop', clock }),
  );
</script>

<Stage label="A plane, its two turning circles, and its path to a target" height={360}>
  {#each [-turnRadius, turnRadius] as side, i (i)}
    <Dot
      at={[from.x, from.y + side]}
      radius={turnRadius}
      colour="grey"
      opacity={0.18}
    />
  {/each}
  <Line {path} colour="blue" width={3} />
  <Dart pose={from} colour="grey" />
  <Dart pose={$plane} />
  <Handle bind:at={target} label="Target" colour="red" />
</Stage>
<Controls>
  <Slider label="turnRadius" bind:value={turnRadius} min={20} max={90} />
  <Slider label="maxLength" bind:value={maxLength} min={50} max={700} step={10} />
  <Choice
    label="nearTargets"
    bind:value={nearTargets}
    options={['swingWide', 'turnToward']}
  />
</Controls>
