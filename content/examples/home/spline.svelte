<script lang="ts">
  import { arcLength, splinePath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Dart, Handle, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const handles = $state([
    { x: 60, y: 70 },
    { x: 160, y: 45 },
    { x: 320, y: 195 },
    { x: 420, y: 160 },
    { x: 370, y: 50 },
    { x: 110, y: 190 },
  ]);
  const points = toStream(() => handles);

  // #region pipe
  const path = splinePath(points, { closed: true });
  const enemy = path.pipe(arcLength({ repeat: 'loop', clock }));
  // #endregion
</script>

<Stage label="A dart flying a loop through six points" width={480} height={240}>
  <Line path={$path} colour="blue" dashed />
  <Dart pose={$enemy} colour="red" />
  {#each handles.keys() as i (i)}
    <Handle bind:at={handles[i]} label="Waypoint {i + 1}" colour="blue" />
  {/each}
</Stage>
