<!-- @component A few lines of an example, to be read rather than pasted, so they wrap. -->
<script lang="ts">
  import Code from '../manual/Code.svelte';

  const { html }: { html: string } = $props();
</script>

<div><Code {html} /></div>

<style>
  div :global(.code) {
    margin: 0;
    border-radius: var(--radius-large);
  }

  div :global(.code-copy) {
    display: none;
  }

  div :global(.code pre.shiki) {
    padding-top: 0.85rem;
    font-size: clamp(0.75rem, 1vw, 0.82rem);
  }

  div :global(.code span.line) {
    display: inline-block;
    padding: 0 0 0 4ch;
    text-indent: -4ch;
    white-space: pre-wrap;
    vertical-align: top;
  }
</style>
