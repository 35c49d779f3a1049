<!-- @component The editor, with any compile error below it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Editor } from './editor.js';
  import LineButton from './LineButton.svelte';
  import Notice from './Notice.svelte';
  import type { Workbench } from './workbench.svelte.js';

  const { bench }: { bench: Workbench } = $props();

  let parent: HTMLElement;
  let editor = $state.raw<Editor>();
  let unavailable = $state(false);

  /** Replaces all the code, as an edit that can be undone. */
  export const replace = (source: string): void => editor?.replace(source);

  export const goToLine = (line: number): void => editor?.goToLine(line);

  onMount(() => {
    const listeners = { change: (source: string) => bench.edit(source), run: () => bench.run() };
    import('./editor.js').then(
      ({ Editor }) => {
        // Svelte clears `parent` if the pane has gone meanwhile.
        if (parent) editor = new Editor(parent, listeners);
      },
      () => (unavailable = true),
    );
    return () => editor?.destroy();
  });

  $effect(() => {
    if (bench.opened) editor?.open(bench.opened.source);
  });
  $effect(() => editor?.mark(bench.compileProblem));

  const lineAt = (position: number): number => bench.source.slice(0, position).split('\n').length;
</script>

<section aria-label="Editor">
  {#if unavailable}
    <Notice fault>The editor could not be loaded. Check your connection, and reload.</Notice>
  {/if}
  <div class="editor" bind:this={parent}></div>
  {#if bench.compileProblem}
    {@const { message, span } = bench.compileProblem}
    <div class="problem">
      <Notice fault>
        {#if span}<LineButton line={lineAt(span[0])} onclick={() => editor?.goTo(span[0])} />{/if}
        <samp>{message}</samp>
      </Notice>
    </div>
  {/if}
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    min-height: 0;
    background: var(--code-background);
    box-shadow: 0 0 0 1px var(--line);
  }

  .editor {
    flex: 1;
    min-height: 0;
    font-size: 0.82rem;
  }

  .problem {
    position: sticky;
    bottom: 0;
  }

  samp {
    font-size: 0.85rem;
  }

  /* iOS zooms in on any smaller text when it takes the focus. */
  @supports (-webkit-touch-callout: none) {
    .editor {
      font-size: 1rem;
    }
  }
</style>
