<script lang="ts">
  import { onMount } from 'svelte';
  import Icon from '../chrome/Icon.svelte';
  import Tool from '../chrome/Tool.svelte';
  import { href } from '../links.js';
  import type { Search } from './engine.js';
  import { loadSearch } from './load.js';

  const { onclose }: { onclose: () => void } = $props();

  let dialog: HTMLDialogElement;
  let search = $state<Search>();
  let failed = $state(false);
  let query = $state('');
  let active = $state(0);

  const hits = $derived(search?.(query) ?? []);
  const status = $derived.by(() => {
    if (failed) return 'The index could not be loaded. Check your connection and try again.';
    if (!query.trim()) return 'Search the manual and the reference.';
    if (!search) return 'Loading the index…';
    return hits.length
      ? 'Choose with the arrow keys; open with Enter.'
      : `Nothing matches “${query}”.`;
  });

  onMount(() => {
    dialog.showModal();
    loadSearch().then(
      (loaded) => (search = loaded),
      () => (failed = true),
    );
  });

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || !hits.length || event.isComposing) return;
    event.preventDefault();
    active = (active + step + hits.length) % hits.length;
    const link = document.getElementById(`hit-${active}`);
    if (step) link?.scrollIntoView({ block: 'nearest' });
    else link?.click();
  }
</script>

<dialog
  bind:this={dialog}
  aria-label="Search"
  {onclose}
  onclick={({ target }) => target === dialog && dialog.close()}
>
  <div class="field">
    <Icon name="search" />
    <input
      role="combobox"
      aria-label="Search"
      aria-controls="hits"
      aria-expanded={hits.length > 0}
      aria-activedescendant={hits.length ? `hit-${active}` : undefined}
      placeholder="arcLength, forks, sprite sheet…"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      bind:value={query}
      oninput={() => (active = 0)}
      {onkeydown}
    />
    <Tool icon="close" label="Close" onclick={() => dialog.close()} />
  </div>
  <div id="hits" role="listbox" aria-label="Results" hidden={!hits.length}>
    {#each hits as { id, page, heading, excerpt }, i (id)}
      <a
        id="hit-{i}"
        role="option"
        aria-selected={i === active}
        href={href(id)}
        onclick={() => dialog.close()}
      >
        <b>{heading || page}</b>
        <small>
          {id.startsWith('/reference/') ? 'Reference' : 'Manual'}{heading && ` › ${page}`}
        </small>
        <span>
          {#each excerpt as part, j (j)}{#if j % 2}<mark>{part}</mark>{:else}{part}{/if}{/each}
        </span>
      </a>
    {/each}
  </div>
  <p role="status">{status}</p>
</dialog>

<style>
  dialog {
    width: min(40rem, 100% - 2 * var(--space-3));
    max-width: none;
    margin-top: min(12vh, 12vw);
    padding: 0;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: var(--text);
    box-shadow: 0 24px 60px -20px #0008;
  }

  dialog::backdrop {
    background: #0e151499;
  }

  .field {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
  }

  input {
    flex: 1;
    min-width: 0;
    height: 2.5rem;
    border: 0;
    outline: 0;
    background: none;
    font-size: 1.1rem;
  }

  #hits {
    max-height: 58dvh;
    padding: var(--space-2);
    overflow-y: auto;
    border-bottom: 1px solid var(--line);
  }

  a {
    display: block;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    color: var(--muted);
    text-decoration: none;
    overflow-wrap: anywhere;
  }

  a:hover {
    background: var(--sunken);
  }

  a[aria-selected='true'] {
    background: var(--accent-soft);
  }

  b {
    margin-right: var(--space-2);
    color: var(--ink);
  }

  span {
    display: block;
    font-size: 0.875rem;
    line-height: 1.45;
  }

  mark {
    background: none;
    color: var(--accent);
    font-weight: 650;
  }

  p {
    margin: 0;
    padding: var(--space-3) var(--space-4);
    color: var(--muted);
    font-size: 0.85rem;
    overflow-wrap: anywhere;
  }
</style>
