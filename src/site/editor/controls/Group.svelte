<!-- @component A titled part of a panel. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, tools, children }: { title: string; tools?: Snippet; children: Snippet } =
    $props();
</script>

<section>
  <div>
    <h2>{title}</h2>
    {@render tools?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6rem;
    padding: var(--space-2) var(--space-4) var(--space-4);
    border-bottom: 1px solid var(--line);
  }

  div {
    display: flex;
    align-items: center;
    min-height: 2.25rem;
    margin: 0 -0.5rem -0.4rem 0;
  }

  h2 {
    flex: 1;
    margin: 0;
    font-size: 0.98rem;
  }
</style>
