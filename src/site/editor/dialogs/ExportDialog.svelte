<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import Choice from '../../stage/Choice.svelte';
  import Note from '../controls/Note.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { download } from '../files/browser-files.js';
  import { exportsOf } from '../files/exports.js';
  import { counted } from '../model/lists.js';
  import Dialog from './Dialog.svelte';
  import PlaygroundLink from './PlaygroundLink.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const editor = useEditor();
  const { settled, subject, faults } = editor;
  const exports = exportsOf(settled, subject);

  let label = $state(exports[0]?.label);
  const chosen = $derived(exports.find((each) => each.label === label));
  const text = $derived(chosen?.write() ?? '');
  let area = $state<HTMLTextAreaElement>();
  let copied = $state({ label: '', outcome: '' });

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      copied = { label, outcome: 'Copied.' };
    } catch {
      area?.select();
      copied = { label, outcome: 'The text is selected: copy it with your keyboard.' };
    }
  }
</script>

<Dialog title="Export {subject === 'board' ? 'the board' : settled.paths[subject].name}" {onclose}>
  {#if chosen}
    <Choice label="Format" options={exports.map((each) => each.label)} bind:value={label} />
    <Note>{chosen.note}</Note>
    {#if faults.length}<Note alert>
        It has {counted(faults.length, 'fault')}. {faults[0].text}
      </Note>{/if}
    <textarea bind:this={area} aria-label="Exported text" readonly wrap="off" value={text}
    ></textarea>
  {:else}
    <Note>There is nothing to export yet. Draw something first.</Note>
  {/if}
  {#snippet actions()}
    {#if chosen}<PlaygroundLink />{/if}
    <span role="status">{copied.label === label ? copied.outcome : ''}</span>
    <Button disabled={!chosen} onclick={copy}>Copy</Button>
    <Button
      primary
      disabled={!chosen}
      title={chosen?.file}
      onclick={() => chosen && download(chosen.file, text)}
    >
      Download
    </Button>
  {/snippet}
</Dialog>

<style>
  textarea {
    height: min(24rem, 45dvh);
    padding: var(--space-3);
    border: 0;
    border-radius: var(--radius);
    background: var(--sunken);
    color: var(--ink);
    font: 0.78rem/1.55 var(--font-mono);
    font-variant-ligatures: none;
    resize: none;
  }
</style>
