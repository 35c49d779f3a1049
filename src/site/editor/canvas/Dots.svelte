<!-- @component Any number of points, as a few elements. Sizes are in pixels. -->
<script lang="ts">
  import type { Point } from 'wayline';
  import { useEditor } from '../editor.svelte.js';

  interface Props {
    points: readonly Point[];
    size: number;
    fill: string;
    rim: string;
    square?: boolean;
  }
  const { points, size, fill, rim, square }: Props = $props();
  const editor = useEditor();
  const pixel = $derived(1 / editor.view.zoom);
  const d = $derived(points.map(({ x, y }) => `M${x} ${y}h0`).join(''));
</script>

{#if d}<g stroke-linecap={square ? 'square' : undefined}>
    <path {d} stroke={rim} stroke-width={(size + 3) * pixel} />
    <path {d} stroke={fill} stroke-width={size * pixel} />
  </g>{/if}
