<script lang="ts">
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { counted } from '../model/lists.js';

  const editor = useEditor();
  const { faults } = $derived(editor);
</script>

{#if faults.length}
  <Group title={counted(faults.length, 'fault')}>
    <ul aria-label="Faults">
      {#each faults as { at, text }, index (index)}
        <li><button type="button" onclick={() => editor.reveal(at)}>{text}</button></li>
      {/each}
    </ul>
  </Group>
{:else if editor.subject === 'board' && editor.board.branches.length}
  <Group title="No faults">
    <Note>Every branch can be reached, and no road stops short.</Note>
  </Group>
{/if}

<style>
  ul {
    display: grid;
    gap: var(--space-1);
    margin: 0;
    padding: 0;
    list-style: none;
  }

  button {
    width: 100%;
    padding: 0.35rem 0.6rem;
    border: 0;
    border-left: 3px solid var(--red);
    background: var(--sunken);
    font-size: 0.82rem;
    line-height: 1.4;
    text-align: left;
  }
</style>
