<!-- @component A sentence of help or, as an `alert`, of trouble. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { alert, children }: { alert?: boolean; children: Snippet } = $props();
</script>

<p role={alert ? 'alert' : undefined}>{@render children()}</p>

<style>
  p {
    margin: 0;
    color: var(--muted);
    font-size: 0.82rem;
    line-height: 1.45;
    overflow-wrap: anywhere;
  }

  [role='alert'] {
    padding: var(--space-2) var(--space-3);
    border-left: 3px solid var(--red);
    background: var(--sunken);
    color: var(--ink);
    font-size: inherit;
  }
</style>
