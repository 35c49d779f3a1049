<!-- @component The whole editor: its layout, and what it takes from the window. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import Canvas from './canvas/Canvas.svelte';
  import ExportDialog from './dialogs/ExportDialog.svelte';
  import ImportDialog from './dialogs/ImportDialog.svelte';
  import { Importer } from './dialogs/importer.svelte.js';
  import KeysDialog from './dialogs/KeysDialog.svelte';
  import NewDialog from './dialogs/NewDialog.svelte';
  import { Drive, provideDrive } from './drive.svelte.js';
  import { Editor, provideEditor } from './editor.svelte.js';
  import { commandFor, isTaken } from './keymap.js';
  import { isBlank } from './model/work.js';
  import Palette from './Palette.svelte';
  import Panels from './panels/Panels.svelte';
  import type { SaveStatus } from './storage/autosave.js';
  import Saving from './storage/Saving.svelte';
  import Toolbar from './Toolbar.svelte';
  import Welcome from './Welcome.svelte';

  const editor = provideEditor(new Editor());
  const drive = provideDrive(new Drive(editor));
  const importer = new Importer(() => editor.settled.paths.flatMap(({ origin }) => origin ?? []));
  let status = $state.raw<SaveStatus>({ state: 'loading' });
  /** Whether the field that has focus holds typing that it has not yet reported. */
  let isTyping = false;
  let welcomed = $state(false);
  const loading = $derived(status.state === 'loading');
  const welcoming = $derived(!loading && !welcomed && isBlank(editor.settled));

  // Deleting the last point does not bring the first screen back.
  $effect(() => {
    if (!isBlank(editor.settled)) welcomed = true;
  });

  onMount(() => {
    drive.playing = !prefersReducedMotion.current;
  });

  async function begin(): Promise<void> {
    welcomed = true;
    await tick();
    document.getElementById('editor-canvas')?.focus({ preventScroll: true });
  }

  function close(): void {
    editor.dialog = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const occupied = loading || editor.dialog || importer.isOpen || editor.draft;
    if (occupied || event.defaultPrevented) return;
    const command = commandFor(editor, event, isTyping);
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
    close();
    if (isText) importer.takeText(text);
    else void importer.takeFiles(files);
  }
</script>

<svelte:window
  {onkeydown}
  oninput={() => (isTyping = true)}
  onchange={() => (isTyping = false)}
  onfocusout={() => (isTyping = false)}
  ondragover={(event) => event.preventDefault()}
  ondrop={(event) => receive(event, event.dataTransfer)}
  onpaste={(event) => receive(event, event.clipboardData)}
/>

<main id="main" class="full" class:welcoming>
  <div class="head" inert={loading}>
    <Toolbar
      {status}
      onnew={() => (editor.dialog = 'new')}
      onimport={() => importer.start()}
      onexport={() => (editor.dialog = 'export')}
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
  {:else if editor.dialog === 'export'}
    <ExportDialog onclose={close} />
  {:else if editor.dialog === 'keys'}
    <KeysDialog onclose={close} />
  {:else if editor.dialog === 'new'}
    <NewDialog onclear={() => (welcomed = false)} onclose={close} />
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

  /* The page never scrolls, since the canvas would take the finger. The panel does. */
  @media (max-width: 50rem) and (orientation: portrait) {
    main {
      grid-template: auto minmax(16rem, 1fr) minmax(0, 15.5rem) / minmax(0, 1fr);
    }

    .welcoming .stage {
      grid-row: span 2;
    }

    .welcoming .side {
      display: none;
    }
  }
</style>
