<!-- @component The background image and the grid. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';

  const editor = useEditor();
  const { box, view } = $derived(editor);
  const { background, images, settings } = $derived(editor.work);
  const picture = $derived(images.background);

  // From far off, only every second, fourth or eighth line is drawn.
  const step = $derived(
    settings.grid * 2 ** Math.max(0, Math.ceil(Math.log2(14 / (settings.grid * view.zoom)))),
  );
  const lines = (from: number, span: number, line: (at: number) => string): string =>
    Array.from({ length: Math.ceil(span / step) }, (_, index) =>
      line((Math.ceil(from / step) + index) * step),
    ).join('');
  const grid = $derived(
    lines(box.x, box.width, (x) => `M${x} ${box.y}v${box.height}`) +
      lines(box.y, box.height, (y) => `M${box.x} ${y}h${box.width}`),
  );
</script>

{#if picture}
  <image
    data-background
    href={picture.src}
    x={background.x}
    y={background.y}
    width={picture.width * background.scale}
    height={picture.height * background.scale}
    opacity={background.opacity}
  />
{/if}
{#if settings.showGrid}
  <!-- Over art, a faint middle grey shows on dark and light alike, and outshines neither. -->
  <g data-grid stroke-width={1 / view.zoom} opacity={picture ? 0.35 : undefined}>
    <path d={grid} stroke={picture ? 'gray' : 'var(--grid)'} opacity={settings.snap ? 1 : 0.45} />
    <path d="M0 {box.y}v{box.height}M{box.x} 0h{box.width}" stroke="var(--line-strong)" />
  </g>
{/if}
