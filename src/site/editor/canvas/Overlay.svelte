<!-- @component What floats over the drawing: handles, the selection, faults and the crosshair. -->
<script lang="ts">
  import { segmentPath } from 'wayline';
  import { useDrive } from '../drive.svelte.js';
  import { useEditor } from '../editor.svelte.js';
  import { roadWidth } from '../model/hit.js';
  import { spaceOf } from '../model/spots.js';
  import Cased from './Cased.svelte';
  import FrameTags from './FrameTags.svelte';
  import PathHandles from './PathHandles.svelte';
  import Pin from './Pin.svelte';
  import Several from './Several.svelte';
  import Tag from './Tag.svelte';

  const CROSSHAIR = 'M-14 0h9M5 0h9M0-14v9M0 5v9';

  /** `isAimed`: whether the cursor is where the next click will be, as it is not after a touch. */
  const { crosshair, isAimed }: { crosshair: boolean; isAimed: boolean } = $props();
  const editor = useEditor();
  const drive = useDrive();
  const { work, board, subject, selected, joining, view, roads } = $derived(editor);
  const cursor = $derived(editor.cursor ?? view);
  /** In pixels: just outside a branch, or a point of a path. */
  const ring = $derived(Math.max(subject === 'board' ? roadWidth(work) * view.zoom * 0.52 : 0, 11));

  const begun = $derived.by(() => {
    if (!joining) return undefined;
    const branches = [board.branches[joining.from], editor.aim(cursor, 0).place];
    return segmentPath({ branches, segments: [{ from: 0, to: 1, tiles: joining.tiles }] }, 0);
  });
</script>

{#if subject !== 'board'}<PathHandles {subject} {isAimed} />{/if}
{#if editor.panel === 'Facing'}<FrameTags />{/if}

{#if joining && begun}
  <Cased d={begun.toSvg()} stroke="var(--blue)" width={3} dashed />
  {#each joining.tiles as at, index (index)}<Pin {at}>
      <circle r="6" fill="var(--blue)" stroke="var(--surface)" stroke-width="2" />
    </Pin>{/each}
{/if}

{#if subject === 'board' && board.branches.length}
  <Tag
    at={board.branches[0]}
    text="Start"
    tone="strong"
    dy={-ring - (editor.panel === 'Facing' ? 26 : 12)}
  />
{/if}

{#each editor.faults as fault, index (index)}
  {@const at = spaceOf(work, fault.at)}
  <Pin {at}>
    <circle r={ring} stroke="var(--surface)" stroke-width="5" /><circle
      r={ring}
      stroke="var(--red)"
      stroke-width="2"
      stroke-dasharray="3 5"
    />
  </Pin>
  <Tag {at} text={fault.label} tone="fault" dy={ring + 13} />
{/each}

{#if selected && selected.kind !== 'segment'}
  {@const r = selected.kind === 'tile' ? ring * 0.75 : ring}
  <Pin at={spaceOf(work, selected)}>
    <circle {r} stroke="var(--surface)" stroke-width="6" />
    <circle data-selected {r} stroke="var(--blue)" stroke-width="3" />
  </Pin>
{/if}
<Several />

{#each drive.fork?.exits ?? [] as exit (exit)}
  {@const path = roads[exit]?.[0].path}
  {#if path}
    <Tag
      at={path.at(Math.min(path.length / 2, 110 / view.zoom))}
      text="Segment {exit}"
      tone="choice"
      onpress={() => drive.choose(exit)}
    />
  {/if}
{/each}

{#if crosshair}
  <Pin at={cursor}>
    <path d={CROSSHAIR} stroke="var(--surface)" stroke-width="5" />
    <path d={CROSSHAIR} stroke="var(--ink)" stroke-width="2" />
  </Pin>
{/if}
