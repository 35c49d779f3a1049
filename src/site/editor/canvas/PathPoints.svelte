<!-- @component A path's points and handles. A corner is square, and the first point is yellow. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { handleGrips } from '../model/hit.js';
  import { spaceOf } from '../model/spots.js';
  import Pin from './Pin.svelte';

  const { subject }: { subject: number } = $props();
  const editor = useEditor();
  const { work, selected } = $derived(editor);
  const { points, curve } = $derived(work.paths[subject]);
  const r = $derived(points.length > 60 ? 3.5 : 5.5);
</script>

{#each handleGrips(work, subject, selected) as { spot, at }, index (index)}
  {@const { x, y } = spaceOf(work, spot)}
  <path d="M{x} {y}L{at.x} {at.y}" stroke="var(--violet)" stroke-width={1.25 / editor.view.zoom} />
  <Pin {at}><path data-handle d="M0-6 6 0 0 6-6 0z" fill="var(--violet)" /></Pin>
{/each}
{#each points as point, index (index)}
  <Pin at={point}>
    <rect
      data-point
      x={-r}
      y={-r}
      width={2 * r}
      height={2 * r}
      rx={point.corner || curve === 'polyline' ? 1 : r}
      fill={index ? 'var(--surface)' : 'var(--marking)'}
      stroke="var(--accent)"
      stroke-width="2"
    />
  </Pin>
{/each}
