<script lang="ts">
  import Choice from '../../stage/Choice.svelte';
  import { PANELS, useEditor } from '../editor.svelte.js';
  import BoardGroup from './BoardGroup.svelte';
  import CanvasPanel from './CanvasPanel.svelte';
  import FacingPanel from './FacingPanel.svelte';
  import Faults from './Faults.svelte';
  import PathGroup from './PathGroup.svelte';
  import RidersPanel from './RidersPanel.svelte';
  import Selection from './Selection.svelte';

  const editor = useEditor();
  const { subject, panel } = $derived(editor);
</script>

<aside aria-label="Settings">
  <div class="tabs"><Choice label="Panel" options={PANELS} bind:value={editor.panel} /></div>
  {#if panel === 'Shape'}
    {#if subject === 'board'}<BoardGroup />{:else}<PathGroup {subject} />{/if}
    <Selection />
    <Faults />
  {:else if panel === 'Facing'}
    <FacingPanel />
  {:else if panel === 'Riders'}
    <RidersPanel />
  {:else}
    <CanvasPanel />
  {/if}
</aside>

<style>
  aside {
    position: relative;
    overflow-y: auto;
    background: var(--surface);
    box-shadow:
      -1px 0 var(--line),
      0 -1px var(--line);
  }

  .tabs {
    padding: var(--space-3) var(--space-4) var(--space-1);
  }

  .tabs :global(span) {
    display: none;
  }

  .tabs :global(:is(.options, label)) {
    flex: auto;
    text-align: center;
  }
</style>
