<!-- @component The curve along some stretches, over its casing. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import type { PathStretch } from '../model/stretches.js';

  const { stretches }: { stretches: readonly PathStretch[] } = $props();
  const editor = useEditor();
  const pixel = $derived(1 / editor.view.zoom);
</script>

<g stroke="var(--surface)" stroke-width={6 * pixel}>
  {#each stretches as { d }, index (index)}<path {d} />{/each}
</g>
<g stroke="var(--accent)">
  {#each stretches as { d }, index (index)}<path {d} data-curve stroke-width={2.5 * pixel} />{/each}
</g>
