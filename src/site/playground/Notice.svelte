<!-- @component A strip of news across the playground. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { fault = false, children }: { fault?: boolean; children: Snippet } = $props();
</script>

<div role={fault ? 'alert' : 'status'}>{@render children()}</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
    align-items: baseline;
    padding: var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--accent-soft);
    color: var(--ink);
    font-size: 0.925rem;
    overflow-wrap: anywhere;
  }

  [role='alert'] {
    background: color-mix(in srgb, var(--red) 10%, var(--surface));
    box-shadow: inset 3px 0 var(--red);
  }
</style>
