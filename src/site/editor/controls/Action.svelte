<!-- @component A quiet button with a glyph, and its label beside it if `worded` or if it has no glyph. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from '../../chrome/Icon.svelte';
  import type { IconName } from '../../chrome/icons.js';

  interface Props extends HTMLButtonAttributes {
    glyph?: IconName;
    label: string;
    shortcut?: string;
    worded?: boolean;
  }
  const { glyph, label, shortcut, worded, ...rest }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  title={shortcut ? `${label} (${shortcut})` : label}
  {...rest}
>
  {#if glyph}<Icon name={glyph} />{#if worded}<span>{label}</span>{/if}{:else}{label}{/if}
</button>

<style>
  button {
    display: flex;
    flex: none;
    gap: 0.4rem;
    place-items: center;
    min-height: 2.25rem;
    padding: 0 0.56rem;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--text);
    font-weight: 550;
  }

  button:enabled:hover {
    background: var(--sunken);
  }

  button:disabled {
    opacity: 0.35;
  }

  button:enabled[aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
