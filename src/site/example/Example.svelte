<!-- @component A figure in the manual: a running example, its source and a caption. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import unavailable from 'virtual:playground/unavailable';
  import Tool from '../chrome/Tool.svelte';
  import { href } from '../links.js';
  import Code from '../manual/Code.svelte';
  import Frame from './Frame.svelte';
  import type { LiveExample } from './types.js';

  interface Props {
    of: LiveExample;
    /** Whether the source is shown from the start. */
    open?: boolean;
    /** The caption. */
    children?: Snippet;
  }
  let { of: example, open = false, children }: Props = $props();
</script>

<figure>
  {#key example}
    <Frame name={example.name} component={example.component}>
      {#snippet tools()}
        <Tool icon="code" label="Code" worded aria-expanded={open} onclick={() => (open = !open)} />

        {#if !unavailable.includes(example.name)}
          <Tool
            icon="edit"
            label="Edit"
            worded
            href={href(`/playground/?example=${example.name}`)}
          />
        {/if}
      {/snippet}
      {#if open}
        <div class="source"><Code html={example.html} /></div>
      {/if}
    </Frame>
  {/key}
  {#if children}
    <figcaption>{@render children()}</figcaption>
  {/if}
</figure>

<style>
  figure {
    min-width: 0;
    margin: var(--figure-margin, var(--space-6)) 0;
  }

  .source :global(.code) {
    margin: 0;
    border-width: 1px 0 0;
    border-radius: 0;
  }

  .source :global(pre) {
    max-height: 34rem;
  }

  figcaption {
    margin: var(--space-3) var(--space-1) 0;
    color: var(--muted);
    font-size: 0.9rem;
  }

  figcaption :global(p) {
    margin: 0;
  }
</style>
