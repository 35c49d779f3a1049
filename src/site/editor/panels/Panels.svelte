<script lang="ts">
  import Choice from '../../stage/Choice.svelte';
  import { PANELS, useEditor } from '../editor.svelte.js';
  import { nameOfAll } from '../model/spots.js';
  import BoardGroup from './BoardGroup.svelte';
  import CanvasPanel from './CanvasPanel.svelte';
  import CarPanel from './CarPanel.svelte';
  import FacingPanel from './FacingPanel.svelte';
  import Faults from './Faults.svelte';
  import PathGroup from './PathGroup.svelte';
  import RidersPanel from './RidersPanel.svelte';
  import Selection from './Selection.svelte';

  const editor = useEditor();
  const { subject, panel } = $derived(editor);
  const chosen = $derived(nameOfAll(editor.selection));
  let aside: HTMLElement;

  // On a phone the panel is short, and a new selection's fields are at its top.
  $effect(() => {
    if (chosen && panel && getComputedStyle(aside).display === 'flex') aside.scrollTop = 0;
  });
</script>

<aside aria-label="Settings" bind:this={aside}>
  <div class="tabs"><Choice label="Panel" options={PANELS} bind:value={editor.panel} /></div>
  {#if panel === 'Shape'}
    {#if subject === 'board'}<BoardGroup />{:else}<PathGroup {subject} />{/if}
    <div class:first={editor.selection.length}><Selection /></div>
    <Faults />
  {:else if panel === 'Facing'}
    <FacingPanel />
  {:else if panel === 'Riders'}
    <RidersPanel />
  {:else if panel === 'Car'}
    <CarPanel />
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

  .tabs :global(.options label) {
    padding-inline: var(--space-1);
  }

  @media (max-width: 50rem) and (orientation: portrait), (max-height: 32rem) {
    aside {
      display: flex;
      flex-direction: column;
    }

    .tabs {
      order: -2;
      padding-block: var(--space-2) 0;
    }

    .first {
      order: -1;
    }
  }
</style>
