<!-- @component Roads and spaces. Each is redrawn only when its own object is replaced. -->
<script lang="ts">
  import { createBoard, segmentPath } from 'wayline';
  import { useEditor } from '../editor.svelte.js';
  import { roadWidth } from '../model/hit.js';
  import RoadArrow from './RoadArrow.svelte';
  import SpaceMark from './SpaceMark.svelte';
  import SpeedRoad from './SpeedRoad.svelte';

  const editor = useEditor();
  const { board, roads, selected } = $derived(editor);
  const width = $derived(roadWidth(editor.work));
  const pixel = $derived(1 / editor.view.zoom);
  const traced = $derived(!!editor.work.images.background);
  const chosen = $derived(selected?.kind === 'segment' ? roads[selected.seg] : []);
  const wholeRoads = $derived.by(() => {
    if (!board.segments.length) return [];
    const checked = createBoard(board);
    return board.segments.map((_, seg) => segmentPath(checked, seg)).filter(({ length }) => length);
  });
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
  {#if editor.work.settings.cruise && !editor.draft}
    {#each wholeRoads as path, seg (seg)}<SpeedRoad {path} width={width * 0.6} />{/each}
  {/if}
</g>
{#if traced}
  <!-- A road that lets the art through may be lost in it, so its middle is drawn in full. -->
  {@render strokes(roads, 'var(--surface)', (6 * pixel) / width)}
  {@render strokes(roads, 'var(--accent)', (2.5 * pixel) / width)}
{/if}
{#each roads as road, seg (seg)}
  {#each road as stretch, index (index)}<RoadArrow path={stretch.path} {width} />{/each}
{/each}
{#each board.segments as segment, seg (seg)}
  {#each segment.tiles as space, ti (ti)}<SpaceMark {space} {width} />{/each}
{/each}
{#each board.branches as space, idx (idx)}<SpaceMark {space} {width} {idx} />{/each}
