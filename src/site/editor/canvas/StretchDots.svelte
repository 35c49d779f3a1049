<!-- @component The points along some stretches of a long path. A corner is square. -->
<script lang="ts">
  import type { PathStretch } from '../model/stretches.js';
  import Dots from './Dots.svelte';

  const LOOK = { size: 4, fill: 'var(--surface)', rim: 'var(--accent)' };

  const { stretches }: { stretches: readonly PathStretch[] } = $props();
</script>

{#each stretches as { smooth, corners }, index (index)}
  <Dots points={smooth} {...LOOK} />
  <Dots points={corners} square {...LOOK} />
{/each}
