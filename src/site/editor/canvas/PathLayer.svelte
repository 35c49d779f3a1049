<!-- @component The paths, and the marks at equal distances along the one being edited. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { outlineOf } from '../model/curve.js';
  import { roadWidth } from '../model/hit.js';
  import { hasPoints } from '../model/work.js';
  import Cased from './Cased.svelte';
  import SpeedRoad from './SpeedRoad.svelte';
  import StretchLines from './StretchLines.svelte';

  const MAX_MARKS = 2000;
  const { subject }: { subject: number } = $props();
  const editor = useEditor();
  const { paths, settings } = $derived(editor.work);
  const { curve, isCurveStale } = $derived(editor);
  const { resting } = $derived(editor.stretches);
  const width = $derived(roadWidth(editor.work));
  const pixel = $derived(1 / editor.view.zoom);

  const marks = $derived.by(() => {
    const spacing = settings.marks;
    // Marks that would run together are left out.
    if (!curve?.length || spacing < 4 * pixel || curve.length / spacing > MAX_MARKS) return '';
    const reach = Math.min(6 * pixel, spacing / 4);
    const ticks = curve.sample({ spacing }).map(({ x, y, heading }) => {
      const [dx, dy] = [-Math.sin(heading) * reach, Math.cos(heading) * reach];
      return `M${x - dx} ${y - dy}L${x + dx} ${y + dy}`;
    });
    return ticks.join('');
  });
</script>

{#each paths as other, index (index)}
  {#if index !== subject && hasPoints(other)}
    <Cased d={outlineOf(other)} stroke="var(--grey)" width={2} />
  {/if}
{/each}
{#if settings.cruise && curve?.length && !isCurveStale}
  <g opacity="0.75"><SpeedRoad path={curve} {width} /></g>
{:else if !isCurveStale}
  <g opacity="0.12" stroke="var(--accent)" stroke-width={width}>
    {#each resting as { d }, index (index)}<path {d} />{/each}
  </g>
{/if}
{#if !isCurveStale}<path d={marks} stroke="var(--surface)" stroke-width={4 * pixel} />{/if}
<StretchLines stretches={resting} />
{#if !isCurveStale}<path
    d={marks}
    data-marks
    stroke="var(--accent)"
    stroke-width={1.5 * pixel}
  />{/if}
