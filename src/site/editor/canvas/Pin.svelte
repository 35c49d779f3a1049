<!-- @component Draws its children at a point, in pixels, so that they keep their size at any zoom. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Point } from 'wayline';

  const { at, children }: { at: Point; children: Snippet } = $props();
</script>

<g transform="translate({at.x} {at.y})"><g class="pixels">{@render children()}</g></g>

<style>
  .pixels {
    transform: scale(var(--pixel));
  }
</style>
