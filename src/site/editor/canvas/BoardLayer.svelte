<!-- @component Roads and spaces. Each is redrawn only when its own object is replaced. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { roadWidth } from '../model/hit.js';
  import RoadArrow from './RoadArrow.svelte';
  import SpaceMark from './SpaceMark.svelte';

  const editor = useEditor();
  const { board, roads, selected } = $derived(editor);
  const width = $derived(roadWidth(editor.work));
  const traced = $derived(!!editor.work.images.background);
  const chosen = $derived(selected?.kind === 'segment' ? roads[selected.seg] : []);
</script>

{#snippet strokes(all: typeof roads, stroke: string, scale: number)}
  <g {stroke} stroke-width={width * scale}>
    {#each all as road, seg (seg)}
      {#each road as stretch, index (index)}<path d={stretch.path.toSvg()} />{/each}
    {/each}
  </g>
{/snippet}

<g opacity={traced ? 0.55 : undefined}>
  {@render strokes([chosen], 'var(--blue)', 1.3)}
  {@render strokes(roads, 'var(--kerb)', 1.1)}
  {@render strokes(roads, 'var(--road)', 1)}
</g>
{#each roads as road, seg (seg)}
  {#each road as stretch, index (index)}<RoadArrow path={stretch.path} {width} />{/each}
{/each}
{#each board.segments as segment, seg (seg)}
  {#each segment.tiles as space, ti (ti)}<SpaceMark {space} {width} />{/each}
{/each}
{#each board.branches as space, idx (idx)}<SpaceMark {space} {width} {idx} />{/each}
