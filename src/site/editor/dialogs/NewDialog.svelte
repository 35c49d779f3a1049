<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { downloadSave } from '../files/browser-files.js';
  import { blankWork } from '../model/work.js';
  import Dialog from './Dialog.svelte';

  const { onclear, onclose }: { onclear: () => void; onclose: () => void } = $props();
  const editor = useEditor();

  function clear(): void {
    editor.open(blankWork());
    onclear();
    onclose();
  }
</script>

<Dialog title="Start afresh?" {onclose}>
  This clears the paths, the board and the images. Undo brings them back until you leave the page.
  {#snippet actions()}
    <Button onclick={() => downloadSave(editor.settled)}>Download the work first</Button>
    <Button primary onclick={clear}>Start afresh</Button>
  {/snippet}
</Dialog>
