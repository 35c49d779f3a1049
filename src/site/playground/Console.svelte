<!-- @component What the running code has written to its console. -->
<script lang="ts">
  import type { Output } from './output.js';

  const { output }: { output: Output } = $props();

  /** How near its end, in pixels, the reader must be for the list to follow new lines. */
  const NEAR_END = 8;

  let list: HTMLElement;
  let follows = true;

  function noteScroll(): void {
    follows = list.scrollHeight - list.scrollTop - list.clientHeight < NEAR_END;
  }

  $effect(() => {
    if (output.lines.length > 0 && follows) list.scrollTop = list.scrollHeight;
  });
</script>

<div class="console">
  <h2>
    Console
    {#if output.dropped > 0}
      <small>
        The last {output.lines.length} of {(output.lines.length + output.dropped).toLocaleString(
          'en-GB',
        )} lines
      </small>
    {/if}
  </h2>
  <!-- It scrolls, so the keyboard must reach it. It can change too fast to be read aloud. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    role="log"
    aria-label="Console"
    aria-live="off"
    tabindex="0"
    onscroll={noteScroll}
    bind:this={list}
  >
    {#each output.lines as { level, text }, i (output.dropped + i)}
      <samp class={level}>{text}</samp>
    {/each}
  </div>
</div>

<style>
  .console {
    margin: 0 var(--space-4) var(--space-4);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--code-background);
  }

  h2 {
    display: flex;
    gap: var(--space-3);
    align-items: baseline;
    justify-content: space-between;
    margin: 0;
    padding: var(--space-2) var(--space-3);
    font: inherit;
    font-size: 0.85rem;
    font-weight: 650;
  }

  small {
    color: var(--muted);
    font-size: inherit;
    font-weight: 400;
  }

  [role='log'] {
    max-height: 14rem;
    overflow-y: auto;
    outline-offset: -2px;
  }

  samp {
    display: block;
    padding: var(--space-1) var(--space-3);
    border-top: 1px solid var(--line);
    font: 0.8rem/1.5 var(--font-mono);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .warn {
    background: color-mix(in srgb, var(--yellow) 18%, var(--surface));
  }

  .error {
    background: color-mix(in srgb, var(--red) 10%, var(--surface));
    box-shadow: inset 3px 0 var(--red);
  }
</style>
