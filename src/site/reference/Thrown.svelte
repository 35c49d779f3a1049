<!-- @component The message of the error that the code block above it causes. -->
<script lang="ts">
  import messages from 'virtual:error-messages';
  import type { WaylineErrorCode } from 'wayline';

  const { code }: { code: WaylineErrorCode } = $props();
</script>

<samp data-code={code}><b>WaylineError:</b> {messages[code]}</samp>

<style>
  samp {
    position: relative;
    display: block;
    margin: calc(-1 * (var(--space-5) + var(--radius))) 0 var(--space-5);
    padding: 0.85rem var(--space-4);
    border: 1px solid color-mix(in srgb, var(--red) 35%, var(--line));
    border-radius: 0 0 var(--radius) var(--radius);
    background: color-mix(in srgb, var(--red) 8%, var(--surface));
    color: var(--ink);
    font-size: 0.82rem;
    line-height: 1.7;
    overflow-wrap: anywhere;
  }

  b {
    color: var(--code-token-keyword);
  }
</style>
