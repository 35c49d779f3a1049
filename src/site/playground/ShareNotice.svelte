<!-- @component Makes a link to some code, copies it, and shows it. -->
<script lang="ts">
  import { writeLink } from './link.js';
  import Notice from './Notice.svelte';

  const { source }: { source: string } = $props();

  const link = $derived(
    writeLink(source).then((fragment) => location.origin + location.pathname + fragment),
  );

  // There is no clipboard over plain HTTP, or without permission.
  const copy = async (text: string): Promise<void> => navigator.clipboard.writeText(text);
</script>

{#await link then url}
  <Notice>
    <b>{#await copy(url)}Your link:{:then}Link copied.{:catch}Copy this link:{/await}</b>
    <input
      aria-label="Link"
      readonly
      value={url}
      onfocus={(event) => event.currentTarget.select()}
    />
  </Notice>
{:catch error}
  <Notice fault>{error.message}</Notice>
{/await}

<style>
  input {
    flex: 1 1 12rem;
    min-width: 0;
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font: 0.8rem/1.6 var(--font-mono);
    text-overflow: ellipsis;
  }
</style>
