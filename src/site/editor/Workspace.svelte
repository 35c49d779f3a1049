<!-- @component The whole editor: its layout, and what it takes from the window. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import Canvas from './canvas/Canvas.svelte';
  import { commandFor, isTaken } from './commands.js';
  import ExportDialog from './dialogs/ExportDialog.svelte';
  import ImportDialog from './dialogs/ImportDialog.svelte';
  import { Importer } from './dialogs/importer.svelte.js';
  import NewDialog from './dialogs/NewDialog.svelte';
  import { Drive, provideDrive } from './drive.svelte.js';
  import { Editor, provideEditor } from './editor.svelte.js';
  import { isBlank } from './model/work.js';
  import Palette from './Palette.svelte';
  import Panels from './panels/Panels.svelte';
  import type { SaveStatus } from './storage/autosave.js';
  import Saving from './storage/Saving.svelte';
  import Toolbar from './Toolbar.svelte';
  import Welcome from './Welcome.svelte';

  const editor = provideEditor(new Editor());
  const drive = provideDrive(new Drive(editor));
  const importer = new Importer();
  let status = $state.raw<SaveStatus>({ state: 'loading' });
  let dialog = $state<'new' | 'export'>();
  let welcomed = $state(false);
  const loading = $derived(status.state === 'loading');
  const welcoming = $derived(!loading && !welcomed && isBlank(editor.settled));

  // Deleting the last point does not bring the first screen back.
  $effect(() => {
    if (!isBlank(editor.settled)) welcomed = true;
  });

  onMount(() => void (drive.playing = !prefersReducedMotion.current));

  async function begin(): Promise<void> {
    welcomed = true;
    await tick();
    document.getElementById('editor-canvas')?.focus({ preventScroll: true });
  }

  function onkeydown(event: KeyboardEvent): void {
    const occupied = loading || dialog || importer.isOpen || editor.draft;
    if (occupied || event.defaultPrevented || isTaken(event)) return;
    const command = commandFor(editor, event);
    if (!command) return;
    event.preventDefault();
    command();
  }

  /** Takes what was dropped or pasted, unless it is text that is meant for a field. */
  function receive(event: Event, data: DataTransfer | null): void {
    const files = [...(data?.files ?? [])];
    const text = data?.getData('text/plain') ?? '';
    // A spreadsheet puts a picture of the cells on the clipboard, beside their text.
    const isText =
      !!text.trim() && (!files.length || (event.type === 'paste' && text.includes('\t')));
    if (isText ? isTaken(event) : !files.length) return;
    event.preventDefault();
    if (loading) return;
    dialog = undefined;
    if (isText) importer.takeText(text);
    else void importer.takeFiles(files);
  }
</script>

<svelte:window
  {onkeydown}
  ondragover={(event) => event.preventDefault()}
  ondrop={(event) => receive(event, event.dataTransfer)}
  onpaste={(event) => receive(event, event.clipboardData)}
/>

<main id="main" class="full">
  <div class="head" inert={loading}>
    <Toolbar
      {status}
      onnew={() => (dialog = 'new')}
      onimport={() => importer.start()}
      onexport={() => (dialog = 'export')}
    />
    <Saving bind:status />
  </div>
  <div class="stage" inert={loading}>
    {#if !welcoming}<Palette />{/if}
    <div inert={welcoming}><Canvas /></div>
    {#if welcoming}<Welcome onimport={() => importer.start()} onclose={begin} />{/if}
  </div>
  <div class="side" inert={loading}><Panels /></div>

  {#if importer.isOpen}
    <ImportDialog {importer} onclose={() => (importer.isOpen = false)} />
  {:else if dialog === 'export'}
    <ExportDialog onclose={() => (dialog = undefined)} />
  {:else if dialog === 'new'}
    <NewDialog onclear={() => (welcomed = false)} onclose={() => (dialog = undefined)} />
  {/if}
</main>

<style>
  main {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 21rem;
    height: calc(100dvh - var(--header-height));
    font-size: 0.875rem;
  }

  .head {
    grid-column: 1 / -1;
    margin-top: 1px;
  }

  .stage {
    position: relative;
    isolation: isolate;
  }

  .side {
    z-index: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  @media (max-width: 50rem) {
    main {
      grid-template: auto max(26rem, 100svh - 17rem) auto / minmax(0, 1fr);
      height: auto;
    }
  }
</style>
