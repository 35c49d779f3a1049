<script lang="ts">
  const { lines }: { lines: string[] } = $props();
  const PAGE = 200;
  let shown = $state(PAGE);
</script>

{#if lines.length}
  <details open={lines.length <= 5}>
    <summary>{lines.length} skipped</summary>
    <ul aria-label="Skipped">
      {#each lines.slice(0, shown) as line, index (index)}<li>{line}</li>{/each}
    </ul>
    {#if lines.length > shown}
      <button type="button" class="button" onclick={() => (shown += PAGE)}>Show more</button>
    {/if}
  </details>
{/if}

<style>
  summary {
    font-weight: 600;
  }

  ul {
    margin: var(--space-1) 0;
    padding-left: var(--space-5);
    color: var(--muted);
    font-size: 0.82rem;
    overflow-wrap: anywhere;
  }
</style>
