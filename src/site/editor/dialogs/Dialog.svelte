<script lang="ts">
  import type { Snippet } from 'svelte';
  import Tool from '../../chrome/Tool.svelte';

  interface Props {
    title: string;
    onclose: () => void;
    children: Snippet;
    actions?: Snippet;
  }
  const { title, onclose, children, actions }: Props = $props();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => opener?.focus({ preventScroll: true });
  }
</script>

<dialog aria-label={title} {onclose} {@attach show}>
  <div class="top">
    <h2>{title}</h2>
    <Tool icon="close" label="Close" onclick={onclose} />
  </div>
  <div class="body">{@render children()}</div>
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</dialog>

<style>
  dialog {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    width: min(44rem, 100vw - 1.5rem);
    max-width: none;
    max-height: min(46rem, 100dvh - 1.5rem);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: inherit;
  }

  dialog::backdrop {
    background: #0e151499;
  }

  .top,
  .actions {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    padding: var(--space-3) var(--space-4);
  }

  h2 {
    flex: 1;
    margin: 0;
    overflow: hidden;
    font-size: 1.2rem;
    line-height: 1.4;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-1) var(--space-4) var(--space-4);
    overflow: auto;
  }

  .actions {
    flex-wrap: wrap;
    justify-content: end;
    border-top: 1px solid var(--line);
  }
</style>
