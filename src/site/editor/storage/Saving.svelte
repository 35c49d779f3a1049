<!-- @component Loads the work, saves it as it changes, and says so whenever it cannot. -->
<script lang="ts">
  import { beforeNavigate } from '$app/navigation';
  import { onMount, untrack } from 'svelte';
  import Button from '../../stage/Button.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { download, downloadSave } from '../files/browser-files.js';
  import { Autosave } from './autosave.js';
  import type { SaveStatus } from './autosave.js';
  import { browserStore } from './store.js';

  let { status = $bindable() }: { status: SaveStatus } = $props();
  const editor = useEditor();
  let tabs: BroadcastChannel | undefined;
  let hasTwin = $state(false);
  let hasCopy = $state(false);

  const autosave = new Autosave(browserStore, (next) => {
    if (next.state === 'saved') tabs?.postMessage('saved');
    status = next;
  });

  async function load(isFirst: boolean): Promise<void> {
    editor.open(await autosave.load(editor.settled), isFirst);
    await autosave.save(editor.settled);
  }

  onMount(() => {
    void load(true);
    tabs = new BroadcastChannel('wayline-editor');
    tabs.onmessage = ({ data }) => {
      if (data === 'opened') tabs?.postMessage('here');
      if (data === 'here') hasTwin = true;
      if (data === 'saved') void autosave.check();
    };
    tabs.postMessage('opened');
    return () => {
      tabs?.close();
      tabs = undefined;
    };
  });

  $effect(() => {
    const work = editor.settled;
    untrack(() => autosave.save(work));
  });

  beforeNavigate(({ cancel, willUnload }) => {
    if (!autosave.isBehind || status.state === 'loading') return;
    // Within the site, a write that is under way carries on.
    const question = 'Your work is not saved. Leave the editor and lose the changes?';
    if (willUnload || (status.state !== 'saving' && !confirm(question))) cancel();
  });

  function rescue(text: string): void {
    download('rescued.wayline.json', text);
    hasCopy = true;
  }
</script>

{#if status.state === 'conflict'}
  <div role="alert">
    <p>
      <b>Another tab has changed the saved work,</b> so this tab has stopped saving. If you load that
      work, Undo brings this tab's back.
    </p>
    <Button onclick={() => downloadSave(editor.settled)}>Download this tab's work</Button>
    <Button primary onclick={() => load(false)}>Load the saved work</Button>
  </div>
{:else if status.state === 'failed'}
  <div role="alert">
    <p><b>Your latest changes are not saved.</b> {status.reason} Any earlier save is intact.</p>
    <Button onclick={() => autosave.save(editor.settled)}>Try again</Button>
    <Button primary onclick={() => downloadSave(editor.settled)}>Download the work</Button>
  </div>
{:else if status.state === 'unreadable'}
  {@const { reason, rescued } = status}
  <div role="alert">
    <p>
      <b>The work saved in this browser cannot be opened.</b>
      {reason} It is left as it is, and nothing new is saved until you download and replace it.
    </p>
    <Button primary={!hasCopy} onclick={() => rescue(rescued)}>Download the old save</Button>
    <Button disabled={!hasCopy} onclick={() => autosave.replace(editor.settled)}>Replace it</Button>
  </div>
{:else if hasTwin}
  <div role="alert">
    <p>
      <b>The editor is open in another tab too.</b> When one tab saves, the other stops saving and tells
      you.
    </p>
    <Button onclick={() => (hasTwin = false)}>Dismiss</Button>
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    align-items: center;
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
    background: color-mix(in srgb, var(--marking) 22%, var(--surface));
    color: var(--ink);
  }

  p {
    flex: 1 1 20rem;
    margin: 0;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
</style>
