<!-- @component A path's points. A corner is square, the first point is yellow, and names are shown. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { isCorner, isLong } from '../model/stretches.js';
  import type { DrawnPoint } from '../model/types.js';
  import Pin from './Pin.svelte';
  import StretchDots from './StretchDots.svelte';
  import Tag from './Tag.svelte';

  const MAX_LABELS = 200;
  const MAX_LABEL_LENGTH = 24;

  const { subject }: { subject: number } = $props();
  const editor = useEditor();
  const path = $derived(editor.work.paths[subject]);
  const { points } = $derived(path);
  const { resting } = $derived(editor.stretches);
  const long = $derived(isLong(path));
  const r = $derived(points.length > 60 ? 3.5 : 5.5);
  const labelled = $derived(points.filter(({ name, wait }) => name || wait).slice(0, MAX_LABELS));

  function labelOf({ name = '', wait }: DrawnPoint): string {
    const short = name.length > MAX_LABEL_LENGTH ? `${name.slice(0, MAX_LABEL_LENGTH)}…` : name;
    return wait ? `${short} ${wait / 1000} s`.trim() : short;
  }
</script>

{#if long}<StretchDots stretches={resting} />{/if}
{#each long ? points.slice(0, 1) : points as point, index (index)}
  <Pin at={point}>
    <rect
      data-point
      x={-r}
      y={-r}
      width={2 * r}
      height={2 * r}
      rx={isCorner(path, point) ? 1 : r}
      fill={index ? 'var(--surface)' : 'var(--marking)'}
      stroke="var(--accent)"
      stroke-width="2"
    />
  </Pin>
{/each}
{#each labelled as point, index (index)}
  <Tag at={point} text={labelOf(point)} tone="quiet" dy={24} />
{/each}
