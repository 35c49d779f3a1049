<!-- @component A line in a casing of the opposite shade, so that one of the two shows on any art. -->
<script lang="ts">
  import type { SVGAttributes } from 'svelte/elements';
  import { useEditor } from '../editor.svelte.js';

  interface Props extends SVGAttributes<SVGPathElement> {
    d: string;
    /** In pixels. */
    width: number;
    dashed?: boolean;
  }
  const { d, width, dashed, ...rest }: Props = $props();
  const editor = useEditor();
  const pixel = $derived(1 / editor.view.zoom);
</script>

<path {d} stroke="var(--surface)" stroke-width={(width + 3) * pixel} />
<path
  {d}
  stroke-width={width * pixel}
  stroke-dasharray={dashed ? `${5 * pixel} ${6 * pixel}` : undefined}
  {...rest}
/>
