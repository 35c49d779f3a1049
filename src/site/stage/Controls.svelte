<!-- @component The strip below a stage, for sliders, buttons and readouts. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div>{@render children()}</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-5);
    align-items: center;
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--line);
    color: var(--text);
    font-size: 0.875rem;
  }

  div > :global(button + button) {
    margin-left: calc(var(--space-2) - var(--space-5));
  }
</style>
