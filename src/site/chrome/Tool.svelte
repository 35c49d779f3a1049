<!-- @component A quiet button with an icon; given an `href`, a link that looks the same. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.js';

  interface Props extends HTMLAttributes<HTMLElement> {
    icon: IconName;
    label: string;
    /** Shows the label too, where there is room. */
    worded?: boolean;
    href?: string;
  }
  const { icon, label, worded = false, ...rest }: Props = $props();
</script>

<svelte:element
  this={rest.href ? 'a' : 'button'}
  class="tool"
  aria-label={label}
  title={label}
  {...rest}
>
  <Icon name={icon} />
  {#if worded}<span>{label}</span>{/if}
</svelte:element>

<style>
  .tool {
    display: inline-flex;
    flex: none;
    gap: 0.4rem;
    align-items: center;
    height: 2.25rem;
    padding: 0 0.5625rem;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--muted);
    font-size: 0.85rem;
    font-weight: 550;
    text-decoration: none;
    outline-offset: -2px;
  }

  .tool:hover {
    background: var(--sunken);
    color: var(--ink);
  }

  .tool:is([aria-pressed='true'], [aria-expanded='true']) {
    background: var(--accent-soft);
    color: var(--accent);
  }

  @container frame (max-width: 28rem) {
    span {
      display: none;
    }
  }
</style>
