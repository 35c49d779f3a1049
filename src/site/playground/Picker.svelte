<!-- @component Chooses among the site's examples, and the shared code that the reader has edited. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { href } from '../links.js';
  import { exampleAddress, exampleNames } from './origin.js';

  const { address = '', edited }: { address?: string; edited: string[] } = $props();

  const inWords = (name: string): string =>
    name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
  const folderOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));
  const folders = [...new Set(exampleNames.map(folderOf))].sort();

  const links = $derived(
    [...new Set([...edited, address])].filter((one) => one.startsWith('#')).sort(),
  );
</script>

{#snippet option(value: string, text: string)}
  <option {value}>{text}{edited.includes(value) ? ' (edited)' : ''}</option>
{/snippet}

<select
  aria-label="Example"
  value={address}
  disabled={!address}
  onchange={({ currentTarget }) =>
    goto(href(`/playground/${currentTarget.value}`), { keepFocus: true, noScroll: true })}
>
  {#each links as link, i (link)}
    {@render option(link, links.length > 1 ? `Shared code ${i + 1}` : 'Shared code')}
  {/each}
  {#each folders as folder (folder)}
    <optgroup label={inWords(folder || 'manual')}>
      {#each exampleNames.filter((name) => folderOf(name) === folder) as name (name)}
        {@render option(exampleAddress(name), inWords(name.slice(name.lastIndexOf('/') + 1)))}
      {/each}
    </optgroup>
  {/each}
</select>

<style>
  select {
    flex: 0 1 16rem;
    min-width: 0;
    height: 2.25rem;
    padding: 0 var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--ink);
  }
</style>
