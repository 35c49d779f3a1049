<!-- @component A label over an input, a select or a text area. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet<[id: string]> } = $props();
  const id = $props.id();
</script>

<div><label for={id}>{label}</label>{@render children(id)}</div>

<style>
  div {
    display: grid;
    flex: 1 1 4rem;
    gap: 2px;
    min-width: 0;
  }

  label {
    color: var(--muted);
    font-size: 0.78rem;
    font-weight: 550;
    white-space: nowrap;
  }

  div > :global(:is(input:not([type='range']), select, textarea)) {
    width: 100%;
    min-height: 2.125rem;
    padding: 0.2rem var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--page);
    color: var(--ink);
    outline-offset: -1px;
  }

  div > :global(input:user-invalid) {
    border-color: var(--red);
  }

  /* Below 16 px, a phone zooms in on a field that takes focus. */
  @media (pointer: coarse) {
    div > :global(:is(input, select, textarea)) {
      font-size: 1rem;
    }
  }
</style>
