<!-- @component A sheet with its cuts drawn on it, and the other layouts that it may have. -->
<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { pixelsOf } from '../files/browser-files.js';
  import { counted } from '../model/lists.js';
  import { likelyLayouts } from '../model/sheet-layout.js';
  import type { Layout } from '../model/sheet-layout.js';
  import { setLayout } from '../model/sprite-edits.js';
  import type { Picture } from '../model/types.js';

  const { sheet }: { sheet: Picture } = $props();
  const editor = useEditor();
  const { sprite } = $derived(editor.work);
  const { frames, columns } = $derived(sprite);
  const offered = $derived(pixelsOf(sheet).then((pixels) => likelyLayouts(sheet, pixels)));

  const rowsOf = (layout: Layout): number => Math.ceil(layout.frames / layout.columns);
  const nameOf = (layout: Layout): string => `${layout.columns} by ${rowsOf(layout)}`;

  const cuts = $derived.by(() => {
    const [width, height] = [sheet.width / columns, sheet.height / rowsOf(sprite)];
    const cellOf = (frame: number): string =>
      `M${(frame % columns) * width} ${Math.floor(frame / columns) * height}h${width}v${height}h${-width}z`;
    return Array.from({ length: frames }, (_, frame) => cellOf(frame)).join('');
  });
</script>

<svg
  id="editor-sheet"
  viewBox="0 0 {sheet.width} {sheet.height}"
  role="img"
  aria-label="The sheet, cut into {counted(frames, 'frame')}, {nameOf(sprite)}"
>
  <image href={sheet.src} width={sheet.width} height={sheet.height} />
  <path d={cuts} stroke="var(--surface)" stroke-width="3" />
  <path data-cuts d={cuts} stroke="var(--blue)" />
</svg>
{#await offered then layouts}
  <Row>
    {#each layouts as layout (layout)}
      {@const isChosen = layout.frames === frames && layout.columns === columns}
      <Button
        primary={isChosen}
        aria-pressed={isChosen}
        onclick={() => editor.commit(setLayout(editor.work, layout))}
      >
        {nameOf(layout)}
      </Button>
    {/each}
  </Row>
{/await}

<style>
  svg {
    width: 100%;
    max-height: 10rem;
    overflow: visible;
    background: var(--ground);
    fill: none;
  }

  path {
    vector-effect: non-scaling-stroke;
  }
</style>
