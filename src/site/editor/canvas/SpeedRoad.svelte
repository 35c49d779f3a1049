<!-- @component A road, coloured by the speed at which the test car cruises it. -->
<script lang="ts">
  import type { Path } from 'wayline';
  import { useEditor } from '../editor.svelte.js';
  import { SPEED_COLOURS, speedBands, speedsAlong } from '../model/speeds.js';
  import type { Details } from '../model/types.js';

  const { path, width }: { path: Path<Details>; width: number } = $props();
  const editor = useEditor();
  const { speed, acceleration, braking, cornering } = $derived(editor.work.settings);

  const bands = $derived.by(() => {
    const stops = path.waypoints.filter(({ data }) => data?.wait).map(({ distance }) => distance);
    const samples = speedsAlong(path, speed, { acceleration, braking, cornering }, stops);
    return speedBands(path, samples, speed);
  });
</script>

<g data-speeds stroke-width={width} stroke-linecap="butt">
  {#each bands as d, band (band)}<path {d} stroke={SPEED_COLOURS[band]} />{/each}
</g>
