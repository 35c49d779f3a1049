<!-- @component Shows what a file holds, and changes the work only when the user agrees. -->
<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import { loadSheet } from '../commands.js';
  import Note from '../controls/Note.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { adoptBoard, adoptPaths } from '../files/adopt.js';
  import { downloadSave } from '../files/browser-files.js';
  import { counted } from '../model/lists.js';
  import type { DrawnPath, Picture, Subject, Work } from '../model/types.js';
  import { adjusted, isBlank } from '../model/work.js';
  import CurveOption from './CurveOption.svelte';
  import Dialog from './Dialog.svelte';
  import type { Importer } from './importer.svelte.js';
  import ImportStart from './ImportStart.svelte';
  import PathChoice from './PathChoice.svelte';
  import Skipped from './Skipped.svelte';
  import TableOptions from './TableOptions.svelte';

  const { importer, onclose }: { importer: Importer; onclose: () => void } = $props();
  const editor = useEditor();
  const { settled: work } = $derived(editor);
  const { found, format, name, others } = $derived(importer);
  let chosen = $state.raw<DrawnPath[]>([]);

  const replaces = $derived(
    found?.kind === 'save' ? !isBlank(work) : found?.kind === 'board' && work.board.branches.length,
  );

  function take(next: { work: Work; subject?: Subject }): void {
    editor.apply(next);
    editor.fit();
    onclose();
  }

  async function takeSheet(sheet: Picture): Promise<void> {
    await loadSheet(editor, sheet);
    onclose();
  }

  function open(saved: Work): void {
    editor.open(saved);
    onclose();
  }
</script>

<Dialog title={name ? `Import ${name}` : 'Import'} {onclose}>
  {#if found?.kind === 'fault'}
    <Note alert>{found.message} Your work is as it was.</Note>
  {:else if found?.kind === 'paths'}
    {#key found}<PathChoice paths={found.paths} bind:chosen />{/key}
    {#if found.paths.length}<Note>{found.notes.join(' ')}</Note>{/if}
    <Skipped lines={found.skipped} />
  {:else if found?.kind === 'board'}
    {@const { branches, segments } = found.board}
    A board of {counted(branches.length, 'branch', 'branches')} and {counted(
      segments.length,
      'segment',
    )}. Its data and any fields of your own are kept. What happens between two frames is not in the
    file: set it in Facing.
  {:else if found?.kind === 'save'}
    <span>A save from the editor: <b>{found.work.name}</b></span>
  {:else if found?.kind === 'picture'}
    An image of {found.picture.width} by {found.picture.height} pixels.
  {:else if name}
    Reading…
  {:else}
    <ImportStart {importer} />
  {/if}
  {#if format === 'points' || format === 'tracks'}<CurveOption {importer} />{/if}
  {#if format === 'points'}<TableOptions {importer} />{/if}
  {#if others.length}<Note>One file is read at a time. Not read: {others.join(', ')}</Note>{/if}
  {#if replaces}
    <Note alert>
      This replaces your {found?.kind === 'save' ? 'work' : 'board'}. Undo brings it back until you
      leave the page.
    </Note>
  {/if}

  {#snippet actions()}
    {#if replaces}
      <Button onclick={() => downloadSave(work)}>Download the work first</Button>
    {:else if name}
      <Button onclick={() => importer.start()}>Another file</Button>
    {/if}
    {#if found?.kind === 'paths'}
      <Button primary disabled={!chosen.length} onclick={() => take(adoptPaths(work, chosen))}>
        Add {counted(chosen.length, 'path')}
      </Button>
    {:else if found?.kind === 'board'}
      <Button primary onclick={() => take(adoptBoard(work, found.board))}>Open the board</Button>
    {:else if found?.kind === 'save'}
      <Button primary onclick={() => open(found.work)}>Open the save</Button>
    {:else if found?.kind === 'picture'}
      <Button onclick={() => takeSheet(found.picture)}>Use as the sprite sheet</Button>
      <Button
        primary
        onclick={() => take({ work: adjusted(work, 'images', { background: found.picture }) })}
      >
        Use as the background
      </Button>
    {:else}
      <Button onclick={onclose}>Cancel</Button>
    {/if}
  {/snippet}
</Dialog>
