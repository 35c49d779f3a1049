<!-- @component The paths, and the marks at equal distances along the one being edited. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { curveOf } from '../model/curve.js';
  import { roadWidth } from '../model/hit.js';
  import { hasPoints } from '../model/work.js';

  const MAX_MARKS = 2000;
  const { subject }: { subject: number } = $props();
  const editor = useEditor();
  const { paths, settings } = $derived(editor.work);
  const path = $derived(paths[subject]);
  const pixel = $derived(1 / editor.view.zoom);
  const curve = $derived(hasPoints(path) ? curveOf(path) : undefined);
  const d = $derived(curve?.toSvg());

  const marks = $derived.by(() => {
    const spacing = settings.marks;
    // Marks that would run together are left out.
    if (!curve?.length || spacing < 4 * pixel || curve.length / spacing > MAX_MARKS) return '';
    const ticks = curve.sample({ spacing }).map(({ x, y, heading }) => {
      const [dx, dy] = [-Math.sin(heading) * 6 * pixel, Math.cos(heading) * 6 * pixel];
      return `M${x - dx} ${y - dy}L${x + dx} ${y + dy}`;
    });
    return ticks.join('');
  });
</script>

{#each paths as other, index (index)}
  {#if index !== subject && hasPoints(other)}
    <path d={curveOf(other).toSvg()} stroke="var(--grey)" stroke-width={2 * pixel} />
  {/if}
{/each}
{#if d}
  <g stroke="var(--accent)">
    <path {d} stroke-width={roadWidth(editor.work)} opacity="0.12" />
    <path {d} data-curve stroke-width={2.5 * pixel} />
    <path d={marks} data-marks stroke-width={1.5 * pixel} />
  </g>
{/if}
