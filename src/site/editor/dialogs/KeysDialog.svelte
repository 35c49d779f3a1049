<script lang="ts">
  import Note from '../controls/Note.svelte';
  import { KEYMAP } from '../keymap.js';
  import Dialog from './Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Keys" {onclose}>
  <!-- It takes focus so that the keyboard can scroll it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="groups" role="group" aria-label="List of keys" tabindex="0">
    {#each Object.entries(KEYMAP) as [title, bindings] (title)}
      <h3>{title}</h3>
      <dl>
        {#each bindings as { does, keys } (does)}
          <dt>
            {#each Object.keys(keys) as key (key)}<kbd>{key}</kbd>{/each}
          </dt>
          <dd>{does}</dd>
        {/each}
      </dl>
    {/each}
  </div>
  <Note>On a Mac, ⌘ is Ctrl. The crosshair needs the canvas to have focus.</Note>
</Dialog>

<style>
  h3 {
    margin: 0 0 var(--space-2);
    font-size: 0.98rem;
  }

  dl {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 4fr);
    gap: 0.2rem var(--space-3);
    align-items: baseline;
    margin: 0 0 var(--space-3);
  }

  dt {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }

  dd {
    margin: 0;
    line-height: 1.35;
  }

  kbd {
    padding: 0 0.35rem;
    border: 1px solid var(--line-strong);
    border-radius: 0.3rem;
    background: var(--sunken);
    font: 0.75rem/1.5 var(--font-mono);
  }
</style>
