<!-- @component A path's handles and, with Draw, the next span and the ends that it could join. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { handleGrips } from '../model/hit.js';
  import { nextSpan } from '../model/pen.js';
  import { otherEnds, pointAtEnd } from '../model/splice.js';
  import { spaceOf } from '../model/spots.js';
  import Cased from './Cased.svelte';
  import Dots from './Dots.svelte';
  import { MOUSE } from './gestures.js';
  import Pin from './Pin.svelte';

  const { subject, isAimed }: { subject: number; isAimed: boolean } = $props();
  const editor = useEditor();
  const { work, settled, selected, cursor, draft, tool } = $derived(editor);
  const preview = $derived.by(() => {
    if (tool !== 'point' || draft || !isAimed || !cursor) return undefined;
    return nextSpan(editor, subject, editor.aim(cursor, MOUSE.reach));
  });
</script>

{#if tool === 'point'}
  {@const ends = otherEnds(settled, subject).map((end) => pointAtEnd(settled, end))}
  <Dots points={ends} size={7} fill="var(--grey)" rim="var(--surface)" />
{/if}
{#if preview}<Cased data-preview d={preview} stroke="var(--blue)" width={1.5} dashed />{/if}
{#each handleGrips(work, subject, selected, tool === 'point') as { spot, at }, index (index)}
  {@const { x, y } = spaceOf(work, spot)}
  <Cased d="M{x} {y}L{at.x} {at.y}" stroke="var(--violet)" width={1.25} />
  <Pin {at}>
    <path
      data-handle
      d="M0-7 7 0 0 7-7 0z"
      fill="var(--violet)"
      stroke="var(--surface)"
      stroke-width="1.5"
    />
  </Pin>
{/each}
