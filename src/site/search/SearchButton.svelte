<script lang="ts">
  import Icon from '../chrome/Icon.svelte';
  import SearchDialog from './SearchDialog.svelte';

  let open = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    const typing = (event.target as Element).closest('input, textarea, select, [contenteditable]');
    const shortcut =
      event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !typing;
    if (!shortcut || event.defaultPrevented) return;
    event.preventDefault();
    open = true;
  }
</script>

<svelte:window {onkeydown} />

<button aria-label="Search" aria-keyshortcuts="/ Control+K Meta+K" onclick={() => (open = true)}>
  <Icon name="search" /> <span>Search</span> <kbd aria-hidden="true">/</kbd>
</button>

{#if open}<SearchDialog onclose={() => (open = false)} />{/if}

<style>
  button {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    height: 2.25rem;
    padding: 0 var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--muted);
    font-size: 0.9rem;
  }

  button:hover {
    border-color: var(--line-strong);
  }

  kbd {
    margin-left: var(--space-7);
    padding: 0 0.4em;
    line-height: 1.4;
  }

  @media (max-width: 50rem) {
    kbd {
      display: none;
    }
  }
</style>
