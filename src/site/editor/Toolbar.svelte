<script lang="ts">
  import Tool from '../chrome/Tool.svelte';
  import { href } from '../links.js';
  import Button from '../stage/Button.svelte';
  import Action from './controls/Action.svelte';
  import { useEditor } from './editor.svelte.js';
  import { downloadSave } from './files/browser-files.js';
  import type { SaveStatus } from './storage/autosave.js';

  interface Props {
    status: SaveStatus;
    onnew: () => void;
    onimport: () => void;
    onexport: () => void;
  }
  const { status, onnew, onimport, onexport }: Props = $props();
  const editor = useEditor();
  const WORDS: Partial<Record<SaveStatus['state'], string>> = {
    loading: 'Loading…',
    saving: 'Saving…',
    saved: 'Saved in this browser',
  };
</script>

<div class="bar">
  <h1 class="visually-hidden">Path and board editor</h1>
  <input
    type="text"
    aria-label="Name of the work"
    value={editor.work.name}
    onchange={({ currentTarget }) => editor.commit({ ...editor.work, name: currentTarget.value })}
  />
  <span data-save={status.state}>{WORDS[status.state] ?? 'Not saved'}</span>
  <div class="files">
    <a href={href('/docs/editor/')}>Help</a>
    <Action glyph="fresh" label="New" worded onclick={onnew} />
    <Action glyph="open" label="Import" worded onclick={onimport} />
    <Tool icon="download" label="Download the work" onclick={() => downloadSave(editor.settled)} />
    <Button primary onclick={onexport}>Export</Button>
  </div>
</div>

<style>
  .bar,
  .files {
    display: flex;
    gap: var(--space-1) var(--space-2);
    align-items: center;
  }

  .bar {
    flex-wrap: wrap;
    padding: 0.4rem var(--space-4) 0.4rem var(--space-2);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }

  input {
    flex: 0 1 11rem;
    width: 8rem;
    padding: 0.3rem var(--space-2);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    color: var(--ink);
    font: 650 1.05rem var(--font-display);
    text-overflow: ellipsis;
  }

  input:hover {
    border-color: var(--line-strong);
  }

  span {
    flex: 1 0 9rem;
    color: var(--muted);
    font-size: 0.8rem;
  }

  span::before {
    content: '';
    display: inline-block;
    width: 0.5em;
    height: 0.5em;
    margin: 0 0.5em 0.1em 0;
    border-radius: 50%;
    background: var(--red);
  }

  span:is([data-save='saved'], [data-save$='ing'])::before {
    background: var(--green);
  }

  .files {
    margin-left: auto;
  }

  a {
    padding: var(--space-2);
    color: var(--muted);
    font-weight: 550;
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }

  /* One row, with the save's state as a dot. Trouble has a banner of its own. */
  @media (max-width: 32rem) {
    .bar {
      flex-wrap: nowrap;
      gap: 0;
      padding: var(--space-1) var(--space-2) var(--space-1) 0;
    }

    input {
      flex: 1;
      width: 0;
    }

    span {
      flex: 0 0 0.7em;
      height: 1lh;
      overflow: hidden;
      white-space: nowrap;
    }

    .files {
      gap: 0;
    }

    .files :global(button[title] span) {
      display: none;
    }
  }
</style>
